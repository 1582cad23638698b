// The tables hold every release. Read for one that JDK 17 knows, they must be what its compiler sees.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { tsImport } from "tsx/esm/api";
import { checkSource } from "../cli/command.mjs";
import { root } from "../support/paths.mjs";
import { askEngine, assertNone } from "./scenarios.mjs";

const folder = join(root, "assets/class-table");
const load = (name) => tsImport(join(folder, name), import.meta.url);
const { describeLibrary } = await load("describe.ts");
const { ancestorsIn, isHidden } = await load("history.ts");
const { parts, shortener } = await load("names.ts");

const linesOf = (...path) =>
  readFileSync(join(folder, ...path), "utf8")
    .split("\n")
    .slice(1, -1)
    .map((line) => line.split(" "));
const binaryName = (packageName, name) => `${packageName.replaceAll(".", "/")}/${name.replaceAll(".", "$")}`;

const tables = new Map();
for (const part of parts) {
  for (const [name, packageName, flags, signature = ""] of linesOf(part, "hierarchy.txt")) {
    tables.set(binaryName(packageName, name), {
      part,
      flags,
      signature,
      added: Number(/^\D+?(\d+)/.exec(flags.split("/")[0])?.[1] ?? 0),
    });
  }
  for (const [packageName, name, ...words] of linesOf(part, "members.txt")) {
    tables.get(binaryName(packageName, name)).members = words.filter((word) => word !== "-");
  }
}
const shorten = shortener(new Map([...tables].map(([name, { part }]) => [name, part])));
const longNames = new Map([...tables.keys()].map((name) => [shorten(`{${name}}`, ""), name]));
const packages = linesOf("modules.txt").flatMap((words) => words.slice(1).filter((word) => word[0] !== "+"));

function membersIn(release, name) {
  let methodName = "";
  return tables.get(name).members.flatMap((word) => {
    const [, first, last = 25, flags, written, signature] = /^(\d*)(?:-(\d+))?([!#~^*]*)([^<(:]*)(.*)/.exec(
      word,
    );
    const isField = signature.startsWith(":");
    if (!isField) methodName = written || methodName;
    return Number(first) <= release && release <= Number(last)
      ? [flags + (isField ? written : methodName) + signature]
      : [];
  });
}

function ancestorsInTables(release, name) {
  let header = tables.get(name).signature;
  while (header.includes("<")) header = header.replace(/<[^<>]*>/g, "");
  const supertypes = [...header.matchAll(/(\d*)L(.*?);/g)].filter(([, gained]) => Number(gained) <= release);
  return [name, ...supertypes.flatMap(([, , short]) => ancestorsInTables(release, longNames.get(short)))];
}

for (const release of [17, 7]) {
  test(`the tables have the classes, supertypes and members of Java ${release}`, () => {
    const library = describeLibrary("java", release, packages);
    const differences = [];
    const compare = (what, ours, theirs) => {
      const [left, right] = [new Set(ours), new Set(theirs)];
      differences.push(
        ...[...left].filter((item) => !right.has(item)).map((item) => `${what} lacked ${item}`),
      );
      differences.push(...[...right].filter((item) => !left.has(item)).map((item) => `${what} had ${item}`));
    };
    // Classes and supertypes that JDK 25 has dropped are not in the tables.
    const isKept = (name, ancestor) => ancestorsInTables(25, name).includes(ancestor);
    const isPublic = (name) => tables.has(name) && !tables.get(name).flags.includes("h");
    const isOurs = (name) => isPublic(name) && tables.get(name).added <= release;
    const isTheirs = (name) => isPublic(name) && library.has(name) && !isHidden(library.get(name));
    const names = [...library.keys()].filter(isTheirs);
    compare("The library", [...tables.keys()].filter(isOurs), names);
    for (const name of names) {
      compare(
        name,
        membersIn(release, name),
        library.get(name).members.map((member) => shorten(member, name)),
      );
      compare(
        name,
        ancestorsInTables(release, name).filter(isOurs),
        ancestorsIn(library, name).filter((ancestor) => isTheirs(ancestor) && isKept(name, ancestor)),
      );
    }
    assertNone(differences);
    assert.ok(names.length > 3400, `${names.length} classes`);
  });
}

test("the source of an older JDK is typed, though its classes have since gained interfaces", () => {
  const source = `package java.util; public abstract class ArrayList<E> extends AbstractList<E> implements List<E> {
    private long count(List<?> other) { return isEmpty() ? count(this) : 0; } }
    abstract class AbstractList<E> extends AbstractCollection<E> implements List<E> {}
    abstract class AbstractCollection<E> implements Collection<E> {}`;
  assert.equal(checkSource(source).conditionals[0].type, "long");
});

test("a hidden class of an older JDK extends the source's class, not the table's later one", () => {
  const source = `package java.lang.invoke;
    class DirectMethodHandle { static class Special extends DirectMethodHandle {} }
    class DelegatingMethodHandle {}
    class MethodHandleImpl {
      static class AsVarargsCollector extends DelegatingMethodHandle {}
      DirectMethodHandle direct = new DirectMethodHandle.Special();
      DelegatingMethodHandle delegating = new AsVarargsCollector();
    }`;
  assert.deepEqual(checkSource(source, ["--java", "17"]).problems, []);
});

test("a simple name keeps the meaning that it had when only java.base was known", () => {
  const meanings = {
    Date: "java.util.Date",
    Timestamp: "java.security.Timestamp",
    Signature: "java.security.Signature",
    List: "java.util.List",
    State: "java.lang.Thread.State",
    ResultSet: "java.sql.ResultSet",
    HttpClient: "java.net.http.HttpClient",
  };
  const answers = askEngine(Object.entries(meanings).map(([second, third]) => ({ second, third })));
  assert.deepEqual(
    answers.map(({ rule }) => rule),
    answers.map(() => "same-type"),
  );
});

test("--java picks the members, and the command knows every module", () => {
  const typeIn = (java, operand) =>
    checkSource(`java.util.List<Long> list; var x = true ? ${operand} : null;`, ["--java", java])
      .conditionals[0].type;
  assert.deepEqual(
    ["17", "21", "8"].map((java) => typeIn(java, "list.getFirst()")),
    [null, "Long", "Long"],
  );
  assert.deepEqual(
    ["17", "8"].map((java) => typeIn(java, "new Thread().countStackFrames()")),
    ["Integer", null],
  );
  assert.equal(typeIn("8", "new javax.swing.JComboBox<Byte>().getItemAt(0)"), "Byte");
});
