// The Grid, Conversions and Examples views under the mouse.

import assert from "node:assert/strict";
import { test } from "node:test";
import { drawn, useSite } from "./harness.mjs";
import {
  assertState,
  centerOf,
  click,
  clipboard,
  colorAt,
  control,
  explanation,
  field,
  findCells,
  go,
  palette,
  pixels,
  SMALL,
  share,
  titled,
  type,
  wheel,
} from "./playground.mjs";

const site = useSite();
const [BYTE, SHORT, CHAR, INT, INTEGER, CONSTANT, DOUBLE] = [0, 2, 4, 6, 7, 8, 13];

test("the whole grid stands beside the explanation at 1440 × 900", async (t) => {
  const page = await site.open(t);
  const colors = await palette(page);
  const cells = await findCells(page, 20);

  await t.test("a first visit opens on a surprise", async () => {
    assert.equal(cells.columns, 20);
    assert.equal(await page.title(), "c ? char : int is int · jternary");
    assert.match(await explanation(page), /prints 65.*prints A/s);
    assert.equal(await colorAt(page, cells.at(CHAR, INT)), colors["accent-fill"]);
  });

  await t.test("hovering shows a tooltip", async () => {
    const [x, y] = cells.at(SHORT, BYTE + 9);
    await page.mouse.move(x, y);
    await drawn(page);
    assert.ok((await pixels(page, { x, y, width: 1, height: 30 })).includes(colors["tooltip-fill"]));
  });

  await t.test("a click selects a cell, and Back and Forward retrace it", async () => {
    await page.mouse.click(...cells.at(INTEGER, DOUBLE));
    await assertState(page, { second: "Integer", third: "double", context: "print" });
    assert.match(await explanation(page), /NullPointerException/);
    assert.equal(await colorAt(page, cells.at(INTEGER, DOUBLE)), colors["accent-fill"]);
    await page.goBack();
    await titled(page, "c ? char : int");
    await page.goForward();
    await titled(page, "c ? Integer : double is double");
  });

  await t.test("the copied link opens the same view in a fresh browser", async (inner) => {
    const link = await share(page, "Copy link");
    await page.getByRole("status").getByText("Link copied").waitFor();
    assert.equal(link, `${site.host.url}#v=1&second=Integer&third=double&context=print`);
    const fresh = await site.open(inner, link.split("#")[1]);
    assert.equal(await explanation(fresh), await explanation(page));
    assert.equal(await colorAt(fresh, cells.at(INTEGER, DOUBLE)), colors["accent-fill"]);
  });

  await t.test("the legend lights up the cells of a rule", async () => {
    await click(page, "legend-byte-short");
    await assertState(page, { rule: "byte-short" });
    assert.equal(await colorAt(page, cells.at(BYTE, SHORT)), colors["pink-fill"]);
    assert.equal(await colorAt(page, cells.at(BYTE, INT)), colors.page);
    await click(page, "legend-byte-short");
    assert.equal(await colorAt(page, cells.at(BYTE, INT)), colors["blue-fill"]);
  });

  await t.test("the constant decides its cells: 127 fits a byte and 128 does not", async () => {
    await page.mouse.click(...cells.at(BYTE, CONSTANT));
    await type(page, "constant", "127");
    await titled(page, "c ? byte : 127 is byte");
    assert.equal(await colorAt(page, cells.at(CONSTANT, BYTE)), colors["green-fill"]);
    await type(page, "constant", "128");
    await titled(page, "c ? byte : 128 is int");
    assert.equal(await colorAt(page, cells.at(CONSTANT, BYTE)), colors["blue-fill"]);
  });

  await t.test("a filter leaves fewer cells", async () => {
    await click(page, "choose-Primitives");
    await assertState(page, { show: "primitives" });
    assert.equal((await findCells(page, 9)).columns, 9);
  });

  await t.test("the Conversions view shows the whole of each table", async () => {
    await page.getByRole("link", { name: "Conversions" }).click();
    await click(page, "choose-Casting");
    const conversions = await findCells(page, 19);
    assert.equal(conversions.columns, 19);
    await page.mouse.click(...conversions.at(6, 0));
    await assertState(page, { view: "conversions", from: "double", to: "byte", kind: "cast" });
    await type(page, "from-value", "300.7");
    assert.match(await explanation(page), /\b44\b/);
    await click(page, "choose-Assignment");
    assert.match(await explanation(page), /does not compile/);
  });
});

test("the explanation", async (t) => {
  const page = await site.open(t, "v=1&second=char&third=int", SMALL);
  const cell = (row, column) => page.locator("#text-table tbody tr").nth(row).locator("td").nth(column);

  await t.test("follows an edited value", async () => {
    await type(page, "second-value", "'z'");
    await assertState(page, { second: "char='z'" });
    assert.match(await explanation(page), /\b122\b/);
  });

  await t.test("follows the context, as the grid's marks do", async () => {
    await cell(CHAR, INT).filter({ hasText: "changes value" }).waitFor({ state: "attached" });
    await field(page, "context").selectOption("assign");
    await type(page, "target", "long");
    await assertState(page, { context: "assign:long" });
    await cell(CHAR, INT).filter({ hasNotText: "changes value" }).waitFor({ state: "attached" });
    await type(page, "target", "byte");
    assert.match(await page.title(), /does not compile/);
    await field(page, "context").selectOption("call");
    await type(page, "target", "char|int");
    assert.match(await explanation(page), /m\(int\).*m\(char\)/s);
  });

  await t.test("scrolls by what the wheel says, to a fix that can be copied", async () => {
    await go(page, "v=1&second=char&third=int&context=print");
    const [, before] = await centerOf(page, "fold-rules");
    await wheel(page, [700, 400], 0, 100);
    assert.equal((await centerOf(page, "fold-rules"))[1], before - 100);
    await click(page, "copy-fix-1");
    assert.equal(await clipboard(page), await page.locator("#explanation .fix pre").first().textContent());
  });

  await t.test("names a mistyped type and keeps the text", async () => {
    await go(page, "v=1&second=long&third=int");
    await type(page, "second", "Integr");
    assert.match(await page.locator("#announcer").textContent(), /did you mean Integer\?/);
    assert.equal(await field(page, "second").getAttribute("aria-invalid"), "true");
    assert.equal(await field(page, "second").inputValue(), "Integr");
    await assertState(page, { second: "long" });
  });

  await t.test("covers an added type, which gets a row and a column", async () => {
    await type(page, "new-row", "List<String>");
    await type(page, "third", "Set<String>");
    await titled(page, "c ? List<String> : Set<String> is Collection<String>");
    await cell(20, 21).filter({ hasText: "Collection" }).waitFor({ state: "attached" });
    await click(page, "remove-0");
    await assertState(page, { second: "Object", extra: undefined });
  });

  await t.test("changes with the edition, as the grid does", async () => {
    await go(page, "v=1&second=Integer&third=int");
    assert.match(await explanation(page), /Java 1\.4/);
    await page.getByLabel("Java edition").selectOption("4");
    assert.match(await page.title(), /does not compile/);
    await cell(INTEGER, INT).filter({ hasText: "does not compile" }).waitFor({ state: "attached" });
  });
});

test("the grid scrolls under fixed headers", async (t) => {
  const page = await site.open(t, "v=1&second=byte&third=byte", SMALL);
  const box = await control(page, "grid").boundingBox();
  const rowHeader = [box.x - 60, box.y + 14];
  const accent = (await palette(page))["accent-fill"];
  await wheel(page, [box.x + 300, box.y + 200], 2000, 0);
  assert.equal(await colorAt(page, rowHeader), accent);
  await wheel(page, [box.x + 300, box.y + 200], 0, 2000);
  await page.mouse.click(box.x + box.width - 20, box.y + box.height - 20);
  await assertState(page, { second: "Object", third: "Object" });
});

test("the largest grid is drawn to its last cell on a large screen", async (t) => {
  const extra = Array.from({ length: 12 }, (_, index) => index).join("|");
  const page = await site.open(t, `v=1&second=11&third=11&extra=${extra}`, {
    viewport: { width: 2200, height: 898 },
  });
  const { x, y, width, height } = await control(page, "grid").boundingBox();
  assert.equal(await colorAt(page, [x + width - 6, y + height - 4]), (await palette(page))["accent-fill"]);
});
