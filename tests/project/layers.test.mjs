import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../support/paths.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");

const linksOf = new Map(
  [...read("core/CMakeLists.txt").matchAll(/^jternary_library\((\w+)(.*)\)/gm)].map(([, folder, links]) => [
    folder,
    links.match(/(?<=jternary_)\w+/g) ?? [],
  ]),
);
const reachableFrom = (folder) => [folder, ...(linksOf.get(folder) ?? []).flatMap(reachableFrom)];

const includes = [...linksOf.keys()].flatMap((folder) =>
  readdirSync(join(root, "core", folder), { recursive: true })
    .filter((name) => /\.(h|cpp)$/.test(name))
    .flatMap((name) =>
      [...read(`core/${folder}/${name}`).matchAll(/^#include [<"](.*)[>"]/gm)].map(([, header]) => ({
        folder,
        name,
        header,
      })),
    ),
);

test("a folder of the core includes only folders below it", () => {
  const own = includes.filter(({ header }) => /^(core|ui|web|tests)\//.test(header));
  assert.ok(own.length > 100);
  const isBelow = ({ folder, header }) =>
    reachableFrom(folder).some((lower) => header.startsWith(`core/${lower}/`));
  assert.deepEqual(
    own.filter((include) => !isBelow(include)),
    [],
  );
});

test("the core has no user interface, files or console", () => {
  const forbidden = /^(imgui|emscripten|GLFW|iostream|fstream|filesystem|unistd)/;
  assert.deepEqual(
    includes.filter(({ header }) => forbidden.test(header)),
    [],
  );
});
