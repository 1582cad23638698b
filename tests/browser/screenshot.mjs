// Retakes the README's picture from build/site: node tests/browser/screenshot.mjs

import { join } from "node:path";
import { root } from "../support/paths.mjs";
import { DESKTOP, drawn, hostSite, launchChromium, loaded } from "./harness.mjs";

const [host, browser] = await Promise.all([hostSite(), launchChromium()]);
const page = await browser.newPage({ ...DESKTOP, colorScheme: "light", serviceWorkers: "block" });
await page.goto(host.url);
await loaded(page);
await drawn(page);
await page.screenshot({ path: join(root, "docs/images/playground.png") });
await browser.close();
host.close();
