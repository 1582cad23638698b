// How fixes are written, and what --fix and --diff do to files. The JVM judges their effect in the findings' tests.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { root, tool } from "../support/paths.mjs";
import { checkSource, findingsOf, fixedByCommand, folderWith, jternary, withFixes } from "./command.mjs";

const parameters = "boolean c, boolean d, int i, char ch, Integer n, Long m, Boolean b, Object o, String s";
const inMethod = (statement) => `Object f(${parameters}) { ${statement} }`;

/** Each fix of the one finding, as `applicability: code`. */
function fixesOf(statement) {
  const source = inMethod(statement);
  const findings = findingsOf(checkSource(source));
  assert.equal(findings.length, 1, JSON.stringify(findings));
  const bodyOf = (text) => /\{ (.*) \}$/s.exec(text)[1].replaceAll(/\s+/g, " ");
  return findings[0].fixes.map((fix) => `${fix.applicability}: ${bodyOf(withFixes(source, [{ fix }]))}`);
}

for (const [statement, ...fixes] of [
  ["Long r = c ? 0 : m;", "safe: Long r = c ? Long.valueOf(0L) : m;"],
  ["Long r = c ? (i + 1) : m;", "safe: Long r = c ? Long.valueOf(i + 1) : m;"],
  ["Boolean r = c ? true : b;", "safe: Boolean r = c ? Boolean.TRUE : b;"],
  ["int r = o != null ? (Integer) o : 0;", "safe: int r = o != null ? (int) o : 0;"],
  ['s = "" + (c ? i : 0.5);', 'safe: s = "" + (c ? (Object) i : 0.5);'],
  [
    "return c ? i : 0.5;",
    "safe: if (c) { return i; } else { return 0.5; }",
    "safe: return c ? (Object) i : 0.5;",
  ],
  [
    "o = c ? /* whole */ i : 0.5;",
    "safe: o = c ? /* whole */ (Object) i : 0.5;",
    "unsafe: if (c) { o = i; } else { o = 0.5; }",
  ],
  [
    "System.out.print(c ? ch : i);",
    "safe: System.out.print(c ? ch : (Object) i);",
    "unsafe: System.out.print(c ? ch : (char) i);",
  ],
  ["System.out.print(c ? 1 : d ? 2L : 0.5);", "safe: System.out.print(c ? 1 : d ? (Object) 2L : 0.5);"],
  ["double r = c ? null : d ? 1.0 : null;", "unsafe: double r = c ? 0.0 : d ? 1.0 : 0.0;"],
  ["unknown.set(c ? n : 0);", "unsafe: unknown.set(c ? n : Integer.valueOf(0));"],
  [
    's = "[" + m == null ? "none" : m + "]";',
    'unsafe: s = "[" + (m == null ? "none" : m) + "]";',
    'unsafe: s = "[" + (m == null ? "none" : m + "]");',
  ],
  [
    's = "in " + m == null ? "no time" : m + " ms";',
    'unsafe: s = "in " + (m == null ? "no time" : m + " ms");',
    'unsafe: s = "in " + (m == null ? "no time" : m) + " ms";',
  ],
  [
    "c = s != null && o == null ? d : s.isEmpty() && n == null ? d : c;",
    "unsafe: c = s != null && (o == null ? d : s.isEmpty()) && (n == null ? d : c);",
  ],
]) {
  test(`the fixes of ${statement}`, () => assert.deepEqual(fixesOf(statement), fixes));
}

test("each reading of a char against an int says what it prints", () => {
  const [{ fixes }] = findingsOf(checkSource(inMethod("System.out.print(c ? ch : i);")));
  assert.deepEqual(
    fixes.map(({ title }) => title.replace(/.*: /, "")),
    ["for example, 'A' prints as A, and 66 as 66", "for example, 'A' prints as A, and 66 as B"],
  );
});

const risky = (name, value = "0") =>
  `class ${name} { // é\n\tInteger f(boolean c, Integer größe) {\n\t\treturn c ? größe : ${value};\n\t}\n}`;
const mended = (name) => risky(name, "Integer.valueOf(0)");

test("--fix keeps each file's encoding, mark, line ends and permissions, and a second run changes nothing", (t) => {
  const forms = {
    Plain: (text) => Buffer.from(text),
    Marked: (text) => Buffer.from(`\ufeff${text}`),
    Windows: (text) => Buffer.from(`${text.replaceAll("\n", "\r\n")}//\x81`, "latin1"),
    Wide: (text) => Buffer.from(`\ufeff${text}//😀`, "utf16le").swap16(),
    Mixed: (text) => Buffer.concat([Buffer.from(text), Buffer.from("// caf\xe8", "latin1")]),
  };
  const filesOf = (write) =>
    Object.fromEntries(Object.entries(forms).map(([name, encode]) => [`${name}.java`, encode(write(name))]));
  const cwd = folderWith(t, filesOf(risky));
  const contents = () =>
    Object.fromEntries(readdirSync(cwd).map((name) => [name, readFileSync(join(cwd, name))]));
  chmodSync(join(cwd, "Plain.java"), 0o751);
  const first = jternary(["check", "--fix", "."], { cwd });
  assert.deepEqual([first.status, first.stderr], [0, "Fixed 5 conditionals in 5 files.\n"]);
  assert.deepEqual(contents(), filesOf(mended));
  const { mode, ino } = statSync(join(cwd, "Plain.java"));
  assert.equal(mode & 0o777, 0o751);
  assert.equal(jternary(["check", "--fix", "."], { cwd }).stderr, "");
  assert.equal(statSync(join(cwd, "Plain.java")).ino, ino);
});

test("--fix follows a link, and leaves alone a file that is read-only or does not parse", (t) => {
  const cwd = folderWith(t, {
    "real/A.java": risky("A"),
    "src/B.java": risky("B"),
    "src/C.java": `${risky("C")} class D { int x = ; }`,
  });
  symlinkSync("../real/A.java", join(cwd, "src/A.java"));
  chmodSync(join(cwd, "src/B.java"), 0o444);
  const { status, stdout, stderr } = jternary(["check", "--fix", "src"], { cwd });
  assert.equal(status, 1);
  assert.match(
    stderr,
    /B\.java is left as it is: it is read-only\n.*C\.java is left as it is: it has a syntax error\n/,
  );
  assert.match(stdout, /2 warnings/);
  assert.deepEqual(
    ["real/A", "src/B"].map((name) => readFileSync(join(cwd, `${name}.java`), "utf8")),
    [mended("A"), risky("B")],
  );
  assert.ok(lstatSync(join(cwd, "src/A.java")).isSymbolicLink());
});

test("--fix leaves alone a file that changed meanwhile", async (t) => {
  // The command stalls on its standard output, which it writes after reading every file and before replacing any.
  const cwd = folderWith(t, { "A.java": risky("A") });
  const child = spawn(tool("jternary"), ["check", "--fix", "-", "A.java"], { cwd });
  child.stdin.end(`/* ${"x".repeat(1 << 20)} */`);
  await once(child.stdout, "readable");
  writeFileSync(join(cwd, "A.java"), risky("Saved"));
  child.stdout.resume();
  assert.match(
    Buffer.concat(await child.stderr.toArray()).toString(),
    /A\.java is left as it is: it changed/,
  );
  assert.deepEqual(
    [readdirSync(cwd), readFileSync(join(cwd, "A.java"), "utf8")],
    [["A.java"], risky("Saved")],
  );
});

test("only --unsafe-fixes makes an unsafe fix, and nested fixes take one run", () => {
  const unsafe = inMethod("double r = c ? 1.0 : null;");
  assert.equal(fixedByCommand(unsafe), unsafe);
  assert.equal(fixedByCommand(unsafe, "--unsafe-fixes"), inMethod("double r = c ? 1.0 : 0.0;"));
  assert.deepEqual(
    findingsOf(checkSource(fixedByCommand(inMethod("return c ? Objects.hash(d ? i : 0.5) : 0.5;")))),
    [],
  );
  assert.equal(jternary(["check", "--unsafe-fixes", "-"], { input: "" }).status, 2);
});

test("--diff changes nothing, and its patch makes what --fix makes", async (t) => {
  const names = readdirSync(join(root, "tests/findings"));
  const files = Object.fromEntries(
    names.map((name) => [`my src/${name}`, readFileSync(join(root, "tests/findings", name))]),
  );
  files["my src/Last.java"] = Buffer.from(risky("Last").replaceAll("\n", "\r\n"), "latin1");
  const [patched, fixed] = [folderWith(t, files), folderWith(t, files)];
  const contents = (cwd) => Object.keys(files).map((name) => readFileSync(join(cwd, name)));
  const { status, stdout } = jternary(["check", "--diff", "--unsafe-fixes", "."], {
    cwd: patched,
    encoding: "buffer",
  });
  assert.deepEqual([status, contents(patched)], [1, Object.values(files)]);
  await writeFile(join(patched, "fixes.patch"), stdout);
  execFileSync("git", ["apply", "--whitespace=nowarn", "fixes.patch"], { cwd: patched });
  jternary(["check", "--fix", "--unsafe-fixes", "."], { cwd: fixed });
  assert.deepEqual(contents(patched), contents(fixed));
  assert.notDeepEqual(contents(fixed), Object.values(files));
  assert.equal(jternary(["check", "--diff", "--unsafe-fixes", "."], { cwd: fixed }).status, 0);
});
