import { test } from "node:test";
import { exampleConversions } from "./gallery.mjs";
import { askEngine, assertNone, differencesFromIfElse, primitives, wrappers } from "./scenarios.mjs";

const types = [...primitives, ...wrappers, "Number", "String", "Object"];
const values = [
  ...["byte=-1", "short=-129", "char='\\uffff'", "int=16777217", "long=0x7fffffbfffffffffL", "Integer=null"],
  ...["float=Float.NaN", "float=-3.99f", "double=1e20", "double=-1e100", "double=1e-50", "double=Double.NaN"],
  ...[
    "Object=1",
    "Object=2.5",
    'Object="s"',
    "Object=null",
    "Number=7L",
    "127",
    "128",
    "'a'",
    "(short) 1",
    "1L",
  ],
];
const contextNames = { assign: "assign", invoke: "call", cast: "cast" };

for (const java of [17, 7, 4]) {
  test(`every conversion, with its sample and with edge values, is Java ${java}'s`, async () => {
    const sources = java === 17 ? [...types, ...values] : types;
    const conversions = [
      ...exampleConversions.filter((example) => example.java === java),
      ...Object.keys(contextNames).flatMap((kind) =>
        sources.flatMap((from) => types.map((to) => ({ from, to, kind, java }))),
      ),
    ];
    // A conversion is what if/else does with one operand.
    const scenarios = conversions.map(({ from, to, kind }) => ({
      second: from,
      third: "null",
      context: `${contextNames[kind]}:${to}`,
      java,
    }));
    const answers = askEngine(conversions).map(({ compiles, whenTrue, operands }, index) => ({
      operands: { ...operands, third: {} },
      ifElse: {
        whenTrue: compiles && {
          ...whenTrue,
          overload: conversions[index].kind === "invoke" && conversions[index].to,
        },
      },
    }));
    assertNone(await differencesFromIfElse(scenarios, answers));
  });
}
