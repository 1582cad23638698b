import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { randomScenarios } from "./random-scenarios.mjs";
import { askEngine, assertNone, differencesFromIfElse, differencesFromJava } from "./scenarios.mjs";

const seed = Number(process.env.JTERNARY_SEED ?? 1525);

describe("random scenarios agree with the compilers", { concurrency: 2 }, () => {
  for (const [java, count] of [
    [17, 6000],
    [7, 2000],
    [4, 1500],
  ]) {
    test(`${count} in Java ${java}, and their if/else`, async () => {
      const scenarios = randomScenarios(seed + java, count, java);
      const answers = askEngine(scenarios);
      const compiling = answers.filter((answer) => answer.compiles).length;
      assert.ok(compiling > count / 10 && compiling < count * 0.9, `${compiling} of ${count} compile`);
      assertNone(await differencesFromJava(scenarios, answers));
      assertNone(await differencesFromIfElse(scenarios.slice(0, 1500), answers));
    });
  }
});
