// Source in the encodings of East Asia, whose second bytes may be a backslash. The JVM writes the files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folderWith, jternary } from "./command.mjs";

const literals = {
  Shift_JIS: '"可能"',
  MS932: '"表"',
  Big5: '"成功"',
  GBK: "'男'",
  GB18030: "'男'",
  "EUC-KR": "'남'",
  EUC_KR: "'여'",
  "x-windows-949": "'남'",
};
const sourceWith = (literal, zero = "0") =>
  `public class Main {\n  static Integer f(boolean c, Integer n) { System.out.println(${literal}); return c ? n : ${zero}; }\n  public static void main(String[] args) { System.out.print(${literal} + "\\n"); }\n}\n`;

const encoder = `import java.nio.file.*;
class Encode { public static void main(String[] names) throws Exception {
  for (String name : names) for (String file : new String[] {"Main.java", "fixed.txt"})
    Files.write(Path.of(name, file), Files.readString(Path.of(name, file)).getBytes(name));
} }`;

test("--encoding reads, runs and fixes what the JVM wrote, and without it one error names the option", (t) => {
  const files = Object.entries(literals).flatMap(([name, literal]) => [
    [`${name}/Main.java`, sourceWith(literal)],
    [`${name}/fixed.txt`, sourceWith(literal, "Integer.valueOf(0)")],
  ]);
  const cwd = folderWith(t, { ...Object.fromEntries(files), "Encode.java": encoder });
  execFileSync("java", ["Encode.java", ...Object.keys(literals)], { cwd });
  for (const [name, literal] of Object.entries(literals)) {
    const path = `${name}/Main.java`;
    const { problems } = JSON.parse(jternary(["check", "--json", path], { cwd }).stdout);
    assert.equal(problems.length, 1, name);
    assert.match(problems[0].message, /not UTF-8.*--encoding/);
    assert.match(jternary(["run", path], { cwd }).stderr, /not UTF-8.*--encoding/);

    const { totals } = JSON.parse(jternary(["check", "--json", "--encoding", name, path], { cwd }).stdout);
    assert.deepEqual([totals.problems, totals.warnings], [0, 1], name);
    assert.equal(jternary(["run", "--encoding", name, path], { cwd }).stdout, `${literal.slice(1, -1)}\n`);
    jternary(["check", "--fix", "--encoding", name, path], { cwd });
    assert.deepEqual(readFileSync(join(cwd, path)), readFileSync(join(cwd, name, "fixed.txt")), name);
  }
});

test("an unknown encoding, and bytes that are not in the given one, are named", () => {
  const check = (name, input) => jternary(["check", "--encoding", name, "-"], { input });
  assert.match(check("Klingon", "").stderr, /^jternary: --encoding: "Klingon" is no encoding/);
  assert.match(check("UTF-8//IGNORE", "").stderr, /is no encoding/);
  const { status, stderr } = check("UTF8", Buffer.from("int a;\n// caf\xe9\n", "latin1"));
  assert.deepEqual(
    [status, stderr],
    [2, "jternary: cannot read <stdin>: line 2 has bytes that are not UTF8\n"],
  );
  for (const name of ["Cp1252", "ISO8859_1", "windows-1251", "US-ASCII"])
    assert.equal(check(name, "int a;").status, 0, name);
  assert.equal(check("GBK", "\ufeffchar c = '男';").status, 0);
});
