// Reads every method body of a JDK's src.zip, and counts the compile errors: each one is false. JTERNARY_JDK
// names the JDK's folder, which is otherwise that of the javac on the PATH. JTERNARY_SEED draws other halves.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seededRandom } from "../oracle/java.mjs";
import { engineTypes, javaFilesIn, unpackJdkSources } from "../oracle/source-types.mjs";

const folder = mkdtempSync(join(tmpdir(), "jternary-jdk-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
unpackJdkSources([], folder, process.env.JTERNARY_JDK);

const modules = readdirSync(folder).map((name) => javaFilesIn(join(folder, name)));
const random = seededRandom(Number(process.env.JTERNARY_SEED ?? 25));
const all = modules.flat();
const halves = [[], []];
for (const file of all) halves[random.below(2)].push(file);

console.log(`| Read together, of ${modules.length} modules | Files | False errors |\n|---|---|---|`);
for (const [label, programs, grouping] of [
  ["All", [all]],
  ["Each module", modules],
  ["Each of two random halves", halves],
  ["Each file alone", [all], "apart"],
]) {
  const errors = programs.flatMap((files) =>
    engineTypes(files, { release: 8, grouping, coverage: "errors" }),
  );
  console.log(`| ${label} | ${all.length} | ${errors.length} |`);
  for (const { place, text } of errors) console.error(`${place} ${text}`);
  if (errors.length > 0) process.exitCode = 1;
}
