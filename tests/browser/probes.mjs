// Scripts to run before the page's own, which watch it from outside, and the size of what it fetched.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { siteFolder } from "./harness.mjs";

/** Counts WebGL draw calls in `window.drawCalls` and animation frames asked for in `window.frameRequests`. */
export function countFrames() {
  Object.assign(window, { drawCalls: 0, frameRequests: 0 });
  const { drawElements } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawElements = function (...args) {
    window.drawCalls++;
    drawElements.apply(this, args);
  };
  const request = requestAnimationFrame;
  window.requestAnimationFrame = (callback) => {
    window.frameRequests++;
    return request(callback);
  };
}

/** For a test that looks at no pixel: without a GPU, drawing them is most of its time. */
export function skipRasterising() {
  for (const name of ["drawElements", "bufferData", "bufferSubData", "flush"])
    WebGL2RenderingContext.prototype[name] = () => {};
}

/** What a page with `countFrames` draws or asks to draw when left alone for a while. */
export function idleActivity(page, milliseconds) {
  return page.evaluate(async (time) => {
    const count = () => window.drawCalls + window.frameRequests;
    const before = count();
    await new Promise((done) => setTimeout(done, time));
    return count() - before;
  }, milliseconds);
}

export function gzippedSize(files, folder = siteFolder) {
  return [...new Set(files)].reduce(
    (sum, file) => sum + gzipSync(readFileSync(join(folder, file))).length,
    0,
  );
}
