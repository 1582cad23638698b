// What the npm package exports, from browser.ts and node.ts alike.

import type { Jternary, LoadOptions } from "./types.js";

export * from "./types.js";

/** Starts an engine. */
export function load(options?: LoadOptions): Promise<Jternary>;
