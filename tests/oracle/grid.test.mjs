import { describe, test } from "node:test";
import {
  askEngine,
  assertNone,
  differencesFromEcjTypes,
  differencesFromJava,
  gridOperands,
  pairsOf,
  primitives,
  wrappers,
} from "./scenarios.mjs";

const boundaries = [
  "-129",
  "-128",
  "-1",
  "0",
  "127",
  "128",
  "-32769",
  "-32768",
  "32767",
  "32768",
  "65535",
  "65536",
];
const otherConstants = [
  "12345",
  "'a'",
  "1L",
  "(byte) 1",
  "(short) 1",
  "60+5",
  "(true ? 1 : 2)",
  "1.0f",
  "true",
  '"s"',
];
const constants = [...boundaries, ...otherConstants];

const cells = pairsOf(gridOperands);
const againstConstants = constants.flatMap((constant) =>
  [...gridOperands, "'a'", "(byte) 1"].flatMap((other) => [
    { second: constant, third: other },
    { second: other, third: constant },
  ]),
);
const withNulls = cells.map(({ second, third }) => ({
  second: /^[A-Z]/.test(second) ? `${second}=null` : second,
  third: /^[A-Z]/.test(third) ? `${third}=null` : third,
}));

describe("the grid agrees with the compilers", { concurrency: 2 }, () => {
  for (const java of [17, 7, 4]) {
    test(`every cell and boundary constant, alone and printed, in Java ${java}`, async () => {
      const printed = cells.map((cell) => ({ ...cell, context: "print" }));
      const scenarios = [...cells, ...withNulls, ...againstConstants, ...printed];
      assertNone(await differencesFromJava(scenarios.map((scenario) => ({ ...scenario, java }))));
    });
  }

  test("the static type of every cell in Java 1.4", async () => {
    const scenarios = [...cells, ...againstConstants].map((scenario) => ({ ...scenario, java: 4 }));
    assertNone(await differencesFromEcjTypes(scenarios, askEngine(scenarios)));
  });

  for (const kind of ["assign", "cast"]) {
    test(`every cell in every ${kind} context`, async () => {
      const targets = [...primitives, ...wrappers, "Object", "Number"];
      const scenarios = targets.flatMap((target) =>
        cells.map((cell) => ({ ...cell, context: `${kind}:${target}` })),
      );
      assertNone(await differencesFromJava(scenarios));
    });
  }
});
