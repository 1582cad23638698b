// Runs the built `jternary` as a user would.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { tool } from "../support/paths.mjs";

export function jternary(args, options = {}) {
  const result = spawnSync(tool("jternary"), args, {
    encoding: "utf8",
    maxBuffer: 1 << 28,
    timeout: 120_000,
    ...options,
  });
  // A call that is refused may exit before its input is written. Its status and output are still there.
  if (result.error && result.error.code !== "EPIPE") throw result.error;
  return result;
}

/** A temporary folder with these files, by relative path. It is removed after the test. */
export function folderWith(t, files) {
  const folder = mkdtempSync(join(tmpdir(), "jternary-cli-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function checkSource(source, options = []) {
  return JSON.parse(jternary(["check", "--json", ...options, "-"], { input: source }).stdout);
}

/** Each finding with its conditional's file and line. */
export function findingsOf(report) {
  return report.conditionals.flatMap(({ file, line, findings }) =>
    findings.map((finding) => ({ file, line, ...finding })),
  );
}

export const isGrave = (finding) => finding.severity !== "note";

/** What `--fix` makes of a text. */
export function fixedByCommand(source, ...options) {
  const { stdout, stderr } = jternary(["check", "--fix", ...options, "-"], { input: source });
  if (stderr.includes("is left as it is")) throw new Error(stderr);
  return stdout;
}

/** Makes the fixes of these findings, leaving out any that overlaps an earlier one. */
export function withFixes(source, findings) {
  const bytes = Buffer.from(source);
  const pieces = [];
  let copied = 0;
  const fixes = findings
    .flatMap(({ fix }) => fix ?? [])
    .sort((a, b) => a.edits[0].range.begin - b.edits[0].range.begin);
  for (const { edits } of fixes) {
    if (edits[0].range.begin < copied) continue;
    for (const { range, text } of edits) {
      pieces.push(bytes.subarray(copied, range.begin), Buffer.from(text));
      copied = range.end;
    }
  }
  return Buffer.concat([...pieces, bytes.subarray(copied)]).toString();
}
