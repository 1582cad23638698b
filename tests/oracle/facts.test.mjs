// Cases that references get wrong or that people find hard to believe. javac confirms each expectation.
import assert from "node:assert/strict";
import { test } from "node:test";
import { askEngine, assertNone, differencesFromJava } from "./scenarios.mjs";

const NPE = "java.lang.NullPointerException";
/** Operand 2, operand 3, the context, and then the type and the true branch's result, or nothing for an error. */
const facts = {
  17: [
    ["char='A'", "12345", "print", "char", "A"],
    ["char='A'", "65536", "print", "int", "65"],
    ["char='A'", "(short) 1", "print", "int", "65"],
    ["byte=1", "'a'", "print", "int", "1"],
    ["Byte=1", "120", "call:int|Byte", "byte", "1"],
    ["char='A'", "short", "print", "int", "65"],
    ["byte=1", "1L", "print", "long", "1"],
    ["char='A'", "(true ? 1 : 2)", "print", "char", "A"],
    ["id(1)", "id(2.0)", "assign:Object", "Object", "1"],
    ["id((Integer) null)", "2", "assign:Integer", "Integer", "null"],
    ["null", "1", "assign:Integer", "Integer", "null"],
    ["null", "1", "assign:Byte"],
    ["List=null", "List<String>", "alone", "List", "null"],
    ["List<String>=null", "List", "alone", "List<String>", "null"],
    ["int=16777217", "float", "assign:double", "float", "1.6777217E7"],
    ["Long=16777217L", "Float", "call:double", "float", "1.6777217E7"],
    ["int=16777217", "float", "cast:double", "float", "1.6777216E7"],
  ],
  7: [
    ["id(1)", "id(2.0)", "assign:Object", "double", "1.0"],
    ["id((Integer) null)", "2", "assign:Integer", "int", NPE],
  ],
  4: [
    ["Integer", "int", "alone"],
    ["Integer", "String", "alone"],
    ["Integer", "Long", "alone"],
    ["null", "1", "alone"],
    ["int=16777217", "float", "assign:double", "float", "1.6777216E7"],
  ],
};

for (const [java, rows] of Object.entries(facts)) {
  test(`known facts hold in Java ${java}`, async () => {
    const scenarios = rows.map(([second, third, context]) => ({
      second,
      third,
      context,
      java: Number(java),
    }));
    const answers = askEngine(scenarios);
    const found = answers.map(({ compiles, type, whenTrue }, index) => [
      ...rows[index].slice(0, 3),
      ...(compiles ? [type, whenTrue.throws ?? whenTrue.text] : []),
    ]);
    assert.deepEqual(found, rows);
    assertNone(await differencesFromJava(scenarios, answers));
  });
}

test("the comparison notices a wrong type, value, class and exception", async () => {
  const scenario = { second: "int=16777217", third: "float", context: "assign:double" };
  const [answer] = askEngine([scenario]);
  const wrongAnswers = [
    { compiles: false },
    { type: "double" },
    { whenTrue: { text: "1.6777216E7", class: "Double" } },
    { whenTrue: { text: "1.6777217E7", class: "Float" } },
    { whenFalse: { throws: NPE } },
  ].map((change) => ({ ...answer, ...change }));
  const differences = await differencesFromJava(Array(wrongAnswers.length).fill(scenario), wrongAnswers);
  assert.equal(differences.length, wrongAnswers.length);
});
