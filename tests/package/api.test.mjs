import assert from "node:assert/strict";
import { test } from "node:test";
import { loadEngine } from "../support/engine.mjs";

const engine = await loadEngine();
const refusal = (message) => ({ name: "InputError", message });
const textAt = (source, { begin, end }) => source.slice(begin, end);

test("ranges are positions in the JavaScript string, whatever stands before them", () => {
  for (const comment of ["plain", "é", "漢字", "😀😀", "\ud800 lone", "\udc00", "\r\n"]) {
    const source = `/* ${comment} */ char é = 'A'; int n = 0;\nSystem.out.println(n == 0 ? é : n);\nint z = 1 / n;`;
    const [conditional] = engine.check(source).conditionals;
    assert.equal(textAt(source, conditional.range), "n == 0 ? é : n");
    assert.equal(textAt(source, conditional.questionMark), "?");
    assert.match(textAt(source, engine.run(source).range), /^(1 )?\/( n)?$/);

    const { edits } = conditional.findings[0].fix;
    const fixed = edits.reduceRight(
      (all, { range, text }) => all.slice(0, range.begin) + text + all.slice(range.end),
      source,
    );
    assert.equal(engine.run(fixed).output, "A\n");
  }
});

test("one text is typed anew for another edition", () => {
  const source = 'boolean c = true; Object o = c ? "a" : 1;';
  assert.equal(engine.check(source).totals.errors, 0);
  assert.equal(engine.check(source, { java: 1.4 }).totals.errors, 1);
  assert.equal(engine.explainConditional(source, 0, { java: 4 }).compiles, false);
  assert.equal(engine.explainConditional(source, 0).compiles, true);
});

test("bad input is refused by name, and the engine goes on", () => {
  assert.throws(() => engine.explain({ second: "Integr", third: "int" }), refusal(/Integer/));
  assert.throws(() => engine.explain({ second: "int" }), refusal("third must be a string"));
  assert.throws(() => engine.grid({ context: "shout" }), refusal(/shout/));
  assert.throws(() => engine.grid({ java: "8" }), refusal(/java must be a whole number/));
  assert.throws(() => engine.check("1", { java: 0 }), refusal(/release/));
  assert.throws(() => engine.check(null), refusal("source must be a string"));
  assert.throws(() => engine.explainConditional("true ? 1 : 2", 1), refusal(/index 1: the source has 1/));
  assert.throws(() => engine.explainConditional("true ? 1 : 2", -1), refusal(/index must be a whole number/));
  assert.throws(() => engine.explainConditional("c ? mystery() : 2", 0), refusal(/mystery/));
  assert.throws(() => engine.decode("text"), refusal(/Uint8Array/));
  assert.equal(engine.explain({ second: "char", third: "int" }).type, "int");
});

test("nesting up to the limit fits the stack, and past it is refused", () => {
  const chain = (length) =>
    `int n = 499;\nSystem.out.println(${Array.from({ length }, (_, i) => `n == ${i} ? ${i} : `).join("")}-1);`;
  assert.equal(engine.check(chain(1150)).conditionals.length, 1150);
  assert.equal(engine.run(chain(500)).output, "499\n");
  assert.throws(() => engine.check(chain(5000)), refusal(/nest/));
  const parentheses = `${"(".repeat(1150)}true ? 1 : 2.0${")".repeat(1150)}`;
  assert.equal(engine.run(parentheses).output, "1.0\n");
});

test("a source of over 2 MB is analysed", () => {
  const method = (i) =>
    `  long m${i}(boolean c, int a, long b) { return c ? a : b; } // ${"padding ".repeat(120)}\n`;
  const source = `class Big {\n${Array.from({ length: 2200 }, (_, i) => method(i)).join("")}}`;
  assert.ok(source.length > 2 << 20);
  const { conditionals } = engine.check(source);
  assert.equal(conditionals.filter(({ type }) => type === "long").length, 2200);
});
