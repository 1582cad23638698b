// How long the WebAssembly engine takes to parse, type and check a file, and how that grows with its size.

import assert from "node:assert/strict";
import { loadEngine } from "../support/engine.mjs";

const ROUNDS = 41;

/** 25 lines with 4 conditionals, some forty times as many a line as java.base has. */
const section = (n) => `  private final Map<String, Integer> stock${n} = new HashMap<>();

  /** Sums what is in stock. */
  public long total${n}(List<String> names, boolean strict) {
    long total = 0;
    for (String name : names) {
      if (name.isEmpty() || name.startsWith("#")) {
        continue;
      }
      Integer count = strict ? stock${n}.get(name) : 0;
      total += Math.max(count, ${n});
    }
    return total > 100 ? total - 1 : names.size();
  }

  public String label${n}(Order order) {
    StringBuilder text = new StringBuilder();
    text.append(order.name()).append(order.count() == 1 ? " item" : " items");
    order.tags().stream()
        .map(tag -> tag.length() > 8 ? tag.substring(0, 8) : tag)
        .forEach(text::append);
    return text.toString();
  }


`;

function sourceOf(lines) {
  const sections = Array.from({ length: lines / 25 }, (_, n) => section(n)).join("");
  return `import java.util.*;\nclass Shop {\n  record Order(String name, int count, List<String> tags) {}\n${sections}}\n`;
}

const engine = await loadEngine();
let edits = 0;

/** Each round has a new text, as after a keystroke, so nothing is reused from the last. */
function milliseconds(source, lines) {
  const start = performance.now();
  const { totals } = engine.check(`${source}// ${edits++}`);
  const elapsed = performance.now() - start;
  assert.deepEqual([totals.conditionals, totals.unknownTypes, totals.problems], [(lines / 25) * 4, 0, 0]);
  return elapsed;
}

const sizes = [200, 2000].map((lines) => ({ lines, source: sourceOf(lines), times: [] }));
const first = milliseconds(sizes[0].source, 200);
for (let round = 0; round < ROUNDS; round++) {
  for (const { lines, source, times } of sizes) times.push(milliseconds(source, lines));
}
const [small, large] = sizes.map(({ times }) => times.sort((a, b) => a - b)[ROUNDS >> 1]);

console.log(`| Analysis in WebAssembly, median of ${ROUNDS} | Measured | Target |
|---|---|---|
| 200 lines, 32 conditionals | ${small.toFixed(1)} ms | under 10 ms |
| 2,000 lines, 320 conditionals | ${large.toFixed(1)} ms, ${(large / small).toFixed(1)}× | about 10× |
| The very first call, which also reads the class tables | ${first.toFixed(0)} ms | |`);
