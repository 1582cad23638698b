import type { Store } from "../store";
import type { Canvas } from "../wasm";

/** What the sources of input need of the canvas view. */
export interface Surface {
  readonly canvas: Canvas;
  readonly store: Store;
  isShown(): boolean;
  /** CSS pixels in one unit of the canvas. */
  zoom(): number;
  drawSoon(): void;
  drawNow(): void;
}
