// Sets the analysis of Java files against javac's Tree API, conditional by conditional.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { tool } from "../support/paths.mjs";
import { canonicalType } from "./types.mjs";

const javacTypesSource = fileURLToPath(new URL("JavacTypes.java", import.meta.url));

function run(command, args, paths) {
  const text = execFileSync(command, args, { input: paths.join("\n"), encoding: "utf8", maxBuffer: 1 << 30 });
  return text
    .split("\n")
    .filter(Boolean)
    .map((line) => {
      const [file, position, kind, text] = line.split("\t");
      return { file, line: Number.parseInt(position, 10), place: `${file}:${position}`, kind, text };
    });
}

export function javaFilesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".java") && !name.endsWith("module-info.java"))
    .map((name) => join(folder, name))
    .sort();
}

/** Unpacks paths such as `java.base/java/util` from the src.zip of this JDK, or of the one on the PATH. */
export function unpackJdkSources(paths, folder, jdk) {
  const javac = (jdk ? [join(jdk, "bin")] : process.env.PATH.split(delimiter))
    .map((entry) => join(entry, "javac"))
    .find(existsSync);
  const archive = javac && join(dirname(realpathSync(javac)), "..", "lib", "src.zip");
  if (!archive || !existsSync(archive))
    throw new Error("The JDK's src.zip is missing. Install openjdk-17-source.");
  execFileSync("jar", ["xf", archive, ...paths], { cwd: folder });
}

/** Entries whose `kind` is `type`, `call`, `error` or `milliseconds`. */
export function javacTypes(
  paths,
  options = [],
  jvmOptions = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"],
) {
  const exports = ["code", "tree", "util"].map(
    (name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`,
  );
  return run("java", [...jvmOptions, "-Xss16m", ...exports, javacTypesSource, ...options], paths);
}

/** Entries whose `kind` is `type`, `call`, `unknown`, `error` or `syntax`. Files that are `apart` do not see each other. */
export function engineTypes(paths, { release = 17, grouping = "together", coverage = "everything" } = {}) {
  return run(tool("type_conditionals"), [`${release}`, grouping, coverage], paths);
}

/** Each list holds one line of text for each case. A line on which javac finds an error has no type to compare. */
export function compareTypes(javac, engine) {
  const lineOf = ({ file, line }) => `${file}:${line}`;
  const isError = ({ kind }) => kind === "error" || kind === "syntax";
  const refused = new Set(javac.filter(isError).map(lineOf));
  const reported = new Set(engine.filter(isError).map(lineOf));
  const answers = new Map(engine.filter((entry) => !isError(entry)).map((entry) => [entry.place, entry]));
  const result = { total: 0, typed: 0, unknown: [], different: [] };
  for (const expected of javac.filter((entry) => entry.kind === "type" && !refused.has(lineOf(entry)))) {
    const answer = answers.get(expected.place) ?? { text: "not found" };
    result.total++;
    if (answer.kind === "unknown") result.unknown.push(`${expected.place} ${answer.text}`);
    else if (canonicalType(answer.text) === canonicalType(expected.text)) result.typed++;
    else result.different.push(`${expected.place} is ${expected.text}, not ${answer.text}`);
  }
  // Calls show the member lookup and inference that few conditionals reach.
  const calls = javac.filter((entry) => entry.kind === "call" && !refused.has(lineOf(entry)));
  const typedCalls = calls.filter((entry) => answers.has(entry.place));
  result.typedCalls = typedCalls.length / calls.length;
  result.differentCalls = typedCalls
    .filter(
      ({ place, text }) =>
        text !== answers.get(place).text && canonicalType(text) !== canonicalType(answers.get(place).text),
    )
    .map(({ place, text }) => `${place} is ${text}, not ${answers.get(place).text}`);
  result.falseErrors = engine
    .filter((entry) => isError(entry) && !refused.has(lineOf(entry)))
    .map((entry) => `${entry.place} ${entry.text}`);
  result.missedErrors = [...refused].filter((line) => !reported.has(line));
  return result;
}
