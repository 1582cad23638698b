// The npm package in Node, whose fetch reads no files.

import { readFile } from "node:fs/promises";
import { load as loadFrom } from "./browser";
import type { Jternary, LoadOptions } from "./types";

export * from "./types";

export async function load({ wasm }: LoadOptions = {}): Promise<Jternary> {
  return loadFrom({ wasm: wasm ?? (await readFile(new URL("./engine.wasm", import.meta.url))) });
}
