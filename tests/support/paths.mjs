import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** `jternary`, or a program of tests/tools. JTERNARY_PRESET names another build than `native`. */
export function tool(name) {
  const build = join(root, "build", process.env.JTERNARY_PRESET ?? "native");
  const path = join(build, name === "jternary" ? "" : "tests", name);
  if (!existsSync(path)) throw new Error(`${path} is not built. Run ./dev test.`);
  return path;
}
