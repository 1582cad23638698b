// Asks a JDK about its library, through DescribeJdk.java.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Module {
  name: string;
  /** Those that it requires transitively. */
  required: string[];
  packages: string[];
}

/** Signatures name a class as `{java/util/Map$Entry}`. */
export interface DescribedClass {
  name: string;
  flags: string;
  typeParameters: string;
  supertypes: string[];
  permitted: string[];
  members: string[];
}

/** One release's classes, by binary name. */
export type Library = Map<string, DescribedClass>;

const words = (text = "") => text.split(" ").filter(Boolean);
export const classIn = (signature: string) =>
  signature.slice(signature.indexOf("{") + 1, signature.indexOf("}"));

function ask(java: string, question: string, input = ""): string[][] {
  const source = fileURLToPath(new URL("DescribeJdk.java", import.meta.url));
  const options = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", source, question];
  return execFileSync(java, options, { input, encoding: "utf8", maxBuffer: 1 << 28 })
    .split("\n")
    .filter(Boolean)
    .map((line) => line.split("\t"));
}

export function describeModules(java: string): Module[] {
  return ask(java, "modules").map(([name = "", required, packages]) => ({
    name,
    required: words(required),
    packages: words(packages),
  }));
}

export function describeLibrary(java: string, release: number, packages: string[]): Library {
  const classes = ask(java, `${release}`, packages.join("\n")).map(
    ([name = "", flags = "", typeParameters = "", supertypes, permitted, members]) => ({
      name: classIn(name),
      flags,
      typeParameters,
      supertypes: words(supertypes),
      permitted: words(permitted).map(classIn),
      members: words(members),
    }),
  );
  return new Map(classes.map((described) => [described.name, described]));
}
