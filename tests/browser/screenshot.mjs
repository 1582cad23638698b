// Retakes the README's picture from build/site: node tests/browser/screenshot.mjs

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../support/paths.mjs";
import { drawn, findOnPath, hostSite, launchChromium, loaded } from "./harness.mjs";
import { LAPTOP } from "./playground.mjs";

const path = join(root, "docs/images/playground.png");
const pngquant = findOnPath("pngquant");
const [host, browser] = await Promise.all([hostSite(), launchChromium()]);
const page = await browser.newPage({ ...LAPTOP, colorScheme: "light", serviceWorkers: "block" });
await page.goto(`${host.url}#example=integer-becomes-double`);
await loaded(page);
await drawn(page);
await page.screenshot({ path });
await browser.close();
host.close();
execFileSync(pngquant, ["--force", "--nofs", "--strip", "--output", path, path]);
