// One question to the engine against one to javac: both kept warm, and both as whole processes.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { primitives, wrappers } from "../oracle/scenarios.mjs";
import { root, tool } from "../support/paths.mjs";

const operands = [...primitives, ...wrappers, "String", "Object"];
const folder = mkdtempSync(join(tmpdir(), "jternary-bench-"));
const output = (command, ...args) => execFileSync(command, args, { encoding: "utf8", stdio: "pipe" });
const numbersIn = (text) => text.trim().split(" ").map(Number);

/** hyperfine starts a process far more cheaply than Node does. */
function medianMilliseconds(rounds, ...command) {
  const report = join(folder, "times.json");
  const line = command.map((word) => `'${word}'`).join(" ");
  output("hyperfine", "--shell=none", "--warmup=2", `--runs=${rounds}`, `--export-json=${report}`, line);
  return JSON.parse(readFileSync(report, "utf8")).results[0].median * 1000;
}

function row(name, ours, theirs) {
  const shown = (time) => (time < 1 ? `${(time * 1000).toFixed(0)} µs` : `${time.toFixed(1)} ms`);
  return `| ${name} | ${shown(ours)} | ${shown(theirs)} | ${(theirs / ours).toFixed(0)}× |`;
}

output(join(root, "dev"), "make", "wasm", "time_questions");
const sources = operands.flatMap((second) =>
  operands.map((third) => `class One { void f(boolean c, ${second} a, ${third} b) { var r = c ? a : b; } }`),
);
const [javac] = numbersIn(output("java", join(root, "tests/bench/WarmJavac.java"), ...sources));
const native = numbersIn(output(tool("time_questions"), ...operands));
const wasm = numbersIn(output(process.execPath, join(root, "build/wasm/time_questions.cjs"), ...operands));

const program = join(folder, "One.java");
writeFileSync(
  program,
  "class One { public static void main(String[] args) { char a = 'A'; int b = 0; System.out.println(args.length == 0 ? a : b); } }",
);
const java = medianMilliseconds(9, "java", program);
const command = medianMilliseconds(101, tool("jternary"), "explain", "--context", "print", "char", "int");
rmSync(folder, { recursive: true });

console.log(`| One question (target 100×) | jternary | Java | Faster by |
|---|---|---|---|
${row("Native: type, both values and if/else", native[0], javac)}
${row("Native: the same with steps, fixes and editions", native[1], javac)}
${row("WebAssembly: type, both values and if/else", wasm[0], javac)}
${row("WebAssembly: the same with steps, fixes and editions", wasm[1], javac)}
${row("`jternary explain` against `java One.java`", command, java)}`);
