import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/paths.mjs";

const examples = JSON.parse(readFileSync(join(root, "assets/examples.json"), "utf8"));

const linked = examples
  .filter(({ link }) => link)
  .map(({ id, link }) => {
    const { java = 17, ...keys } = Object.fromEntries(new URLSearchParams(link));
    return { id, ...keys, java: Number(java) };
  });

export const exampleScenarios = linked.filter(({ view }) => view === undefined);
export const exampleConversions = linked.filter(({ view }) => view === "conversions");
