// The npm package in browsers and workers.

import { compileFrom } from "./download";
import { Engine } from "./engine";
import type { Jternary, LoadOptions } from "./types";

export * from "./types";

export async function load({ wasm }: LoadOptions = {}): Promise<Jternary> {
  if (wasm) return Engine.start(await WebAssembly.compile(wasm as BufferSource));
  return Engine.start(await compileFrom(new URL("./engine.wasm", import.meta.url)));
}
