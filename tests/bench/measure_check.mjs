import { spawnSync } from "node:child_process";
import { tool } from "../support/paths.mjs";

/** The wall time and peak memory of `jternary check`. */
export function measureCheck(args) {
  const command = ["-q", "-f", "%e %M", tool("jternary"), "check", ...args];
  const { status, error, stderr } = spawnSync("time", command, {
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0 && status !== 1) throw error ?? new Error(`jternary check exited with ${status}`);
  const [seconds, kilobytes] = stderr.trimEnd().split("\n").at(-1).split(" ").map(Number);
  return { seconds, megabytes: Math.round(kilobytes / 1024) };
}
