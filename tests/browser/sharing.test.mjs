// Copying a case, its citations, and embedding it.

import assert from "node:assert/strict";
import { test } from "node:test";
import { runPrograms } from "../oracle/java.mjs";
import { hostSite, loaded, useSite } from "./harness.mjs";
import { click, clipboard, control, go, SMALL, wheel } from "./playground.mjs";

const site = useSite();

async function copyFromTheEnd(page, id) {
  await wheel(page, [700, 400], 0, 10_000);
  await click(page, id);
  return clipboard(page);
}

test("a case", async (t) => {
  const page = await site.open(t, "", SMALL);

  await t.test("cites the JLS and CERT with links", async () => {
    const target = (name) => page.getByRole("link", { name, exact: true }).first().getAttribute("href");
    assert.match(await target("JLS 15.25.2"), /^https:\/\/docs\.oracle\.com\/.*#jls-15\.25\.2$/);
    assert.match(await target("CERT rule 10"), /^https:.*exp55-j/i);
  });

  await t.test("is copied as Markdown with its link", async () => {
    const markdown = await copyFromTheEnd(page, "copy-markdown");
    assert.match(markdown, /```java\n/);
    assert.ok(markdown.includes(`<${page.url()}>`));
  });

  await t.test("is copied as a Java program that prints what the page predicts", async () => {
    const [programs, predictions] = [[], []];
    for (const link of [
      "v=1&second=char%3D%27q%27&third=int%3D7&context=print",
      "v=1&second=Integer%3Dnull&third=2.5&context=print",
      "v=1&second=long%3D16777217&third=Float%3D0.5f&context=print",
    ]) {
      await go(page, link);
      programs.push(await copyFromTheEnd(page, "copy-java"));
      predictions.push(await page.locator("#explanation dl > :first-child dd code").allTextContents());
    }
    for (const [index, { output, error }] of (await runPrograms(programs)).entries()) {
      assert.equal(error, undefined);
      const lastWords = output
        .trim()
        .split("\n")
        .map((line) => line.split(" ").at(-1).replace("java.lang.", ""));
      assert.deepEqual(lastWords, predictions[index]);
    }
  });

  await t.test("is shown selected where the clipboard is refused", async () => {
    const session = await page.context().newCDPSession(page);
    const { targetInfo } = await session.send("Target.getTargetInfo");
    const refusal = { permission: { name: "clipboard-write" }, setting: "denied" };
    await (await site.browser.newBrowserCDPSession()).send("Browser.setPermission", {
      ...refusal,
      browserContextId: targetInfo.browserContextId,
    });
    await page.getByRole("button", { name: "Copy link" }).click();
    const area = page.getByRole("dialog").getByRole("textbox");
    const selected = await area.evaluate(
      (text) => document.activeElement === text && text.value.slice(text.selectionStart, text.selectionEnd),
    );
    assert.equal(selected, page.url());
    await page.keyboard.press("Escape");
    assert.equal(await page.getByRole("dialog").count(), 0);
  });
});

test("an embedded case is compact, leaves the history alone and leads to the whole page", async (t) => {
  const host = await hostSite();
  t.after(host.close);
  const frame =
    '<iframe width="520" height="420" src="./#v=1&second=char&third=int&context=print&embed=1"></iframe>';
  host.override = (file) => (file === "article.html" ? `<link rel="icon" href="data:,">${frame}` : undefined);
  const page = await site.open(t, "", { ...SMALL, host, wait: false });
  await page.goto(`${host.url}article.html`);
  const embedded = page.frames()[1];
  await loaded(embedded);

  assert.equal(await control(embedded, "grid").count(), 0);
  assert.equal(await embedded.locator("#stage").evaluate((stage) => stage.offsetHeight > 370), true);
  const entries = await page.evaluate(() => history.length);
  const { x, y } = await control(embedded, "step-toggle").boundingBox();
  await page.mouse.click(x + 10, y + 10);
  await embedded.waitForURL(/step=1/);
  assert.equal(await page.evaluate(() => history.length), entries);
  const full = await embedded.getByRole("link", { name: "Open in jternary" }).evaluate((link) => link.href);
  assert.equal(full, `${host.url}#v=1&second=char&third=int&context=print&step=1`);
});
