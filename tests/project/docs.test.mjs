import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "../support/paths.mjs";

const pages = readdirSync(join(root, "docs"), { recursive: true }).filter((name) => name.endsWith(".md"));
const paths = [join(root, "README.md"), ...pages.map((name) => join(root, "docs", name))];
const proseOf = (path) => readFileSync(path, "utf8").replace(/^```[\s\S]*?^```/gm, "");

const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const links = paths.flatMap((page) =>
  [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, file, anchor]) => ({
    page,
    target: file ? join(dirname(page), file) : page,
    anchor,
  })),
);

test("every link in the docs leads somewhere", () => {
  const leadsSomewhere = ({ target, anchor }) =>
    existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
  assert.deepEqual(
    links.filter((link) => !leadsSomewhere(link)),
    [],
  );
});

test("every page is linked", () => {
  assert.deepEqual(
    paths.slice(1).filter((path) => !links.some(({ target }) => target === path)),
    [],
  );
});
