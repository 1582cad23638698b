import assert from "node:assert/strict";

import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { fileURLToPath } from "node:url";
import { seededRandom } from "./java.mjs";
import { assertNone, differencesFromJava } from "./scenarios.mjs";

const tableFile = (name) => fileURLToPath(new URL(`../../assets/class-table/${name}`, import.meta.url));
const table = readFileSync(tableFile("hierarchy.txt"), "utf8");

/** The table only supplies names to try; javac says what they mean. */
function publicClasses(java) {
  const classes = table.split("\n").flatMap((line) => {
    const [name, packageName, flags = "", signature = ""] = line.split(" ");
    const release = /^[ciera][fbn]*(\d*)$/.exec(flags)?.[1];
    // SwitchBootstraps is a preview API in JDK 17.
    if (release === undefined || Number(release) > java || name === "SwitchBootstraps") return [];
    const parameters = signature.startsWith("<")
      ? signature.slice(0, signature.search(/(?<!;)>(?!;)|;>(?!;)/) + 1)
      : "";
    return {
      name: `${packageName}.${name}`,
      packageName,
      count: parameters.match(/(?<=<|;|:[ot@])[A-Z][A-Z_]*:/g)?.length ?? 0,
      hasSupertypes: signature.length > parameters.length + 1,
      isBounded: /:[^o]/.test(parameters),
    };
  });
  return classes.sort((a, b) => (a.name < b.name ? -1 : 1));
}

function randomPairs(seed, count, java) {
  const { pick, chance } = seededRandom(seed);
  const all = publicClasses(java);
  const generic = all.filter((info) => info.count > 0 && info.hasSupertypes);
  const simple = [
    "String",
    "Integer",
    "Long",
    "Number",
    "Object",
    "CharSequence",
    "int[]",
    "List<String>",
    "Set<Long>",
  ];
  const argument = () => pick(["", "", "", "? extends ", "? super "]) + pick(simple);
  const use = (info, suffix) => {
    const typeArguments = Array.from({ length: info.count }, () =>
      info.isBounded || chance(0.1) ? "?" : argument(),
    );
    return `${info.name}${info.count > 0 && chance(0.9) ? `<${typeArguments.join(", ")}>` : ""}${suffix}`;
  };
  return Array.from({ length: count }, () => {
    const first = pick(pick([all, generic]));
    // Neighbours share supertypes, which two classes picked at random seldom do.
    const neighbours = (first.count > 0 ? generic : all).filter(
      (info) => info.packageName === first.packageName,
    );
    const second = chance(0.7) && neighbours.length > 0 ? pick(neighbours) : pick(all);
    const [left, right] = pick([
      ...Array(12).fill(["", ""]),
      ["[]", "[]"],
      ["[]", "[]"],
      ["[]", ""],
      ["[][]", "[]"],
    ]);
    return [use(first, left), use(second, right)];
  });
}

const seed = Number(process.env.JTERNARY_SEED ?? 4104);

describe("library types", { concurrency: 2 }, () => {
  for (const [java, count] of [
    [17, 3000],
    [7, 500],
  ]) {
    test(`lub of ${count} pairs is javac's in Java ${java}`, async () => {
      const pairs = randomPairs(seed, count, java);
      assertNone(
        await differencesFromJava(pairs.map(([a, b]) => ({ second: `${a}=null`, third: `${b}=null`, java }))),
      );
    });
  }

  test("javac's departures from the JLS are followed", async () => {
    const cast = (from, to) => ({ second: `${from}=null`, third: "null", context: `cast:${to}` });
    assertNone(
      await differencesFromJava([
        ...[
          ["java.util.concurrent.ScheduledFuture", "java.nio.file.FileVisitOption"],
          ["Map<Integer, ? super Object>", "Map<Object, ? super Object>"],
        ].map(([second, third]) => ({ second: `${second}=null`, third: `${third}=null` })),
        cast("EnumSet<?>", "AbstractSet<Long>"),
        cast("Stack<? super CharSequence>", "Set<int[]>"),
        cast("Stack<? super CharSequence>", "List<int[]>"),
        cast("java.lang.constant.ConstantDesc", "javax.crypto.Cipher"),
        cast("java.lang.constant.ClassDesc", "Runnable"),
        cast("java.lang.constant.ClassDesc[]", "Runnable[]"),
      ]),
    );
  });

  test("assignments and casts between them compile where javac's do", async () => {
    const scenarios = randomPairs(seed + 1, 2000, 17).flatMap(([from, to]) =>
      ["assign", "cast"].map((kind) => ({ second: `${from}=null`, third: "null", context: `${kind}:${to}` })),
    );
    assertNone(await differencesFromJava(scenarios));
  });
});
