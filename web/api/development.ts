// The npm package under a bundler's development server, which moves the script and leaves engine.wasm behind.

import { Engine } from "./engine";
import type { Jternary, LoadOptions } from "./types";

/** engine.wasm in base64, from web/tools/build_package.ts. */
declare const ENGINE_WASM: string;

export * from "./types";

export async function load({ wasm }: LoadOptions = {}): Promise<Jternary> {
  const bytes = wasm ?? Uint8Array.from(atob(ENGINE_WASM), (char) => char.charCodeAt(0));
  return Engine.start(await WebAssembly.compile(bytes as BufferSource));
}
