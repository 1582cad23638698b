// The paste cleaner on real source. JTERNARY_PASTE_SOURCES=java.base/ takes the whole module.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { tool } from "../support/paths.mjs";
import { javaFilesIn, unpackJdkSources } from "./source-types.mjs";

const eachLine = (text, change) => text.split("\n").map(change).join("\n");

test("real source is never altered, and comes back whole from a page's margins", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "jternary-paste-"));
  t.after(() => rmSync(folder, { recursive: true }));
  unpackJdkSources([process.env.JTERNARY_PASTE_SOURCES ?? "java.base/java/text/"], folder);
  const files = javaFilesIn(folder);
  const sources = files.map((file) => readFileSync(file, "utf8"));
  assert.ok(sources.length > 30);

  const forms = {
    "as it is": (text) => [text, text],
    "with a slip, which has every step look at it": (text) => [`${text}#`, `${text}#`],
    "in a fence": (text) => [`\`\`\`java\n${text}\n\`\`\``, text],
    "with line numbers": (text) => [eachLine(text, (line, index) => `${index + 1}\t${line}`), text],
    "as a diff": (text) => [`@@ -0,0 +1 @@\n${eachLine(text, (line) => `+${line}`)}`, text],
  };
  for (const [name, form] of Object.entries(forms)) {
    const cases = sources.map(form);
    const input = cases.map(([pasted]) => `${pasted}\0`).join("");
    const cleaned = execFileSync(tool("clean_pastes"), { input, encoding: "utf8", maxBuffer: 2 ** 30 }).split(
      "\0",
    );
    assert.deepEqual(
      files.filter((_, index) => cleaned[index] !== cases[index][1]),
      [],
      name,
    );
  }
});
