import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { checkSource, findingsOf, folderWith, isGrave, jternary } from "../cli/command.mjs";
import { root } from "../support/paths.mjs";
import { compareChecked, noFaults } from "./checked-types.mjs";
import { javaFilesIn } from "./source-types.mjs";

const folder = mkdtempSync(join(tmpdir(), "jternary-class-path-"));
after(() => rmSync(folder, { recursive: true }));
const at = (...names) => join(folder, ...names);
const sourcesOf = (name) => javaFilesIn(join(root, "tests/oracle/class_path", name));
const jdk = (tool, ...args) => execFileSync(tool, ["-J-XX:TieredStopAtLevel=1", ...args], { stdio: "pipe" });

function jar(name, content, manifest = "") {
  writeFileSync(at("manifest"), manifest);
  jdk("jar", "cfm", at(name), at("manifest"), "-C", content, ".");
  return at(name);
}

const compile = (target, sources) =>
  jdk("javac", "-nowarn", "-encoding", "UTF-8", "-d", at(target), ...sources);
compile("classes", sourcesOf("library"));
compile(
  "newer",
  sourcesOf("user").filter((path) => path.endsWith("Owner.java")),
);
mkdirSync(at("jars"));
const library = jar("jars/library.jar", at("classes"));

/** `Owner.id` returns a String in the library, and a Long in `newer`. */
function idType(options) {
  const input = "var id = true ? new lib.Owner().id() : null;";
  const { stdout, stderr, status } = jternary(["check", "--json", ...options, "-"], { input });
  assert.equal(status, 0);
  return { type: JSON.parse(stdout).conditionals[0].type, stderr };
}

test("classes of a jar have javac's types, and source wins, also for what they refer to", () => {
  const { total, faults } = compareChecked(sourcesOf("user"), ["-cp", library], ["-cp", library]);
  assert.deepEqual(faults, noFaults);
  assert.equal(total, 20);
});

test("a record pattern takes its components from the class file", () => {
  const source = "lib.Shapes.Sized<Long> s; var x = s instanceof lib.Shapes.Sized(var v, var n) ? v + n : 0;";
  assert.equal(checkSource(source, ["-cp", library]).conditionals[0].type, "long");
});

test("nullness annotations reach the null analysis", () => {
  const operands = ["plain()", "typeUse()", "declared()", "maybe()", "elements().get(0)", "size"];
  const lines = operands.map(
    (operand, i) => `Integer m${i}(boolean c, lib.Shapes<?> s) { return c ? s.${operand} : 0; }`,
  );
  const warnings = findingsOf(checkSource(lines.join("\n"), ["-cp", library])).filter(isGrave);
  assert.deepEqual(
    warnings.map(({ line }) => line),
    [1, 4, 5, 6],
  );
});

test("the path is written as javac's, and its first entry wins", () => {
  writeFileSync(at("path.txt"), `\uFEFF${at("newer")}\r\n${library}:\r\n`);
  mkdirSync(at("empty"));
  const pointer = jar("pointer.jar", at("empty"), "Class-Path: optional.jar jars/libr%61ry.jar\n");
  for (const [options, type] of [
    [[], null],
    [["--class-path", at("classes")], "String"],
    [["-classpath", at("jars/*")], "String"],
    [["-cp", `${library}:${at("newer")}`], "String"],
    [["-cp", `${at("newer")}:${library}`], "Long"],
    [["-cp", `@${at("path.txt")}`], "Long"],
    [["-cp", pointer], "String"],
  ]) {
    assert.deepEqual(idType(options), { type, stderr: "" }, options.join(" "));
  }
});

test("a multi-release jar gives the version for the release", () => {
  cpSync(at("classes"), at("versioned"), { recursive: true });
  cpSync(at("newer"), at("versioned/META-INF/versions/17"), { recursive: true });
  const versioned = jar("versioned.jar", at("versioned"), "Multi-Release: true\n");
  assert.equal(idType(["-cp", versioned]).type, "Long");
  assert.equal(idType(["-cp", versioned, "--java", "11"]).type, "String");
  assert.equal(idType(["-cp", jar("plain.jar", at("versioned"))]).type, "String");
});

test("what is missing, damaged or too large is named and skipped", (t) => {
  const owner = readFileSync(at("classes/lib/Owner.class"));
  const bad = folderWith(t, {
    "cut.jar": readFileSync(library).subarray(0, 500),
    "short/lib/Owner.class": owner.subarray(0, 100),
    "text/lib/Owner.class": "not a class",
    "other/lib/Owner.class": readFileSync(at("classes/lib/Shapes.class")),
    "huge/lib/Owner.class": Buffer.alloc(17 << 20),
  });
  for (const [entry, type, message] of [
    [join(bad, "no.jar"), "String", /no\.jar: No such file/],
    [join(bad, "no/*"), "String", /no\/\*: No such file/],
    [join(bad, "cut.jar"), "String", /cut\.jar: it is not a jar, or it is damaged/],
    [join(bad, "short"), null, /lib\/Owner\.class in .*short: it is cut off/],
    [join(bad, "text"), null, /it does not start as a class file does/],
    [join(bad, "other"), null, /it holds the class "lib\/Shapes"/],
    [join(bad, "huge"), null, /the limit is 16 MB/],
    [jar("bomb.jar", join(bad, "huge")), null, /Owner\.class in .*bomb\.jar: .*the limit is 16 MB/],
  ]) {
    const found = idType(["-cp", `${entry}:${library}`]);
    assert.equal(found.type, type, entry);
    assert.match(found.stderr, message);
    assert.equal(found.stderr.split("\n").length, 2);
  }
  const { status, stderr } = jternary(["check", "-cp", `@${join(bad, "no.txt")}`, "-"], { input: "" });
  assert.equal(status, 2);
  assert.match(stderr, /cannot read .*no\.txt/);
});

test("a hierarchy that is cyclic through a stale class file is unknown", (t) => {
  const stale = folderWith(t, { "A.java": "class A {} class B extends A {}" });
  compile("stale", [join(stale, "A.java")]);
  const source = "class A extends B { Object m(boolean c, A a, String s) { var x = c ? a : s; return x; } }";
  assert.equal(checkSource(source, ["-cp", at("stale")]).conditionals[0].type, null);
});
