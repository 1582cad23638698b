// Sets the types that `jternary check` prints against javac's, for what only the command can be given.
import { jternary } from "../cli/command.mjs";
import { compareTypes, javacTypes } from "./source-types.mjs";

const withoutPackages = (type) => type.replace(/\b([a-z][a-z0-9_]*\.)+(?=[A-Z])/g, "");

/** As compareTypes, for conditionals only, with javac's own errors and what the command wrote to stderr. */
export function compareChecked(paths, checkOptions, javacOptions) {
  const { stdout, stderr } = jternary(["check", "--json", "--java", "17", ...checkOptions, ...paths]);
  const { conditionals, problems } = JSON.parse(stdout);
  const entry = ({ file, line, column }, kind, text) => ({
    file,
    line,
    place: `${file}:${line}:${column}`,
    kind,
    text,
  });
  const engine = [
    ...conditionals.map((it) => entry(it, it.type ? "type" : "unknown", it.type ?? it.unknownReason)),
    ...conditionals.flatMap((it) =>
      it.findings
        .filter(({ severity }) => severity === "error")
        .map(({ message }) => entry(it, "error", message)),
    ),
    ...problems.map((problem) => entry(problem, "error", problem.message)),
  ];
  const javac = javacTypes(paths, javacOptions)
    .filter(({ kind }) => kind !== "call")
    .map((found) => ({ ...found, text: withoutPackages(found.text) }));
  const { total, typed, unknown, different, falseErrors, missedErrors } = compareTypes(javac, engine);
  return { total, typed, faults: { unknown, different, falseErrors, missedErrors, stderr } };
}

export const noFaults = { unknown: [], different: [], falseErrors: [], missedErrors: [], stderr: "" };
