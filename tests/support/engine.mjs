import { readFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "./paths.mjs";

/** The JavaScript API, from source, over the built engine. JTERNARY_WASM_PRESET names another build than `wasm`. */
export async function loadEngine() {
  const folder = join(root, "build", process.env.JTERNARY_WASM_PRESET ?? "wasm");
  const { outputFiles } = await build({
    entryPoints: [join(root, "web/api/browser.ts")],
    alias: { "jternary:engine": join(folder, "engine.js") },
    bundle: true,
    format: "esm",
    write: false,
  });
  const api = await import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
  return api.load({ wasm: readFileSync(join(folder, "engine.wasm")) });
}
