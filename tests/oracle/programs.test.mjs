import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/paths.mjs";
import { isSameText, runPrograms } from "./java.mjs";
import { runInEngine } from "./programs.mjs";

const folder = join(root, "tests/oracle/programs");
const read = (...path) => readFileSync(join(...path), "utf8");

function programsIn(directory) {
  const names = readdirSync(directory).filter((name) => name.endsWith(".java"));
  return names.map((name) => ({ name, source: read(directory, name) }));
}

/** The lines of a file of cases, each as the body of a program's `main`. */
function casesIn(file) {
  const guarded = (code) => `try { ${code} } catch (RuntimeException thrown) { p(thrown); }\n`;
  const lines = read(folder, file).split("\n");
  return lines.flatMap((line, index) => {
    if (line === "" || line.startsWith("#")) return [];
    const steps = line.startsWith("= ")
      ? line
          .slice(2)
          .split(" ;; ")
          .map((value) => `p(${value});`)
      : [line];
    const source = `import java.io.*; import java.util.*; import java.util.function.*;
      public class Main { static void p(Object x) { System.out.println(x); } public static void main(String[] args) {
      ${steps.map(guarded).join("")}} }`;
    return [{ name: `${file}:${index + 1}`, source }];
  });
}

async function compare(context, programs, release, mustCompile = true) {
  const sources = programs.map(({ source }) => source);
  const packaged = sources.map((source, index) => `package p${index}; ${source}`);
  const [replies, verdicts] = await Promise.all([
    runInEngine(packaged, release),
    runPrograms(sources, release),
  ]);
  for (const [index, { name }] of programs.entries()) {
    const [reply, verdict] = [replies[index], verdicts[index]];
    await context.test(name, () => {
      if (mustCompile) assert.equal(verdict.error, undefined);
      const status = verdict.error ? "compile-error" : verdict.exception ? "threw" : "finished";
      assert.equal(reply.status, status, verdict.error ?? `line ${reply.line}: ${reply.message}`);
      if (verdict.error) return;
      assert.equal(reply.exception, verdict.exception ?? "");
      if (!isSameText(reply.output, verdict.output))
        assert.deepEqual(reply.output.split("\n"), verdict.output.split("\n"));
    });
  }
}

test("programs, library calls and the gallery's examples print what the JVM prints", (context) =>
  compare(
    context,
    [...programsIn(folder), ...casesIn("library.txt"), ...programsIn(join(root, "assets/examples"))],
    17,
  ));

test("a program runs by the rules of Java 7", (context) =>
  compare(context, [{ name: "Conversions.java", source: read(folder, "Conversions.java") }], 7));

test("a program is rejected where javac rejects it", (context) =>
  compare(context, casesIn("rejected.txt"), 17, false));
