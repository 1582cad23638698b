// `jternary check` on folders and files as people have them.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root, tool } from "../support/paths.mjs";
import { checkSource, findingsOf, folderWith, isGrave, jternary, withFixes } from "./command.mjs";

const risky = (name) =>
  `class ${name} {\n  Integer f(boolean c, Integer n) {\n    return c ? n : 0;\n  }\n}\n`;
const mixed = "class Mixed { long f(boolean c, long n) { return c ? n : 0; } }";
const check = (cwd, ...args) => jternary(["check", ...args], { cwd });
const filesOf = (cwd, ...args) =>
  JSON.parse(check(cwd, "--json", ...args).stdout).conditionals.map(({ file }) => file);

test("a finding has its place, source line, fix and link, and the counts follow", (t) => {
  const { status, stdout, stderr } = check(
    folderWith(t, { "src/A.java": risky("A") }),
    "--playground",
    "https://example.org/j/",
    ".",
  );
  assert.deepEqual([status, stderr], [1, ""]);
  assert.match(stdout, /^src\/A\.java:3:14: warning: .*`n`.* \[null-unboxing\]\n/);
  assert.deepEqual(stdout.split("\n").slice(1), [
    "    3 |     return c ? n : 0;",
    "      |                ^",
    "  fix: Give the operands the type Integer",
    "       c ? n : Integer.valueOf(0)",
    "  why: jternary explain --context assign:Integer Integer 0",
    "       https://example.org/j/#v=1&second=Integer&third=0&context=assign:Integer",
    "",
    "Checked 1 file: 1 conditional, 0 unknown types, 0 errors, 1 warning, 0 notes.",
    "There is a safe fix for 1 warning: see --diff and --fix.",
    "",
  ]);
});

test("the scenario of a link gives the type that the source has", () => {
  const { conditionals } = JSON.parse(check(root, "--json", "tests/findings", "tests/cases").stdout);
  const primitive = conditionals.filter(
    ({ type, scenario }) => scenario && /^(int|long|double|char|Integer)$/.test(type),
  );
  const distinct = new Map(primitive.map((entry) => [JSON.stringify(entry.scenario), entry]));
  assert.ok(distinct.size > 80);
  for (const { type, scenario } of distinct.values()) {
    const { stdout, stderr } = jternary([
      "explain",
      "--json",
      "--context",
      scenario.context,
      "--",
      scenario.second,
      scenario.third,
    ]);
    assert.equal(stderr, "");
    assert.equal(JSON.parse(stdout).type, type, JSON.stringify(scenario));
  }
});

test("there is a link only where an address is given, and the call that stands in for it runs", (t) => {
  const cwd = folderWith(t, {
    "A.java": "class A { void f(boolean c, java.util.List<Integer> l, Integer n) { l.remove(c ? n : -1); } }",
  });
  const { stdout } = check(cwd, ".");
  assert.doesNotMatch(stdout, /http/);
  const call = /why: jternary (.*)/.exec(stdout)[1];
  assert.match(execFileSync("sh", ["-c", `"$0" ${call}`, tool("jternary")], { encoding: "utf8" }), /is int/);
  const env = { ...process.env, JTERNARY_PLAYGROUND: "https://example.org/" };
  assert.match(jternary(["check", "."], { cwd, env }).stdout, /https:\/\/example\.org\/#v=1/);
});

test("the summary counts the unknown conditionals that could hide a surprise", (t) => {
  const cwd = folderWith(t, {
    "A.java": "class A { void f(User u) { Integer n = u.ok() ? u.age() : 0; User v = u.ok() ? u : null; } }",
  });
  assert.match(
    check(cwd, ".").stdout,
    /^Checked .* 2 unknown types.*\n1 conditional .* could hide a surprise.*--class-path.*\n$/,
  );
  assert.match(check(cwd, "--all", ".").stdout, /what if: If `u\.age\(\)` is an `Integer`/);
});

test("notes are listed with --strict or --all, and fail only with --strict", (t) => {
  const cwd = folderWith(t, { "Mixed.java": mixed });
  assert.deepEqual([check(cwd, ".").status, check(cwd, "--strict", ".").status], [0, 1]);
  assert.match(check(cwd, ".").stdout, /^Checked .*1 note\.\n--strict .*\n$/);
  for (const flag of ["--strict", "--all"])
    assert.match(check(cwd, flag, ".").stdout, /note: .*\[mixed-types\].*1 note\.\n$/s);
});

test("types are resolved across files, and an unknown one is counted and explained", (t) => {
  const cwd = folderWith(t, {
    "a/Order.java":
      "package a; public class Order { public static final Long NONE = 0L; public Long id() { return null; } }",
    "b/Use.java": `package b; import a.Order; class Use {
      Long f(Order o) { return o == null ? 0L : o.id(); }
      Long g(Order o) { return o == null ? Order.NONE : 1L; } }`,
  });
  assert.deepEqual(
    findingsOf(JSON.parse(check(cwd, "--json", ".").stdout)).map(({ rule }) => rule),
    ["null-unboxing", "mixed-types"],
  );
  const alone = check(cwd, "--all", "b");
  assert.equal(alone.status, 0);
  assert.match(alone.stdout, /^b\/Use\.java:2:\d+: type: unknown: .*2 unknown types/s);
  assert.equal(JSON.parse(check(cwd, "--json", "b").stdout).conditionals[0].type, null);
});

test("a call to an unknown method warns of a null, but not of a promotion", () => {
  const report = checkSource(
    "void f(boolean c, Integer n, int i) {\n log.info(c ? n : 0);\n shape.scale(c ? i : 0.5); }",
  );
  assert.deepEqual(
    findingsOf(report).map(({ rule }) => rule),
    ["null-unboxing", "mixed-types"],
  );
});

test("the output is the same for any number of threads and any order of paths", (t) => {
  const names = Array.from({ length: 40 }, (_, index) => `C${index}`);
  const cwd = folderWith(
    t,
    Object.fromEntries(names.map((name, index) => [`${"ab"[index % 2]}/${name}.java`, risky(name)])),
  );
  const { stdout } = check(cwd, "--jobs", "1", "a", "b");
  assert.match(stdout, /40 warnings/);
  assert.equal(check(cwd, "--jobs", "7", "b", "a", "a/C0.java").stdout, stdout);
});

test("a large code base gets the findings of a small one", (t) => {
  const padding = `class Padding {} /* ${"x".repeat(3 << 20)} */`;
  const findings = (...paths) =>
    findingsOf(JSON.parse(check(root, "--json", "tests/findings", "tests/cases", ...paths).stdout));
  assert.deepEqual(findings(folderWith(t, { "Padding.java": padding })), findings());
});

test("--exclude takes names, paths and globs", (t) => {
  const paths = ["build/gen/A.java", "src/B.java", "src/BTest.java", "src/builder/C.java", "src/old/D.java"];
  const cwd = folderWith(t, Object.fromEntries(paths.map((path, index) => [path, risky(`C${index}`)])));
  assert.deepEqual(
    filesOf(cwd, "--exclude", "build", "--exclude", "*Test.java", "--exclude", "src/old/", "."),
    ["src/B.java", "src/builder/C.java"],
  );
  assert.deepEqual(filesOf(cwd, "--exclude", "**/src/**", "."), ["build/gen/A.java"]);
  assert.match(check(cwd, "--exclude", "build", ".").stdout, /1 path excluded\.\n/);
});

test("@SuppressWarnings hides a rule or all, within its declaration, and is counted", () => {
  const report = checkSource(`class A {
    @SuppressWarnings("jternary") class All { Object f(boolean c) { return c ? 1 : 2.0; } byte g(boolean c) { return c ? 1 : 0; } }
    @SuppressWarnings({"unused", "jternary:null-unboxing"}) Object one(boolean c, Integer n) { return c ? n : 2.0; }
    void local(boolean c) { @SuppressWarnings(value = "jternary") Object a = c ? 1 : 2.0;
      @SuppressWarnings("unchecked") Object b = c ? 1 : 2.0; } }`);
  assert.deepEqual(
    findingsOf(report).map(({ line, rule }) => `${line} ${rule}`),
    ["2 does-not-compile", "3 changed-class", "5 changed-class"],
  );
  assert.equal(report.totals.suppressed, 3);
});

test("every encoding and line ending gives the same finding at the same place", (t) => {
  const source =
    "class Größe { // €\n\tInteger f(boolean c, Integer größe) {\n\t\treturn /* é */ c ? größe : 0;\n\t}\n}\n";
  const utf16 = Buffer.from(`\ufeff${source}`, "utf16le");
  const cwd = folderWith(t, {
    "utf 8.java": source,
    "bom.java": `\ufeff${source}`,
    "utf-16le.java": utf16,
    "utf-16be.java": Buffer.from(utf16).swap16(),
    "windows-1252.java": Buffer.from(source.replace("€", "\x80"), "latin1"),
    "crlf.java": source.replaceAll("\n", "\r\n"),
    "cr.java": source.replaceAll("\n", "\r"),
    "日本語/escapes.java": source.replace("Integer größe", "\\u0049nteger gr\\u00f6ße"),
  });
  const report = JSON.parse(check(cwd, "--json", ".").stdout);
  assert.deepEqual([report.totals.files, report.problems], [8, []]);
  for (const { file, line, column, findings } of report.conditionals) {
    assert.deepEqual([line, column, findings[0].rule], [3, 20, "null-unboxing"], file);
    assert.match(findings[0].message, /`größe`/, file);
  }
  assert.equal(report.conditionals.length, 8);
});

test("a fix keeps the file's line endings and tabs", () => {
  const source =
    "void f(boolean c, List<Integer> list, int i) {\r\n\tlist.remove(c ? Integer.valueOf(1) : i);\r\n}";
  assert.equal(
    withFixes(source, findingsOf(checkSource(source)))
      .split("\r\n")
      .slice(1, -1)
      .join("\n"),
    "\tif (c) {\n\t\tlist.remove(Integer.valueOf(1));\n\t} else {\n\t\tlist.remove(i);\n\t}",
  );
});

test("broken and unreadable files are named, and the rest are checked", (t) => {
  const cwd = folderWith(t, {
    "Binary.java": Buffer.from("cafebabe0000003d001d0a000200030700040c00050006", "hex"),
    "Broken.java": `class Broken { void f() { int x = ; } }\n${risky("Rest")}`,
    "Deep.java": `class Deep { int i = ${"(".repeat(5000)}1${")".repeat(5000)}; }`,
    "Empty.java": "",
    "Good.java": risky("Good"),
  });
  symlinkSync("nowhere", join(cwd, "Dangling.java"));
  execFileSync("mkfifo", [join(cwd, "Pipe.java")]);
  const { status, stdout, stderr } = check(cwd, ".");
  assert.equal(status, 2);
  assert.match(
    stderr,
    /Binary\.java: .*binary.*\n.*Dangling\.java: No such file.*\n.*Deep\.java: .*nested too deeply.*\n.*Pipe\.java: .*regular/,
  );
  assert.match(
    stdout,
    /^Broken\.java:1:\d+: error: .*^Broken\.java:4:14: warning.*^Good\.java:3:14: warning/ms,
  );
  assert.match(stdout, /Checked 3 files: .* 1 error, 2 warnings, 0 notes\. 4 paths could not be read\.\n/);
  assert.equal(check(cwd, "Broken.java").status, 1);
  const { problems } = JSON.parse(check(cwd, "--json", ".").stdout);
  assert.deepEqual(
    problems.map(({ kind }) => kind),
    ["unreadable", "syntax", "unreadable", "unreadable", "unreadable"],
  );
});

test("a folder without Java is a wrong call, not a clean result", (t) => {
  const { status, stderr } = check(folderWith(t, { "notes.txt": "" }), ".");
  assert.deepEqual([status, stderr], [2, "jternary: no .java file in .\n"]);
});

test("symbolic links are followed, each file once", (t) => {
  const cwd = folderWith(t, { "src/z/A.java": risky("A"), "lib/B.java": risky("B") });
  symlinkSync("..", join(cwd, "src/z/loop"));
  symlinkSync("self", join(cwd, "src/self"));
  symlinkSync("z/A.java", join(cwd, "src/Alias.java"));
  symlinkSync("../lib", join(cwd, "src/lib"));
  assert.deepEqual(filesOf(cwd, "src"), ["src/lib/B.java", "src/z/A.java"]);
});

test("control characters in names and code reach no terminal", (t) => {
  const source =
    'Object f(boolean c, Map<String, Integer> m) { return c ? m.get("\x1b[2J\u009b\u202e") : 0; }';
  const cwd = folderWith(t, { "a\x1b]0;b\n.java": source });
  for (const format of [[], ["--json"], ["--sarif"]]) {
    const { stdout } = check(cwd, ...format, ".");
    assert.doesNotMatch(stdout.replaceAll("\n", ""), /[\p{Cc}\u202e]/u);
    assert.match(stdout, /\\u001b\[2J\\u009b\\u202e/);
  }
  assert.deepEqual(filesOf(cwd, "."), ["a\x1b]0;b\n.java"]);
});

test("of a long line, only the part around the finding is shown", () => {
  const filler = "int a = 1; ".repeat(2000).replaceAll("int a", "a");
  const { stdout } = jternary(["check", "-"], {
    input: `void f(boolean c, int a) { ${filler} Object o = c ? a : 2.0; ${filler} }`,
  });
  const [, line, marks] = stdout.split("\n");
  assert.ok(line.length < 300);
  assert.equal(line.slice(marks.indexOf("^")).slice(0, 7), "a : 2.0");
});

test("colour is for terminals", (t) => {
  const cwd = folderWith(t, { "A.java": risky("A") });
  const onTerminal = (env) =>
    spawnSync("script", ["-qec", '"$JTERNARY" check .', "/dev/null"], {
      cwd,
      encoding: "utf8",
      env: { PATH: process.env.PATH, TERM: "xterm", JTERNARY: tool("jternary"), ...env },
    }).stdout;
  const hasColour = (text) => text.includes("null-unboxing") && text.includes("\x1b[");
  assert.deepEqual(
    [
      onTerminal({}),
      check(cwd, "--color", "always", ".").stdout,
      onTerminal({ NO_COLOR: "1" }),
      check(cwd, ".").stdout,
    ].map(hasColour),
    [true, true, false, false],
  );
});

test("a chain of 500 conditionals is checked to its end", () => {
  const arms = Array.from({ length: 500 }, (_, index) => `k == ${index} ? ${index} :\n`).join("");
  const report = checkSource(`Integer f(int k) { return ${arms} null; }`);
  assert.equal(report.conditionals.length, 500);
  const [warning, ...others] = findingsOf(report).filter(isGrave);
  assert.deepEqual(
    [warning.line, warning.rule, warning.fix.edits.length, others],
    [499, "null-unboxing", 500, []],
  );
});
