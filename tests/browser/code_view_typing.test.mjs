// Nothing typed is lost, however soon the reader leaves.

import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { analysed, codeIn, editorText, openCode, press, shows } from "./code_view.mjs";
import { ownHost, useSite } from "./harness.mjs";
import { field, SMALL } from "./playground.mjs";

const site = useSite();
const START = "Object o = true ? 1 : 2.0; // ";
/** More keys than the address takes without slowing down. */
const KEYS = "abcdefghij".repeat(7);

/** Notes each write of the address in `window.writes`, and refuses as Safari does. */
function limitAsSafari() {
  window.writes = [];
  for (const method of ["pushState", "replaceState"]) {
    const write = history[method].bind(history);
    history[method] = (...input) => {
      window.writes.push(performance.now());
      if (window.writes.at(-101) > performance.now() - 30_000) throw new DOMException("", "SecurityError");
      write(...input);
    };
  }
}

async function typeAtTheEnd(page, keys) {
  await page.locator(".cm-content").focus();
  await page.keyboard.press("Control+End");
  await page.keyboard.type(keys, { delay: 5 });
}

const tab = (page, name) => page.getByRole("link", { name, exact: true });

test("typed code survives a reload, another view, and Back and Forward", async (t) => {
  const host = await ownHost(t);
  // Slow enough that the address is written while the reload is under way.
  host.override = (file) => (file === "index.html" ? setTimeout(800) : undefined);
  const page = await openCode(site, t, START, { ...SMALL, host, init: limitAsSafari });
  let typed = START;
  const leaveBy = async (leave) => {
    await typeAtTheEnd(page, KEYS);
    typed += KEYS;
    await leave();
    await shows(page, ".cm-content", typed);
    await page.waitForURL((url) => codeIn(url) === typed);
    assert.ok(await page.evaluate(() => window.writes.length <= 100));
  };
  await leaveBy(() => page.reload());
  await leaveBy(async () => {
    await tab(page, "Examples").click();
    await page.reload();
    await page.goBack();
  });
  await leaveBy(async () => {
    await page.goBack();
    await page.waitForFunction(
      (it) => !document.querySelector(".cm-content").textContent.includes(it),
      typed,
    );
    await page.goForward();
  });
});

test("the address keeps up while the keys go on", async (t) => {
  const page = await openCode(site, t, START, SMALL);
  await typeAtTheEnd(page, KEYS);
  for (let left = 200; !codeIn(page.url()).includes("!"); left--) {
    assert.ok(left > 0, "the address was never written");
    await page.keyboard.type("!", { delay: 50 });
  }
});

test("a long text, which is packed only now and then, survives too", async (t) => {
  const long = `${"// Nothing but a comment, and é.\n".repeat(3000)}${START}`;
  const page = await openCode(site, t, long, SMALL);
  await typeAtTheEnd(page, "last");
  await page.reload();
  await page.waitForURL((url) => codeIn(url) === `${long}last`);
});

test("a field's text survives a reload, and so does that of the paste box", async (t) => {
  const page = await site.open(t, "v=1&second=long&third=int&text=1", SMALL);
  await page.locator("#paste-box").pressSequentially("c ? 1");
  await field(page, "third").fill("0");
  await page.keyboard.type("+1".repeat(50));
  await page.reload();
  assert.equal(await field(page, "third").inputValue(), `0${"+1".repeat(50)}`);
  assert.equal(await page.inputValue("#paste-box"), "c ? 1");
});

test("more clicks than Safari allows writes still end at the right address", async (t) => {
  const page = await openCode(site, t, START, { ...SMALL, init: limitAsSafari });
  await page.clock.install();
  await page.$eval("#edition", (select) => {
    for (let i = 0; i <= 150; i++) {
      select.value = i === 150 ? "4" : `${7 + (i % 2)}`;
      select.dispatchEvent(new Event("change"));
    }
  });
  assert.ok(await page.evaluate(() => window.writes.length <= 100));
  await page.clock.fastForward(31_000);
  await page.waitForURL(/java=4/);
});

test("Ctrl+Z works straight after Apply fix", async (t) => {
  const text = "Integer i = 1;\nObject o = i > 0 ? i : 2.0;";
  const page = await openCode(site, t, text, SMALL);
  await page.getByRole("button", { name: "Apply fix" }).first().click();
  const fixed = await editorText(page);
  assert.notEqual(fixed, text);
  await page.keyboard.press("Control+z");
  assert.equal(await editorText(page), text);
  await page.keyboard.press("Control+Shift+Z");
  await analysed(page);
  assert.equal(await editorText(page), fixed);
  await press(page, "Undo");
  assert.equal(await editorText(page), text);
});
