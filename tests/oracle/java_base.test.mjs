// A part of the comparison that `./dev bench java_base` makes in full.
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { compareTypes, engineTypes, javacTypes, javaFilesIn, unpackJdkSources } from "./source-types.mjs";

const packages = ["java/math", "java/time", "java/util/stream", "java/util/concurrent", "java/util/regex"];

function assertNothingWrong({ different, differentCalls, falseErrors, missedErrors }) {
  assert.deepEqual([...different, ...differentCalls, ...falseErrors, ...missedErrors], []);
}

test("packages of java.base get javac's types", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "jternary-java-base-"));
  t.after(() => rmSync(folder, { recursive: true }));
  unpackJdkSources(
    packages.map((name) => `java.base/${name}/`),
    folder,
  );
  const module = join(folder, "java.base");
  const files = javaFilesIn(module);
  const javac = javacTypes(files, ["--patch-module", `java.base=${module}`]);

  await t.test("together", () => {
    const result = compareTypes(javac, engineTypes(files));
    assertNothingWrong(result);
    assert.ok(result.total > 500, `${result.total} conditionals`);
    assert.deepEqual(result.unknown, []);
    assert.equal(result.typed, result.total);
    assert.ok(result.typedCalls >= 0.9, `${result.typedCalls} of the calls`);
    assert.equal(compareTypes(javac, engineTypes(files, { coverage: "conditionals" })).typed, result.typed);
  });

  await t.test("or none, when each file lacks its neighbours", () => {
    const result = compareTypes(javac, engineTypes(files, { grouping: "apart" }));
    assertNothingWrong(result);
    assert.ok(result.unknown.length > 0 && result.typed > result.total / 2);
  });
});
