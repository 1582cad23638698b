// The programs behind "Copy as Java", and the gallery.
import assert from "node:assert/strict";
import { test } from "node:test";
import { exampleConversions, exampleScenarios } from "./gallery.mjs";
import { isSameText, runPrograms } from "./java.mjs";
import { randomScenarios } from "./random-scenarios.mjs";
import { askEngine, assertNone, differencesFromJava, releaseOf } from "./scenarios.mjs";

const seed = Number(process.env.JTERNARY_SEED ?? 1997);
const libraryTypes = [
  { second: "java.util.Date", third: "java.time.Instant", context: "print" },
  { second: "Map.Entry<String, ?>", third: "Optional<Path>", context: "assign:Object" },
  { second: "BigDecimal", third: "AtomicLong", context: "call:Number|Object" },
  { second: 'String="\\u00e9\\n\\"*/"', third: "char='\\\\'", context: "concat" },
];

for (const release of [17, 7, 4]) {
  test(`examples, and programs for random scenarios, print what is predicted in Java ${release}`, async () => {
    const ofRelease = (list) => list.filter((scenario) => releaseOf(scenario) === release);
    assertNone(await differencesFromJava(ofRelease(exampleScenarios)));

    const scenarios = [
      ...ofRelease([...exampleScenarios, ...exampleConversions, ...libraryTypes]),
      ...randomScenarios(seed, 250, release),
    ];
    const answers = askEngine(scenarios);
    const verdicts = await runPrograms(
      answers.map(({ program }) => program),
      release,
    );
    const differences = answers.flatMap(({ compiles, predictedOutput }, index) => {
      const { error, output } = verdicts[index];
      const agrees = compiles ? !error && isSameText(predictedOutput, output) : error;
      return agrees
        ? []
        : [`${JSON.stringify(scenarios[index])}: ${error ?? output}, not ${predictedOutput}`];
    });
    assertNone(differences);
  });
}

test("the examples cover CERT's 11 rules", () => {
  const rules = new Set(askEngine(exampleScenarios).map(({ certRule }) => certRule));
  const missing = Array.from({ length: 11 }, (_, index) => index + 1).filter((rule) => !rules.has(rule));
  assert.deepEqual(missing, []);
});
