// The programs of tests/cases, and the variants of each fault in tests/findings.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { runPrograms } from "../oracle/java.mjs";
import { root } from "../support/paths.mjs";
import { aroundStatement, cases } from "./cases.mjs";
import { checkSource, findingsOf, fixedByCommand, isGrave, jternary, withFixes } from "./command.mjs";

const read = (...path) => readFileSync(join(root, "tests", ...path), "utf8");

const variants = readdirSync(join(root, "tests/findings")).map((name) => ({
  name,
  source: `${read("findings", name)}\npublic class Main { public static void main(String[] args) {} }\n`,
}));

function asExpectedText({ error, output = "", exception }) {
  if (error) return "compile-error\n";
  return exception ? `${output}exception: ${exception}\n` : output;
}

function fixed(source, isWanted) {
  return withFixes(source, findingsOf(checkSource(source)).filter(isWanted));
}

for (const { name, source, expected, labels } of cases) {
  test(`${name} runs as expected`, () => {
    const { status, stdout, stderr } = jternary(["run", "-"], { input: source });
    const exception = /^Exception in thread "main" ([\w.$]+)/.exec(stderr)?.[1];
    assert.equal(asExpectedText({ error: status === 2, output: stdout, exception }), expected, stderr);
    if (status !== 2) assert.equal(status, exception ? 1 : 0);
  });

  test(`${name} has the warnings it must, and no others`, () => {
    const findings = findingsOf(checkSource(source));
    const warned = findings
      .filter(({ severity }) => severity === "warning")
      .map(({ line, rule }) => `${line} ${rule}`);
    const labelled = (...kinds) =>
      labels.filter(([kind]) => kinds.includes(kind)).map(([, line, rule]) => `${line} ${rule}`);
    assert.deepEqual(
      labelled("must").filter((line) => !warned.includes(line)),
      [],
      "missed",
    );
    assert.deepEqual(
      warned.filter((line) => !labelled("must", "may").includes(line)),
      [],
      "false alarms",
    );
    assert.equal(
      findings.some(({ severity }) => severity === "error"),
      expected === "compile-error\n",
    );
  });
}

// A line of a variant ends in `// RULE` if it has that warning, or `// RULE, no fix`.
for (const { name, source } of variants) {
  test(`${name} has exactly the warnings that it marks`, () => {
    const marked = source.split("\n").flatMap((line, index) => {
      const mark = /\S +\/\/ ([a-z]+-[a-z]+(?:, no fix)?)$/.exec(line);
      return mark ? `${index + 1} ${mark[1]}` : [];
    });
    const report = checkSource(source);
    const found = findingsOf(report)
      .filter(isGrave)
      .map(({ line, rule, fix }) => `${line} ${rule}${fix ? "" : ", no fix"}`);
    const difference = (left, right) => left.filter((entry) => !right.includes(entry));
    assert.deepEqual(
      { missed: difference(marked, found), unmarked: difference(found, marked) },
      { missed: [], unmarked: [] },
    );
    assert.deepEqual([report.totals.unknownTypes, report.problems], [0, []]);
  });
}

test("the JVM prints each expected.txt, and javac accepts the variants and all fixes", async () => {
  const programs = [...cases.filter(({ isRecorded }) => !isRecorded), ...variants];
  const cured = programs.map(({ source }) => fixed(source, isGrave));
  const spelledOut = cured.map((source) => fixed(source, (finding) => !isGrave(finding)));
  const verdicts = await runPrograms([...programs.map(({ source }) => source), ...cured, ...spelledOut]);
  programs.forEach(({ name, expected = "", labels = [] }, index) => {
    const [original, afterFixes, afterNotes] = [0, 1, 2].map(
      (part) => verdicts[part * programs.length + index],
    );
    assert.equal(asExpectedText(original), expected, `${name}: ${original.error}`);
    const remaining = labels.some(([kind]) => kind === "unfixable") ? original.error : undefined;
    assert.equal(afterFixes.error, remaining, `${name} with its fixes:\n${cured[index]}`);
    assert.deepEqual(afterNotes, afterFixes, `the fixes of notes change ${name}:\n${spelledOut[index]}`);
  });
});

test("after --fix, each case prints what it does with an if/else", async () => {
  const pairs = cases.flatMap(({ name, source, labels, ifElse, isRecorded }) => {
    const fault = labels.find(([kind]) => kind === "must");
    if (labels.length === 0) assert.equal(fixedByCommand(source, "--unsafe-fixes"), source, name);
    if (!fault || isRecorded) return [];
    assert.ok(ifElse, `${name} lacks its if-else.txt`);
    const [before, , after] = aroundStatement(source, Number(fault[1]));
    return { name, programs: [fixedByCommand(source, "--unsafe-fixes"), `${before}\n${ifElse}${after}`] };
  });
  const verdicts = await runPrograms(pairs.flatMap(({ programs }) => programs));
  pairs.forEach(({ name, programs }, index) => {
    assert.equal(verdicts[2 * index].error, undefined, programs[0]);
    assert.deepEqual(verdicts[2 * index], verdicts[2 * index + 1], name);
  });
});

test("a fix leaves no warning behind", () => {
  for (const { name, source } of [...cases, ...variants]) {
    const left = findingsOf(checkSource(fixed(source, isGrave))).filter(
      (finding) => isGrave(finding) && finding.fix,
    );
    assert.deepEqual(
      left.map(({ line, message }) => `${line}: ${message}`),
      [],
      name,
    );
  }
});
