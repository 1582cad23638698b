// Types of the JDK for the compilers to judge.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/paths.mjs";
import { seededRandom } from "./java.mjs";

const table = (part) => readFileSync(join(root, "assets/class-table", part, "hierarchy.txt"), "utf8");

/** Previews of Java 17 or 25, and names that scenarios.mjs would take for constants. */
const leftOut =
  /[A-Z]_|^(SwitchBootstraps|StableValue|StructuredTaskScope|StructureViolation|PEM|DEREncodable)/;

/** The table only supplies names to try; javac says what they mean. */
export function publicClasses(java, parts = ["java.base", "java.sql"]) {
  const classes = parts
    .map(table)
    .join("")
    .split("\n")
    .flatMap((line) => {
      const [name, packageName, flags = "", signature = "", ...permitted] = line.split(" ");
      const [, release, closed = 0] = /^[ciera][fbn]*(\d*)(?:\/(\d+))?$/.exec(flags) ?? [];
      if (
        release === undefined ||
        Number(release) > java ||
        leftOut.test(name) ||
        packageName === "jdk.incubator.vector"
      )
        return [];
      const parameters = signature.startsWith("<")
        ? signature.slice(0, signature.search(/(?<!;)>(?!;)|;>(?!;)/) + 1)
        : "";
      return {
        name: `${packageName}.${name}`,
        packageName,
        count: parameters.match(/(?<=<|;|:[ot@])[A-Z][A-Z_]*:/g)?.length ?? 0,
        hasSupertypes: signature.length > parameters.length + 1,
        isSealed: permitted.length > 0 && Number(closed) <= java,
        isBounded: /:[^o]/.test(parameters),
      };
    });
  return classes.sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function randomPairs(seed, count, all) {
  const { pick, chance } = seededRandom(seed);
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

export const lubOf = ([second, third]) => ({ second: `${second}=null`, third: `${third}=null` });
export const conversionOf = (kind, [from, to]) => ({
  second: `${from}=null`,
  third: "null",
  context: `${kind}:${to}`,
});
