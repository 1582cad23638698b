import assert from "node:assert/strict";
import { test } from "node:test";
import { isSameText, runCases, seededRandom } from "./java.mjs";
import { runInEngine } from "./programs.mjs";
import { randomCase, sharedMembers } from "./random-programs.mjs";

const seed = Number(process.env.JTERNARY_SEED ?? 1);

function differenceOf(reply, verdict) {
  if (verdict.error)
    return reply.status === "compile-error" ? undefined : `not "${reply.message}" but ${verdict.error}`;
  if (reply.status !== "finished") return `javac accepts it, but: ${reply.message}`;
  if (reply.type !== verdict.type) return `the type is ${verdict.type}, not ${reply.type}`;
  const expected = (verdict.whenTrue + verdict.whenFalse).replace(/Cases\d+/g, "Main");
  return isSameText(reply.output, expected) ? undefined : `the JVM prints\n${expected}not\n${reply.output}`;
}

for (const [release, count] of [
  [17, 2400],
  [7, 600],
]) {
  test(`${count} random programs agree with javac ${release} and the JVM (seed ${seed})`, async () => {
    const random = seededRandom(seed + release);
    const lines = Array.from({ length: count }, (_, index) => randomCase(random, index, release));
    const programs = lines.map(
      (line, index) =>
        `class Main { ${sharedMembers}\n${line}\npublic static void main(String[] args) { case${index}(true); case${index}(false); } }`,
    );
    const [replies, verdicts] = await Promise.all([
      runInEngine(programs, release),
      runCases(lines, sharedMembers, release),
    ]);
    const differences = lines.flatMap((line, index) => {
      const difference = differenceOf(replies[index], verdicts[index]);
      return difference ? [`${line}\n${difference}`] : [];
    });
    differences.sort((a, b) => a.length - b.length);
    assert.ok(
      differences.length === 0,
      `${differences.length} differ:\n${differences.slice(0, 12).join("\n\n")}`,
    );

    const share = (has) => verdicts.filter(has).length / count;
    const rejected = share((verdict) => verdict.error);
    assert.ok(rejected > 0.04 && rejected < 0.25, `javac rejects ${rejected} of them`);
    for (const thrown of ["NullPointerException", "ArithmeticException"]) {
      assert.ok(
        share((verdict) => `${verdict.whenTrue}${verdict.whenFalse}`.includes(thrown)) > 0,
        `none throws ${thrown}`,
      );
    }
  });
}
