// What the tests of the Code view share.

import { deflateRawSync, inflateRawSync } from "node:zlib";
import { drawn } from "./harness.mjs";

export const pack = (text) => deflateRawSync(text).toString("base64url");
export const linkTo = (text) => `v=1&view=code&code=${pack(text)}`;

/** The text that an address carries, read without the page's help. Empty if there is none. */
export function codeIn(address) {
  const code = new URLSearchParams(new URL(address).hash.slice(1)).get("code");
  return code === null ? "" : inflateRawSync(Buffer.from(code, "base64url")).toString();
}

/** Waits until all that is shown is about the present text. */
export async function analysed(page) {
  await page.waitForSelector("#code-view:not([aria-busy]) #code-summary:not(:empty)");
}

export async function openCode(site, t, text, options) {
  const page = await site.open(t, text === undefined ? "v=1&view=code" : linkTo(text), options);
  await analysed(page);
  return page;
}

/** The editor may draw the lines of a new text a frame later. */
export async function editorText(page) {
  await drawn(page);
  return (await page.locator(".cm-line").allTextContents()).join("\n");
}

export const rows = (page) => page.locator("#code-list [role=option]").allTextContents();
export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const shows = (page, selector, text) =>
  page.locator(selector).filter({ hasText: text }).first().waitFor();

export async function replaceText(page, text) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+a");
  await page.keyboard.insertText(text);
  // Only the lines near the caret are rendered.
  await shows(page, ".cm-content", text.trimEnd().split("\n").at(-1).slice(-40));
  await analysed(page);
}

/** Returns what the code printed. */
export async function run(page) {
  await press(page, "Run");
  await page.getByRole("button", { name: "Run", exact: true }).waitFor();
  return (await page.locator("#code-output pre").allTextContents()).join("");
}

/** Through the clipboard and the keyboard, into whatever has the focus. */
export async function paste(page, text) {
  await page.evaluate((it) => navigator.clipboard.writeText(it), text);
  await page.keyboard.press("ControlOrMeta+v");
}
