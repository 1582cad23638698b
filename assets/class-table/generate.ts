// Writes the tables that README.md describes. Usage: npx tsx generate.ts JDK_25 JDK_17
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { classIn, type DescribedClass, describeLibrary, describeModules } from "./describe";
import { ancestorsIn, History, isHidden, newestRelease, olderJdk, oldestRelease } from "./history";
import { nameInPackage, type Part, packageOf, parts, shortener } from "./names";

const [newer, older] = process.argv.slice(2).map((home) => join(home, "bin/java"));
if (!newer || !older) throw new Error(`Name the folders of JDK ${newestRelease} and JDK ${olderJdk}.`);

const modules = describeModules(newer);
const packages = modules.flatMap((module) => module.packages);
const releases = Array.from({ length: newestRelease - oldestRelease + 1 }, (_, i) => oldestRelease + i);
// The newer JDK has no --release 7, and the tests can ask only the older one.
const history = new History(
  new Map(
    releases.map((release) => [
      release,
      describeLibrary(release <= olderJdk ? older : newer, release, packages),
    ]),
  ),
);
const library = history.newest;

/** Hidden final classes with the same supertypes are alike to a cast, so one stands for all. */
function tellingSubclasses({ permitted }: DescribedClass): string[] {
  const shapeOf = (name: string) => {
    const subclass = library.get(name);
    const isPlain =
      subclass && isHidden(subclass) && subclass.flags.includes("f") && subclass.supertypes.length === 1;
    return isPlain ? "" : name;
  };
  return permitted.filter(
    (name, index) => permitted.findIndex((other) => shapeOf(other) === shapeOf(name)) === index,
  );
}

/** A public class goes by its module, and a hidden one with the first class that mentions it. */
function assignParts(): Map<string, Part> {
  const assigned = new Map<string, Part>();
  const assign = (name: string, part: Part) => {
    const described = library.get(name);
    if (!described || assigned.has(name)) return;
    assigned.set(name, part);
    const header = described.typeParameters + described.supertypes.join("");
    for (const [, mentioned = ""] of header.matchAll(/\{(.*?)\}/g)) assign(mentioned, part);
    for (const subclass of tellingSubclasses(described)) assign(subclass, part);
    if (described.flags.includes("n")) assign(name.slice(0, name.lastIndexOf("$")), part);
  };
  for (const part of parts) {
    // The page has little use for the class-file API, which is a quarter of java.base's tables.
    const own =
      modules
        .find((module) => module.name === part)
        ?.packages.filter((name) => !name.startsWith("java.lang.classfile")) ?? packages;
    for (const described of library.values()) {
      const outermost = library.get(described.name.replace(/\$.*/, ""));
      const isReachable = outermost && !isHidden(outermost) && isVisible(described);
      if (isReachable && own.includes(packageOf(described.name))) assign(described.name, part);
    }
  }
  return assigned;
}

/** A hidden class that no sealed one lists is a protected member class, or part of a header. */
const permittedAnywhere = new Set([...library.values()].flatMap((described) => described.permitted));
const isVisible = (described: DescribedClass) =>
  !isHidden(described) || !permittedAnywhere.has(described.name);

const partOf = assignParts();
const shorten = shortener(partOf);
const inherited = new Set(
  [...library.values()].filter(isVisible).flatMap((described) => ancestorsIn(library, described.name)),
);

function headerLine(described: DescribedClass): string {
  const { name } = described;
  const closed = history.closed(described);
  const supertypes = history
    .supertypes(name)
    .map((text) => `${history.gained(name, classIn(text)) ?? ""}${text}`);
  const words = [
    nameInPackage(name),
    packageOf(name),
    `${described.flags}${history.added(described) ?? ""}${closed ? `/${closed}` : ""}`,
    shorten(described.typeParameters + supertypes.join(""), name),
    ...tellingSubclasses(described).map((subclass) => shorten(`{${subclass}}`, name)),
  ];
  return words.join(" ").trim();
}

function membersLine({ name: owner }: DescribedClass): string {
  const members = history.members(owner).map(({ text, added, last }) => {
    const [, flags = "", name = "", signature = ""] = /^([!#~^*]*)([^<(:]*)(.*)/.exec(text) ?? [];
    return {
      prefix: `${added ?? ""}${last ? `-${last}` : ""}${flags}`,
      name,
      signature: shorten(signature, owner),
    };
  });
  const fields = members.filter(({ signature }) => signature.startsWith(":"));
  const key = ({ name, signature }: (typeof members)[number]) => `${name} ${signature}`;
  const methods = members
    .filter((member) => !fields.includes(member))
    .sort((a, b) => (key(a) < key(b) ? -1 : 1));
  const words = [
    ...fields.map(({ prefix, name, signature }) => prefix + name + signature),
    ...methods.map(
      ({ prefix, name, signature }, i) => prefix + (name === methods[i - 1]?.name ? "" : name) + signature,
    ),
  ];
  return [packageOf(owner), nameInPackage(owner), ...(words.length > 0 ? words : ["-"])].join(" ");
}

function write(name: string, lines: string[]) {
  const path = fileURLToPath(new URL(name, import.meta.url));
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    ["# Generated; the README.md of class-table describes the format.", ...lines.sort(), ""].join("\n"),
  );
}

for (const part of parts) {
  const classes = [...library.values()].filter(({ name }) => partOf.get(name) === part);
  write(`${part}/hierarchy.txt`, classes.map(headerLine));
  write(`${part}/members.txt`, classes.filter(({ name }) => inherited.has(name)).map(membersLine));
}
write(
  "modules.txt",
  modules
    .map(({ name, required, packages }) =>
      [name, ...required.map((other) => `+${other}`), ...packages].join(" "),
    )
    .filter((line) => line.includes(" ")),
);
