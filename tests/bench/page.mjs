// The page's size, start, clicks, idle frames and memory, in headless Chromium at 1440 × 900.

import { execFileSync } from "node:child_process";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import { DESKTOP, drawn, hostSite, launchChromium, loaded } from "../browser/harness.mjs";
import { countFrames, gzippedSize, idleActivity, skipRasterising } from "../browser/probes.mjs";
import { seededRandom } from "../oracle/java.mjs";
import { root } from "../support/paths.mjs";

const STARTS = 11;
const CLICKS = 60;
const SELECTIONS = 10_000;

function percentile(values, fraction) {
  return values.toSorted((a, b) => a - b)[Math.floor(fraction * (values.length - 1))];
}

function buildEmptyPage() {
  execFileSync(join(root, "dev"), ["make", "wasm", "empty_page"], { stdio: ["ignore", "ignore", "inherit"] });
  const folder = join(root, "build/wasm");
  copyFileSync(join(root, "tests/bench/page_baseline/index.html"), join(folder, "index.html"));
  return folder;
}

async function withPage(browser, host, init, use) {
  const context = await browser.newContext({ ...DESKTOP, serviceWorkers: "block" });
  const page = await context.newPage();
  for (const script of [init].flat()) await page.addInitScript(script);
  await page.goto(host.url);
  const result = await use(page);
  await context.close();
  return result;
}

/** Reading a pixel waits for the frame to be rasterised. The microtask runs once the page's script is done. */
function timeFirstFrame() {
  const { prototype } = WebGL2RenderingContext;
  const { drawElements } = prototype;
  window.firstFrame = new Promise((done) => {
    prototype.drawElements = function (...args) {
      prototype.drawElements = drawElements;
      this.drawElements(...args);
      queueMicrotask(() => {
        this.readPixels(0, 0, 1, 1, this.RGBA, this.UNSIGNED_BYTE, new Uint8Array(4));
        done(performance.now());
      });
    };
  });
}

/** The two take turns, each time with empty caches. */
async function measureStarts(browser, hosts) {
  const times = hosts.map(() => []);
  for (let round = 0; round < STARTS; round++) {
    for (const [index, host] of hosts.entries()) {
      times[index].push(await withPage(browser, host, timeFirstFrame, (page) => page.evaluate("firstFrame")));
    }
  }
  return times.map((all) => percentile(all, 0.5));
}

/** The renderer's first call, `activeTexture`, marks the moment at which the draw data is complete. */
function timeClicks() {
  Object.assign(window, { toDrawData: [], toEnd: [] });
  let start;
  const begin = () => {
    start = performance.now();
  };
  const end = () => {
    window.toEnd.push(performance.now() - start);
    start = undefined;
  };
  addEventListener("pointerup", begin, true);
  addEventListener("pointerup", end);
  const { activeTexture } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.activeTexture = function (unit) {
    if (start) window.toDrawData[window.toEnd.length] ??= performance.now() - start;
    activeTexture.call(this, unit);
  };
}

async function measureClicks(page) {
  await loaded(page);
  const grid = await page.locator('[data-control="grid"]').boundingBox();
  const random = seededRandom(1);
  for (let click = 0; click < CLICKS; click++) {
    await page.mouse.move(grid.x + random.next() * grid.width, grid.y + random.next() * grid.height);
    await page.mouse.down();
    await drawn(page);
    await page.mouse.up();
    await drawn(page);
  }
  return page.evaluate(() => ({ toDrawData: window.toDrawData, toEnd: window.toEnd }));
}

function watchMemory() {
  const { instantiateStreaming } = WebAssembly;
  WebAssembly.instantiateStreaming = async (...args) => {
    const result = await instantiateStreaming(...args);
    window.memory = Object.values(result.instance.exports).find((part) => part instanceof WebAssembly.Memory);
    return result;
  };
}

/** Snakes through the whole grid and back with the arrow keys. */
async function select(count) {
  const row = (key) => Array(19).fill(key);
  const down = Array(10).fill([...row("ArrowRight"), "ArrowDown", ...row("ArrowLeft"), "ArrowDown"]);
  const keys = [...down.flat().slice(0, -1), ...row("ArrowUp")];
  for (let index = 0; index < count; index++) {
    window.pressed = (window.pressed ?? -1) + 1;
    const key = keys[window.pressed % keys.length];
    document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    if (index % 250 === 0) await new Promise((done) => setTimeout(done));
  }
}

async function measureMemory(page) {
  await loaded(page);
  const session = await page.context().newCDPSession(page);
  const sample = async () => {
    await page.waitForTimeout(700);
    await session.send("HeapProfiler.collectGarbage");
    const { usedSize } = await session.send("Runtime.getHeapUsage");
    return { wasm: await page.evaluate("memory.buffer.byteLength"), script: usedSize };
  };
  await page.evaluate("location.hash = 'v=1&second=byte&third=byte&context=print'");
  await page.evaluate(select, 1000);
  const before = await sample();
  await page.evaluate(select, SELECTIONS);
  return [before, await sample()];
}

async function measureIdleFrames(page) {
  await loaded(page);
  await page.mouse.click(400, 400);
  await drawn(page);
  return idleActivity(page, 3000);
}

const [site, empty, browser] = await Promise.all([hostSite(), hostSite(buildEmptyPage()), launchChromium()]);
const idleFrames = await withPage(browser, site, countFrames, measureIdleFrames);
const size = gzippedSize(site.requests);
const [start, emptyStart] = await measureStarts(browser, [site, empty]);
const clicks = await withPage(browser, site, timeClicks, measureClicks);
const [before, after] = await withPage(browser, site, [skipRasterising, watchMemory], measureMemory);
const version = browser.version();
await browser.close();
site.close();
empty.close();

const spread = (times) =>
  `${percentile(times, 0.5).toFixed(1)} ms (95%: ${percentile(times, 0.95).toFixed(1)} ms)`;
const megabytes = (key) => [before, after].map((sample) => (sample[key] / 2 ** 20).toFixed(1)).join(" → ");
console.log(`| The page, in Chromium ${version} | Measured | Target |
|---|---|---|
| Download for the first view, gzipped | ${Math.round(size / 1000)} KB | under 430 KB |
| Navigation to first drawn grid, median of ${STARTS} | ${(start / emptyStart).toFixed(2)}× an empty Dear ImGui page (${Math.round(start)} ms against ${Math.round(emptyStart)} ms) | at most 1.5× |
| Click to the new frame's draw data, median of ${CLICKS} | ${spread(clicks.toDrawData)} | under 4 ms |
| The whole click, with WebGL calls, address and HTML | ${spread(clicks.toEnd)} | |
| Frames drawn in 3 idle seconds | ${idleFrames} | 0 |
| Memory before and after 10,000 selections | WebAssembly ${megabytes("wasm")} MB, JavaScript ${megabytes("script")} MB | no growth; under 64 MB |`);
