// A standalone switch expression gets its type from all of its results at once (JLS 15.28.1).
import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { runPrograms, seededRandom } from "./java.mjs";
import { runInEngine } from "./programs.mjs";
import { compareTypes, engineTypes, javacTypes } from "./source-types.mjs";

const fields = `static byte b = 1; static short s = 2; static char ch = 'c'; static int i = 16777217;
  static long l = 5; static float f = 6; static double d = 7; static boolean z = true;
  static Byte B = 8; static Short S = 9; static Character C = 'C'; static Integer I = 11, none = null;
  static Long L = 12L; static Double D = 13.0; static Boolean Z = false; static Number N = 14; static Object O = "o";
  static List raw = List.of(); static List<String> names = List.of(); static List<?> any = List.of();
  static ArrayList<Integer> sizes = new ArrayList<>(); static final byte SMALL = 3;`;
const common = ["b", "s", "ch", "i", "l", "f", "B", "C", "I", "z", "65", "-1", "'a'", "null", '"s"'];
const all = [...common, ..."d S none L D Z N O raw names any sizes SMALL 300 70000 2.0 true".split(" ")];
const numbers = "b s ch B S C SMALL 65 -1 300 'a' i none f".split(" ");

const random = seededRandom(Number(process.env.JTERNARY_SEED ?? 15281));
const triples = common.flatMap((x) => common.flatMap((y) => common.map((z) => [x, y, z])));
const drawn = Array.from({ length: 1500 }, () => {
  const pool = random.pick([all, numbers, [random.pick(all), random.pick(all), "65"]]);
  return Array.from({ length: 1 + random.below(6) }, () => random.pick(pool));
}).filter((results) => results.some((result) => result !== "null"));

function switchOf(results) {
  const arms = results.map((result, index) => `${index === 0 ? "default" : `case ${index}`} -> ${result};`);
  return `switch (k) { ${arms.join(" ")} }`;
}

test("all triples of results, and longer lists, get javac's type", (t) => {
  const folder = mkdtempSync(join(tmpdir(), "jternary-switches-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const cases = [...triples.filter((results) => results.join() !== "null,null,null"), ...drawn];
  const lines = cases.map(
    (results, index) =>
      `void m${index}(boolean c, int k) { var r = ${switchOf(results)}; var same = c ? r : r; }`,
  );
  const path = join(folder, "Switches.java");
  writeFileSync(path, `import java.util.*; class Switches { ${fields}\n${lines.join("\n")}\n}`);
  const { total, typed, different, unknown, falseErrors, missedErrors } = compareTypes(
    javacTypes([path]),
    engineTypes([path]),
  );
  assert.deepEqual([...different, ...unknown, ...falseErrors, ...missedErrors], []);
  assert.deepEqual([total, typed], [cases.length, cases.length]);
});

test("each result has the JVM's value, alone and as the operand of a conditional", async () => {
  // javac 17 casts a result to the wrong wrapper where the conditional boxes the switch. javac 25 does not.
  const others = "b s ch i l f d 65 -1 I none".split(" ");
  const methods = drawn.slice(0, 300).map((results, index) => {
    const value = index % 2 ? switchOf(results) : `k >= 0 ? ${switchOf(results)} : ${random.pick(others)}`;
    return `static void m${index}() { for (int k = 0; k < ${results.length}; k++)
      try { ${index % 4 ? "var" : "Object"} r = ${value}; System.out.println("${index} " + r); }
      catch (NullPointerException e) { System.out.println("${index} throws"); } }`;
  });
  const source = `import java.util.*; public class Main { ${fields}\n${methods.join("\n")}
    public static void main(String[] args) { ${methods.map((_, index) => `m${index}();`).join(" ")} } }`;
  const [[reply], [verdict]] = await Promise.all([runInEngine([source]), runPrograms([source])]);
  assert.deepEqual([verdict.error, reply.status], [undefined, "finished"], reply.message);
  const printed = reply.output.split("\n");
  verdict.output.split("\n").forEach((line, index) => {
    assert.equal(
      printed[index],
      line,
      `${printed[index]} for ${line} in ${methods[Number.parseInt(line, 10)]}`,
    );
  });
});
