// Usage: JTERNARY_JDK=FOLDER node tests/oracle/record.mjs [CASE...]
// Writes the expected.txt of each case that has a release.txt, as that JDK 25 compiles and runs it. The tests
// need only JDK 17, which cannot judge these.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "../support/paths.mjs";

const jdk = process.env.JTERNARY_JDK;
if (!jdk) throw new Error("Set JTERNARY_JDK to the folder of a JDK 25.");

function start(tool, ...args) {
  const result = spawnSync(join(jdk, "bin", tool), args, { encoding: "utf8" });
  if (result.error) throw result.error;
  return result;
}

function outcomeOf(source, release) {
  const classes = mkdtempSync(join(tmpdir(), "jternary-record-"));
  try {
    const { status, stderr: errors } = start("javac", "--release", release, "-g", "-d", classes, source);
    if (status === 1) return "compile-error\n";
    if (status !== 0) throw new Error(errors);
    const { stdout, stderr } = start("java", "-cp", classes, "Main");
    const exception = /^Exception in thread "main" ([\w.$]+)/.exec(stderr)?.[1];
    return exception ? `${stdout}exception: ${exception}\n` : stdout;
  } finally {
    rmSync(classes, { recursive: true });
  }
}

const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(join(root, "tests/cases"));
for (const name of names) {
  const file = (base) => join(root, "tests/cases", name, base);
  if (!existsSync(file("release.txt"))) continue;
  const release = readFileSync(file("release.txt"), "utf8").trim();
  writeFileSync(file("expected.txt"), outcomeOf(file("Main.java"), release));
}
