// Checks all of java.base, and sets the types, time and memory against javac's in the same run.
// Further arguments name other modules of src.zip, such as java.xml, whose types are compared too.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  compareTypes,
  engineTypes,
  javacTypes,
  javaFilesIn,
  unpackJdkSources,
} from "../oracle/source-types.mjs";
import { measureCheck } from "./measure_check.mjs";

const folder = mkdtempSync(join(tmpdir(), "jternary-java-base-"));
process.on("exit", () => rmSync(folder, { recursive: true }));

function compareModule(name) {
  unpackJdkSources([`${name}/`], folder);
  const module = join(folder, name);
  const files = javaFilesIn(module);
  // With the JVM's own choice of compiler and collector, as the javac command has.
  const javac = javacTypes(files, ["--patch-module", `${name}=${module}`], []);
  for (const grouping of ["together", "apart"]) {
    const { total, typed, different, falseErrors } = compareTypes(javac, engineTypes(files, { grouping }));
    const label = `${name}, ${grouping === "apart" ? "each file alone" : `${files.length} files`}`;
    const share = ((100 * typed) / total).toFixed(1);
    console.log(`| ${label} | ${total} | ${share}% | ${different.length} | ${falseErrors.length} |`);
    for (const line of [...different, ...falseErrors]) console.error(line);
    if (different.length + falseErrors.length > 0) process.exitCode = 1;
  }
  return Number(javac.find(({ kind }) => kind === "milliseconds").text) / 1000;
}

console.log(
  "| Source | Conditionals | Typed (target 95% of java.base) | Unlike javac | False errors |\n|---|---|---|---|---|",
);
const [javacSeconds] = ["java.base", ...process.argv.slice(2)].map(compareModule);

const runs = [0, 1, 2]
  .map(() => measureCheck([join(folder, "java.base")]))
  .sort((a, b) => a.seconds - b.seconds);
const { seconds, megabytes } = runs[1];
console.log(`
| java.base | Measured | Target |
|---|---|---|
| javac: parsing and attribution | ${javacSeconds.toFixed(1)} s | |
| \`jternary check\`, median of 3 | ${seconds.toFixed(1)} s, ${(javacSeconds / seconds).toFixed(1)}× faster | 10× |
| Its peak memory | ${megabytes} MB | under 500 MB |`);
