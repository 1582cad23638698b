// Assembles build/package, the content of the npm package. Run from the project's root:
//   build_package ENGINE.js SITE

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { build } from "esbuild";

const OUT = "build/package";
const NOTICES = "THIRD-PARTY-NOTICES.txt";

const [engine, site] = process.argv.slice(2);
if (!engine || !site) throw new Error("build_package needs the engine's loader and the site");

const wasm = engine.replace(/\.js$/, ".wasm");

rmSync(OUT, { recursive: true, force: true });
const common = {
  outdir: OUT,
  bundle: true,
  // Otherwise comments would name the folders of the machine that built it.
  minifyWhitespace: true,
  format: "esm",
  target: "es2022",
  alias: { "jternary:engine": resolve(engine) },
} as const;
await build({
  ...common,
  entryPoints: {
    browser: "web/api/browser.ts",
    node: "web/api/node.ts",
    playground: "web/tools/playground_command.ts",
  },
  splitting: true,
  chunkNames: "shared",
  external: ["node:*"],
});
await build({
  ...common,
  entryPoints: ["web/api/development.ts"],
  define: { ENGINE_WASM: JSON.stringify(readFileSync(wasm, "base64")) },
});
const declare = [
  "--ignoreConfig",
  "--declaration",
  "--emitDeclarationOnly",
  "--target",
  "es2022",
  "--outDir",
  OUT,
];
execFileSync("node_modules/.bin/tsc", [...declare, "web/api/types.ts"], { stdio: "inherit" });
cpSync("web/api/package.d.ts", join(OUT, "index.d.ts"));
cpSync(wasm, join(OUT, "engine.wasm"));
cpSync(site, join(OUT, "site"), { recursive: true });
cpSync(join(site, NOTICES), join(OUT, NOTICES));
