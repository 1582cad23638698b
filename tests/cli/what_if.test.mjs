// Lines as people paste them, without their declarations. What is expected of tests/fragments is model-labelled.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/paths.mjs";
import { aroundStatement, cases } from "./cases.mjs";
import { checkSource, findingsOf, isGrave, jternary } from "./command.mjs";

const read = (...path) => readFileSync(join(root, "tests", ...path), "utf8");
const rulesOf = ({ findings }) => findings.filter(isGrave).map(({ rule }) => rule);
const assumedIn = ({ assume }) => assume.map(({ expression, type }) => `${expression}=${type}`);
const only = (source, ...options) => checkSource(source, options).conditionals[0];

/** The warnings among the findings and the first what-ifs. */
const rulesAmong = (report, count) =>
  report.conditionals.flatMap((conditional) =>
    [conditional, ...(conditional.whatIf ?? []).slice(0, count)].flatMap(rulesOf),
  );

for (const [name, rule] of read("fragments/expected.tsv")
  .trim()
  .split("\n")
  .map((line) => line.split("\t"))) {
  test(`the fragment ${name} gets ${rule}`, () => {
    const source = read("fragments", `${name}.txt`);
    const report = checkSource(source);
    assert.deepEqual(report.problems, []);
    if (rule === "none") return assert.deepEqual(rulesAmong(report, 1), []);
    assert.ok(rulesAmong(report, 3).includes(rule), JSON.stringify(report));
    assert.ok(jternary(["check", "-"], { input: source }).stdout.includes(`[${rule}]`));
  });
}

test("an assumption is no fact until the user makes it", () => {
  const source = "Integer x = flag ? map.get(k) : 0;";
  const { conditionals, totals } = checkSource(source);
  assert.deepEqual([conditionals[0].type, conditionals[0].findings, totals.warnings], [null, [], 0]);
  assert.deepEqual(
    conditionals[0].whatIf.map((whatIf) => [assumedIn(whatIf), whatIf.type, rulesOf(whatIf)]),
    [
      [["map.get(k)=Integer"], "int", ["null-unboxing"]],
      [["map.get(k)=int"], "int", []],
    ],
  );
  const status = (...options) => jternary(["check", ...options, "-"], { input: source }).status;
  assert.deepEqual(
    [
      status(),
      status("--assume", "map.get( k )=Integer"),
      status("--assume", "map=Map<String, Integer>"),
      status("--assume", "map.get(k)=int"),
    ],
    [0, 1, 1, 0],
  );
  const assumed = only(source, "--assume", "map.get(k)=Integer");
  assert.deepEqual(
    [assumed.type, assumed.assumed, assumed.whatIf],
    ["int", [{ expression: "map.get(k)", type: "Integer" }], undefined],
  );
  assert.deepEqual(only("var n = load(); Integer x = flag ? n : 0;", "--assume", "load()=Integer").assumed, [
    { expression: "load()", type: "Integer" },
  ]);
});

test("a wrong or idle assumption is named, and none overrides a known type", () => {
  const check = (assumption) =>
    jternary(["check", "--assume", assumption, "-"], { input: "int n = 1; Integer x = c ? n : 0;" });
  assert.deepEqual([check("n").status, check("n=Intger").status, check("n=Integer").status], [2, 2, 0]);
  assert.match(check("n").stderr, /EXPRESSION=TYPE/);
  assert.match(check("n=Intger").stderr, /"n".*did you mean Integer/);
  assert.match(check("n=Integer").stderr, /"n".*not used/);
});

test("the text decides which assumption is likeliest", () => {
  for (const [source, likeliest] of [
    ["int n = c ? user.getAge() : 0;", "user.getAge()=int"],
    ["Integer n = c ? list.size() : 0;", "list.size()=int"],
    ["Integer n = c ? user.hashCode() : 0;", "user.hashCode()=int"],
    ["Integer n = c ? DEFAULT_SIZE : 0;", "DEFAULT_SIZE=int"],
    ["System.out.print(limit > 0 ? limit : 10);", "limit=int"],
    ["System.out.print(upper ? c - 32 : c);", "c=char"],
    ["long n = size != null ? size : 0L;", "size=Long"],
    ["String s = String.valueOf(w % 1 == 0 ? (int) w : w);", "w=double"],
    ["var v = c ? order.toString() : null;", "order.toString()=String"],
  ]) {
    assert.deepEqual(assumedIn(only(source).whatIf[0]), [likeliest], source);
  }
});

test("checks in the condition count, and what can do no harm says so", () => {
  for (const source of [
    'send(x ? "vip" : "normal");',
    "Integer n = size != null ? size : 20;",
    "Integer n = size > 0 ? size : 20;",
    "Integer n = c ? counts.getOrDefault(k, 1) : 20;",
    "Integer n = found.isPresent() ? found.get() : 20;",
    "Order order = c ? load() : fallback;",
    "run(c ? () -> 1 : null);",
  ]) {
    assert.equal(only(source).isHarmless, true, source);
  }
  assert.equal(only("Integer n = c ? size : 20;").isHarmless, false);
  const outer = only("Integer n = c ? null : d ? 1 : size;");
  assert.equal(outer.isHarmless, false);
  assert.match(outer.whatIf[0].message, /another conditional of its chain a null throws/);
});

test("the JVM's message settles the assumption and points at the operand", () => {
  const line = "entry.setScore(guest ? bonus : user.getScore());";
  for (const [message, culprit, assumption] of [
    [
      '"java.lang.Integer.intValue()" because the return value of "com.shop.User.getScore()" is null',
      "user.getScore()",
      "user.getScore()=Integer",
    ],
    ['"java.lang.Long.longValue()" because "this.bonus" is null', "bonus", "bonus=Long"],
    ['"java.lang.Double.doubleValue()" because "<local4>" is null', "bonus", "bonus=Double"],
    ['"java.lang.Boolean.booleanValue()" because "guest" is null', "guest", "guest=Boolean"],
  ]) {
    const source = `${line}\n// java.lang.NullPointerException: Cannot invoke ${message}`;
    const { reportedNull, whatIf, type } = only(source);
    assert.equal(type, null);
    assert.equal(source.slice(reportedNull.range.begin, reportedNull.range.end), culprit);
    assert.ok(whatIf.length > 0);
    for (const each of whatIf) {
      assert.ok(
        assumedIn(each).includes(assumption) &&
          each.nullPlaces.some(({ expression }) => expression === culprit),
        JSON.stringify(each),
      );
    }
  }
});

test("each place where a null can throw is listed with its cause", () => {
  const placesIn = (statement) =>
    only(`void f(Boolean b, Integer n, Long m, boolean c) { ${statement} }`).nullPlaces.map(
      ({ expression, cause }) => `${expression} ${cause}`,
    );
  assert.deepEqual(placesIn("Object o = b ? n : 0;"), ["b condition", "n conditional"]);
  assert.deepEqual(placesIn("int i = c ? n : Integer.valueOf(1);"), ["n target"]);
  assert.deepEqual(placesIn("Object o = n > 0 ? n : -m;"), ["n condition", "m operator"]);
  const [{ nullPlaces, findings }] = only(
    "Long id = dto.getId() != null ? dto.getId() : parent.getId() + 1;",
  ).whatIf;
  assert.deepEqual(
    nullPlaces.map(({ message }) => message),
    ["`+` unboxes `parent.getId()`. If it is null, that throws."],
  );
  assert.deepEqual(
    findings.flatMap(({ fixes }) => fixes),
    [],
  );
});

test("stripped of all declarations, at least 90% of the cases' bugs are among the first three what-ifs", () => {
  const bugs = cases.flatMap(({ name, source, labels }) =>
    labels
      .filter(([kind]) => kind === "must")
      .map(([, line, rule]) => {
        const [, statement] = aroundStatement(source, Number(line));
        const report = checkSource(statement);
        // Only a declaration can make a null certain. Without one, the place is all that can be shown.
        const showsCondition = report.conditionals.some(({ nullPlaces }) =>
          nullPlaces.some(({ cause }) => cause === "condition"),
        );
        return {
          name,
          statement,
          isFound: rule === "null-condition" ? showsCondition : rulesAmong(report, 3).includes(rule),
        };
      }),
  );
  const missed = bugs.filter(({ isFound }) => !isFound);
  assert.ok(
    bugs.length >= 10 && missed.length <= bugs.length / 10,
    `${missed.length} of ${bugs.length}: ${JSON.stringify(missed, null, 1)}`,
  );
});

test("a long method with many unknown conditionals keeps its first what-ifs, and calls no other harmless", () => {
  const lines = Array.from({ length: 2000 }, (_, index) => `Integer x${index} = c ? load${index}() : 0;`);
  const report = checkSource(lines.join("\n"));
  assert.deepEqual([rulesOf(report.conditionals[0].whatIf[0]), findingsOf(report)], [["null-unboxing"], []]);
  assert.ok(report.conditionals.every(({ isHarmless }) => !isHarmless));
});
