// How `jternary run` ends. What programs print is tested against the JVM elsewhere.
import assert from "node:assert/strict";
import { test } from "node:test";
import { folderWith, jternary } from "./command.mjs";

const run = (input, ...options) => jternary(["run", ...options, "-"], { input });

test("a program's two streams and its exit code come through", () => {
  const { status, stdout, stderr } = run(
    "System.out.print(true ? '\\0' : 1); System.err.print(\"é\"); System.exit(7);",
  );
  assert.deepEqual([status, stdout, stderr], [7, "\0", "é"]);
});

test("an uncaught exception exits 1 with the JVM's line, after the output so far", () => {
  const { status, stdout, stderr } = run(
    'System.out.println("a");\nboolean c = true;\nint i = c ? null : 1;',
  );
  assert.deepEqual([status, stdout], [1, "a\n"]);
  assert.match(stderr, /^Exception in thread "main" java\.lang\.NullPointerException.*\n\tat <stdin>:3:/);
});

test("a compile error exits 2 and runs nothing", () => {
  const { status, stdout, stderr } = run('System.out.println("a"); boolean c = true;\nbyte b = c ? 1 : 0;');
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /^<stdin>:2:\d+: error: .*\n$/);
  assert.equal(run("int x = ;").status, 2);
});

test("what is not modelled, and a limit, exit 3", () => {
  const unmodelled = run('System.out.println(new java.io.File("a").exists());');
  assert.equal(unmodelled.status, 3);
  assert.match(unmodelled.stderr, /cannot run: .*File.* is not modelled\n$/);
  const nested = run(`int i = ${"(".repeat(5000)}1${")".repeat(5000)};`);
  assert.equal(nested.status, 3);
  assert.match(nested.stderr, /cannot run: .*nested too deeply/);
});

test("--java picks the edition", () => {
  const source =
    "static <T> T id(T t) { return t; }\nObject r = true ? id(1) : id(2.0); System.out.print(r);";
  assert.deepEqual([run(source).stdout, run(source, "--java", "7").stdout], ["1", "1.0"]);
});

test("a file is decoded as for check", (t) => {
  const cwd = folderWith(t, { "a b.java": Buffer.from('\ufeffSystem.out.print("größe");\r\n', "utf16le") });
  assert.equal(jternary(["run", "a b.java"], { cwd }).stdout, "größe");
});
