// `jternary explain`, `jternary grid`, and wrong calls.
import assert from "node:assert/strict";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/paths.mjs";
import { jternary } from "./command.mjs";

const explained = (...args) => JSON.parse(jternary(["explain", "--json", ...args]).stdout);

test("explain gives the promised JSON fields", () => {
  const answer = explained("--context", "print", "char='A'", "Integer=null");
  assert.deepEqual([answer.compiles, answer.type, answer.certRule], [true, "int", 10]);
  assert.deepEqual([answer.whenTrue.text, answer.whenTrue.class], ["65", "Integer"]);
  assert.equal(answer.whenFalse.throws, "java.lang.NullPointerException");
  assert.ok(answer.steps.some(({ text, jls }) => text && jls === "15.25.2"));
  assert.equal(explained("--context", "call:long|Object", "Integer", "0").overload, "long");
});

test("explain prints the answer, the surprise and numbered steps", () => {
  const { status, stdout } = jternary(["explain", "--context", "print", "char", "int"]);
  assert.equal(status, 0);
  assert.match(stdout, /^c \? char : int is int\n.*prints 65.*\n1\. .*\n2\. /s);
});

test("an operand may start with a minus, with or without --", () => {
  assert.equal(explained("byte", "-128").type, "byte");
  assert.equal(explained("-129", "byte").type, "int");
  assert.equal(explained("--", "-1", "char").type, "int");
  assert.equal(explained("-.5f", "-Long.MAX_VALUE").type, "float");
  assert.equal(explained("-(1)", "-'a'", "--context", "print").whenFalse.text, "-97");
});

test("code that does not compile is an answer, not a failure", () => {
  const { status, stdout } = jternary(["explain", "--json", "--java", "1.4", "Integer", "int"]);
  assert.deepEqual([status, JSON.parse(stdout).compiles], [0, false]);
});

test("grid has 20 rows in each format, and follows --java", () => {
  const rowsOf = (...args) =>
    jternary(["grid", ...args])
      .stdout.trimEnd()
      .split(/\r?\n/);
  const csv = rowsOf("--format", "csv").map((row) => row.split(","));
  assert.equal(csv.length, 21);
  assert.equal(csv.find(([name]) => name === "Integer")[csv[0].indexOf("Double")], "double");
  assert.equal(rowsOf("--format", "markdown").filter((row) => row.startsWith("|")).length, 22);
  assert.match(rowsOf()[20], /^Object +Object/);
  assert.notDeepEqual(
    JSON.parse(rowsOf("--format", "json", "--java", "4").join("")),
    JSON.parse(rowsOf("--format=json").join("")),
  );
});

test("--version and --help go to standard output", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  assert.equal(jternary(["--version"]).stdout, `jternary ${version}\n`);
  const manual = readFileSync(join(root, "docs/command.md"), "utf8");
  for (const subcommand of ["explain", "grid", "run", "check"]) {
    assert.match(jternary(["--help"]).stdout, new RegExp(`^  ${subcommand} `, "m"));
    const { status, stdout } = jternary([subcommand, "--help"]);
    assert.equal(status, 0);
    assert.match(stdout, new RegExp(`Usage: jternary ${subcommand}`));
    for (const [option] of stdout.matchAll(/--[a-z]+/g))
      assert.ok(manual.includes(option), `docs/command.md lacks ${option}`);
  }
});

for (const [args, cause] of [
  [[], /name a subcommand/],
  [["expain", "int", "int"], /"expain" is not one of the subcommands/],
  [["explain", "int"], /THIRD is required/],
  [["explain", "int", "int", "int"], /unexpected argument "int"/],
  [["explain", "--jsno", "int", "int"], /unknown option "--jsno"/],
  [["explain", "Intger", "int"], /second: .*Integer/],
  [["explain", "int", "int=\u001b[2J\n"], /third: /],
  [["explain", "--context", "printf", "int", "int"], /context: "printf"/],
  [["explain", "--java", "new", "int", "int"], /--java: "new"/],
  [["grid", "--java"], /--java takes exactly one value/],
  [["grid", "--format", "xml"], /--format: "xml"/],
  [["run"], /FILE is required/],
  [["run", "Missing.java"], /cannot read Missing.java: No such file/],
  [["run", "."], /cannot read \.: Is a directory/],
  [["check"], /PATH is required/],
  [["check", "Missing.java"], /cannot read Missing.java: No such file/],
  [["check", "--json", "--sarif", "."], /--json.*--sarif|--sarif.*--json/],
  [["check", "--jobs", "many", "."], /--jobs: "many"/],
  [["check", "--color", "red", "."], /--color: "red"/],
]) {
  test(`${JSON.stringify(args)} exits 2 with one line`, () => {
    const { status, stdout, stderr } = jternary(args);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /^jternary: \P{Cc}+\n$/u);
    assert.match(stderr, cause);
  });
}

test("output that cannot be written is a failure", (t) => {
  const readOnly = openSync(join(root, "package.json"), "r");
  t.after(() => closeSync(readOnly));
  const { status, stderr } = jternary(["grid"], { stdio: ["ignore", readOnly, "pipe"] });
  assert.equal(status, 2);
  assert.match(stderr, /cannot write the output/);
});
