// What a class path of 200 jars adds to a check. Each jar has 1,000 classes, and the source uses 10 of each.
// With the arguments SOURCE_FOLDER CLASS_PATH, it compares that project's types with javac's instead.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { jternary } from "../cli/command.mjs";
import { compareChecked } from "../oracle/checked-types.mjs";
import { javaFilesIn } from "../oracle/source-types.mjs";
import { measureCheck } from "./measure_check.mjs";

function compareProject(source, classPath) {
  const files = javaFilesIn(source);
  console.log(
    "| Files | Conditionals | Typed (target 99%) | Unlike javac | False errors |\n|---|---|---|---|---|",
  );
  // With the project's own jar on the path, a tenth of the files gets even its neighbours from class files.
  for (const [label, groups] of [
    ["All together", [files]],
    ["A tenth at a time", Array.from({ length: 10 }, (_, i) => files.filter((_, index) => index % 10 === i))],
  ]) {
    const results = groups.map((group) => compareChecked(group, ["-cp", classPath], ["-cp", classPath]));
    const sum = (key) => results.reduce((count, result) => count + result[key], 0);
    const [unknown, different, falseErrors] = ["unknown", "different", "falseErrors"].map((key) =>
      results.flatMap(({ faults }) => faults[key]),
    );
    const share = ((100 * sum("typed")) / sum("total")).toFixed(1);
    console.log(`| ${label} | ${sum("total")} | ${share}% | ${different.length} | ${falseErrors.length} |`);
    for (const line of [...unknown, ...different, ...falseErrors]) console.error(line);
  }
}

const numbers = (count) => Array.from({ length: count }, (_, index) => `${index}`.padStart(3, "0"));

/** The jars differ only in their package, which is patched into the compiled classes. */
function writeJars(folder) {
  const classes = numbers(1000).map((n) => `Component${n}`);
  const methods = numbers(20).map((n) => `public java.util.List<T> items${n}(String key) { return null; }`);
  const sources = classes.map((name) => {
    const path = join(folder, `${name}.java`);
    writeFileSync(
      path,
      `package org.example.libXXX; public class ${name}<T> { public Long id; ${methods.join(" ")} }`,
    );
    return path;
  });
  execFileSync("javac", ["-d", folder, ...sources]);
  execFileSync("java", [fileURLToPath(new URL("CopyJars.java", import.meta.url)), folder, "200"]);
}

function measureJars() {
  const folder = mkdtempSync(join(tmpdir(), "jternary-jars-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  writeJars(folder);
  const uses = numbers(200).flatMap((jar) =>
    numbers(10).map((n) => `{ var x = c ? new org.example.lib${jar}.Component${n}<String>().id : 0; }`),
  );
  const source = join(folder, "User.java");
  writeFileSync(source, `class User { boolean c; ${uses.join("\n")} }`);
  const withJars = ["-cp", join(folder, "*"), source];
  const { totals } = JSON.parse(jternary(["check", "--json", ...withJars]).stdout);
  if (totals.unknownTypes > 0) throw new Error(`${totals.unknownTypes} conditionals have no type`);
  const median = (args) => [0, 1, 2].map(() => measureCheck(args)).sort((a, b) => a.seconds - b.seconds)[1];
  const [without, within] = [median([source]), median(withJars)];
  console.log(`| 200 jars add | Measured | Target |
|---|---|---|
| Wall time, median of 3 | ${(within.seconds - without.seconds).toFixed(2)} s | under 1 s |
| Peak memory | ${within.megabytes - without.megabytes} MB | under 100 MB |`);
}

if (process.argv.length > 2) compareProject(...process.argv.slice(2));
else measureJars();
