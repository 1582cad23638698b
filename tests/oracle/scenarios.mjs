// Turns scenarios into Java without the engine's help, and lists where the engine and the real tools disagree.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { tool } from "../support/paths.mjs";
import { isSameText, runCases } from "./java.mjs";
import { canonicalType } from "./types.mjs";

export const primitives = ["byte", "short", "char", "int", "long", "float", "double", "boolean"];
export const wrappers = ["Byte", "Short", "Character", "Integer", "Long", "Float", "Double", "Boolean"];
export const gridOperands = [...primitives, ...wrappers, "100", "null", "String", "Object"];

export const pairsOf = (operands) =>
  operands.flatMap((second) => operands.map((third) => ({ second, third })));

/** The release of the compiler that judges it, which for the newest rules is the JDK on the PATH. */
export const releaseOf = ({ java = 17 }) => (java === 8 ? 17 : java);

export function askEngine(scenarios) {
  const input = scenarios
    .map((scenario) => `${JSON.stringify({ ...scenario, java: releaseOf(scenario) })}\n`)
    .join("");
  const output = execFileSync(tool("answer_scenarios"), { input, maxBuffer: 1 << 30, encoding: "utf8" });
  const answers = output.trimEnd().split("\n").map(JSON.parse);
  assert.equal(answers.length, scenarios.length);
  answers.forEach((answer, index) => {
    assert.equal(answer.error, undefined, JSON.stringify(scenarios[index]));
  });
  return answers;
}

export function assertNone(differences) {
  assert.equal(
    differences.length,
    0,
    `${differences.length} differences:\n${differences.slice(0, 25).join("\n")}`,
  );
}

const isType = (text) =>
  /^[a-zA-Z]/.test(text) && !/^(null|true|false|new )|[A-Z]{2}_|_VALUE|NaN|\(/.test(text);

/** The engine's sample is only an input here; a value that the scenario gives is used as given. */
function operandInJava(text, name, sample, release) {
  const call = /^id\((.*)\)$/.exec(text);
  if (call) {
    const argument = operandInJava(call[1], name, sample, release);
    return { ...argument, code: `id(${argument.code})` };
  }
  const [type, given] = text.split(/=(.*)/);
  if (!isType(type)) return { declaration: "", code: text };
  let value = given ?? sample;
  if (release < 8) value = value.replace("<>", "");
  if (release === 4 && wrappers.includes(type) && value !== "null") {
    value = `new ${type}((${primitives[wrappers.indexOf(type)]}) ${value})`;
  }
  if (release === 4 && !primitives.includes(type) && /^[\d.]+$/.test(value))
    value = `new ${value.includes(".") ? "Double" : "Integer"}(${value})`;
  const isIntersection = type.includes("&");
  const declaration = isIntersection
    ? `var ${name} = (${type}) (Object) (${value});`
    : `${type} ${name} = ${value};`;
  return { declaration, code: name };
}

const sharedMembers = (release) =>
  [
    'static void show(Object x) { System.out.print(x == null ? "null|null" : x + "|" + x.getClass().getSimpleName()); }',
    ...(release > 4
      ? ["static <T> T id(T value) { return value; }"]
      : primitives.map((type, i) => `static void show(${type} x) { show(new ${wrappers[i]}(x)); }`)),
    // ecj has no Tree API, but the most specific overload names a static type just as well.
    ...(release > 4
      ? []
      : gridOperands.filter(isType).map((type) => `static String typeOf(${type} x) { return "${type}"; }`)),
  ].join("\n");

function overloadInJava(name, parameter) {
  const shown = parameter.endsWith("...")
    ? "if (x != null && x.length == 1) show(x[0]); else show(x);"
    : "show(x);";
  return `static void ${name}(${parameter} x) { System.out.print("${parameter}:"); ${shown} }`;
}

function caseInJava(scenario, answer, index, expressionOf) {
  const release = releaseOf(scenario);
  const second = operandInJava(scenario.second, "a", answer.operands.second.value, release);
  const third = operandInJava(scenario.third, "b", answer.operands.third.value, release);
  const expression = expressionOf(second.code, third.code, index);
  const [kind, types = ""] = (scenario.context ?? "alone").split(":");
  const statement = {
    alone: release === 4 ? `show(${expression});` : `show((Object) (${expression}));`,
    print: `System.out.println(${expression});`,
    concat: `show("" + (${expression}));`,
    assign: `${types} r = ${expression}; show(r);`,
    cast: `show((${types}) (${expression}));`,
    call: `m${index}(${expression});`,
  }[kind];
  const overloads = kind === "call" ? types.split("|").map((type) => overloadInJava(`m${index}`, type)) : [];
  return `${overloads.join(" ")} static void case${index}(boolean c) { ${second.declaration} ${third.declaration} ${statement} }`;
}

function branchDifference(scenario, ending, overload, verdict, branch) {
  const thrown = verdict[`${branch}Exception`];
  if (ending.throws || thrown) return ending.throws === thrown ? null : `${branch} throws ${thrown}`;
  const printed = verdict[branch];
  const expected =
    scenario.context === "print"
      ? `${ending.text}\n`
      : `${overload ? `${overload}:` : ""}${ending.text}|${ending.class}`;
  return isSameText(expected, printed)
    ? null
    : `${branch} gives ${JSON.stringify(printed)}, not ${JSON.stringify(expected)}`;
}

function difference(scenario, answer, verdict) {
  if (answer.compiles === Boolean(verdict.error)) return verdict.error ?? `compiles, as ${verdict.type}`;
  if (!answer.compiles) return null;
  if (releaseOf(scenario) > 4 && canonicalType(answer.type) !== canonicalType(verdict.type)) {
    return `has the type ${verdict.type}, not ${answer.type}`;
  }
  const differences = ["whenTrue", "whenFalse"].map((branch) =>
    branchDifference(scenario, answer[branch], answer.overload, verdict, branch),
  );
  return differences.find(Boolean);
}

export const describe = (scenarios, reasons) =>
  reasons.flatMap((reason, index) => (reason ? [`${JSON.stringify(scenarios[index])}: ${reason}`] : []));

/** Runs `expressionOf(secondCode, thirdCode, index)` in each scenario's context. */
export function runInJava(scenarios, answers, expressionOf) {
  const release = releaseOf(scenarios[0]);
  const lines = scenarios.map((scenario, index) => caseInJava(scenario, answers[index], index, expressionOf));
  return runCases(lines, sharedMembers(release), release);
}

/** Compares compiling, type, value, class, overload and exception. The scenarios share one edition. */
export async function differencesFromJava(scenarios, answers = askEngine(scenarios)) {
  const verdicts = await runInJava(scenarios, answers, (second, third) => `c ? ${second} : ${third}`);
  return describe(
    scenarios,
    scenarios.map((scenario, index) => difference(scenario, answers[index], verdicts[index])),
  );
}

/** Compares what the engine says of if/else's true branch with operand 2 alone in the context. */
export async function differencesFromIfElse(scenarios, answers) {
  const verdicts = await runInJava(scenarios, answers, (second) => second);
  const reasons = scenarios.map((scenario, index) => {
    const [ending, verdict] = [answers[index].ifElse.whenTrue, verdicts[index]];
    if (!ending || verdict.error)
      return !ending === Boolean(verdict.error) ? null : (verdict.error ?? "compiles");
    return branchDifference(scenario, ending, ending.overload, verdict, "whenTrue");
  });
  return describe(scenarios, reasons);
}

/** The static types of grid cells in Java 1.4. */
export async function differencesFromEcjTypes(scenarios, answers) {
  const lines = scenarios.map((scenario, index) => {
    const [second, third] = [scenario.second, scenario.third].map((text, i) =>
      isType(text) ? { parameter: `${text} v${i}`, code: `v${i}` } : { parameter: `int v${i}`, code: text },
    );
    const zeros = [second, third]
      .map(({ parameter }) => `new ${parameter.split(" ")[0]}[1]`)
      .map((array) => `(${array})[0]`);
    return `static String t${index}(boolean c, ${second.parameter}, ${third.parameter}) { return typeOf(c ? ${second.code} : ${third.code}); } static void case${index}(boolean c) { System.out.print(t${index}(c, ${zeros})); }`;
  });
  const verdicts = await runCases(lines, sharedMembers(4), 4);
  const reasons = verdicts.map(({ whenTrue }, index) => {
    // The null type fits every reference overload, so that call is ambiguous.
    const type = answers[index].type === "null" ? null : answers[index].type;
    return (whenTrue ?? null) === type ? null : `has the type ${whenTrue}, not ${type}`;
  });
  return describe(scenarios, reasons);
}
