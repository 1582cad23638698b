// The engine's side of the comparisons of whole programs with javac and the JVM.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { tool } from "../support/paths.mjs";

/** Each reply has a `status`, `output`, `message`, `line`, `exception` and the `type` of the conditional on `c`. */
export async function runInEngine(sources, java = 17) {
  const running = promisify(execFile)(tool("run_programs"), { maxBuffer: 1 << 30 });
  running.child.stdin.end(sources.map((source) => `${JSON.stringify({ source, java })}\n`).join(""));
  const { stdout } = await running;
  return stdout
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}
