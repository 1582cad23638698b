// The WebAssembly engine and the native command must give identical answers.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { randomScenarios } from "../oracle/random-scenarios.mjs";
import { askEngine, gridOperands, pairsOf } from "../oracle/scenarios.mjs";
import { loadEngine } from "../support/engine.mjs";
import { root, tool } from "../support/paths.mjs";

const engine = await loadEngine();
const command = (...args) => spawnSync(tool("jternary"), args, { encoding: "utf8", maxBuffer: 1 << 26 });
const commandJson = (...args) => JSON.parse(command(...args).stdout);

const programs = ["tests/cases", "assets/examples", "web/code"].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true })
    .filter((name) => name.endsWith(".java"))
    .map((name) => join(root, folder, name)),
);

function explainOrRefuse(scenario) {
  try {
    return engine.explain(scenario);
  } catch (error) {
    return { error: error.message };
  }
}

/** The native tool answers thousands in one process, and adds programs that the API has not. */
function assertSameExplanations(scenarios) {
  const withoutPrograms = (key, value) =>
    ["program", "predictedOutput", "kind"].includes(key) ? undefined : value;
  const expected = JSON.parse(JSON.stringify(askEngine(scenarios), withoutPrograms));
  assert.equal(expected.length, scenarios.length);
  for (const [index, scenario] of scenarios.entries()) {
    assert.deepEqual(explainOrRefuse(scenario), expected[index], JSON.stringify(scenario));
  }
}

test("the grid, in each edition and kind of context", () => {
  for (const java of [4, 7, 8]) {
    for (const context of ["alone", "print", "assign:Object", "call:long|Object"]) {
      const expected = commandJson("grid", "--format", "json", "--java", `${java}`, "--context", context);
      assert.equal(expected.cells.length, 400);
      assert.deepEqual(engine.grid({ java, context }), expected);
    }
  }
});

test("the explanation of every cell", () => assertSameExplanations(pairsOf(gridOperands)));

test("1,500 random scenarios", () => {
  assertSameExplanations([
    ...randomScenarios(1, 1100, 17),
    ...randomScenarios(2, 200, 7),
    ...randomScenarios(3, 200, 4),
  ]);
});

test("explain gives what the command prints", () => {
  const expected = commandJson("explain", "--json", "--context", "call:long|Object", "Integer=null", "'é'");
  assert.deepEqual(
    engine.explain({ second: "Integer=null", third: "'é'", context: "call:long|Object" }),
    expected,
  );
});

test("check, on every program of the project", () => {
  assert.ok(programs.length > 16);
  for (const file of programs) {
    const bytes = readFileSync(file);
    const source = engine.decode(bytes);
    // The command counts bytes of UTF-8, and the API counts as JavaScript does.
    const position = (offset) => Buffer.from(source).subarray(0, offset).toString().length;
    const inJavaScript = (key, value) => (key === "begin" || key === "end" ? position(value) : value);
    const expected = JSON.parse(command("check", "--json", file).stdout, inJavaScript);
    assert.deepEqual(engine.check(source, { file }), expected, file);
  }
});

test("run, on every program of the project", () => {
  for (const file of programs) {
    const { stdout, stderr, status } = command("run", file);
    const { output, exitCode, message } = engine.run(engine.decode(readFileSync(file)));
    assert.deepEqual({ output, exitCode }, { output: stdout, exitCode: status }, file);
    if (message !== null) assert.ok(stderr.includes(message), `${file}: ${message}`);
  }
});
