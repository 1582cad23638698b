// What the what-ifs add to checking each file of java.base alone, where its neighbours' types are unknown.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { javaFilesIn, unpackJdkSources } from "../oracle/source-types.mjs";
import { tool } from "../support/paths.mjs";

const folder = mkdtempSync(join(tmpdir(), "jternary-what-if-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
unpackJdkSources(["java.base/"], folder);
const output = execFileSync(tool("time_what_ifs"), {
  input: javaFilesIn(folder).join("\n"),
  encoding: "utf8",
});
const [checking, exploring, answered] = output.split(" ").map(Number);

console.log(`| java.base, each file alone | Measured | Target |
|---|---|---|
| CPU time without what-ifs | ${checking.toFixed(1)} s | |
| What-ifs for ${answered} conditionals | ${exploring.toFixed(2)} s, ${((100 * exploring) / checking).toFixed(1)}% more | at most 20% |`);
