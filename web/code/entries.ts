import type { Assumption, Conditional, Finding, Problem, Range, Report, Severity } from "../api/types";
import { mergeAssumptions } from "./assumptions";

interface Place {
  range: Range;
  line: number;
  anchor: number;
  severity: Severity | undefined;
}

export interface ConditionalEntry extends Place {
  /** In the report. */
  index: number;
  /** What the code alone says of it. */
  declared: Conditional;
  /** What the reader assumed, and the likeliest types for what is then still unknown. */
  assumed: Assumption[];
  /** As it is with `assumed`. */
  conditional: Conditional;
}

/** A line of the list: a conditional, or an error elsewhere. */
export type Entry = ConditionalEntry | (Place & { problem: Problem });

const GRAVITY: Record<Severity, number> = { error: 2, warning: 1, note: 0 };

export function isGrave({ severity }: { severity?: Severity }): boolean {
  return severity === "error" || severity === "warning";
}

function isAmong(findings: Finding[], { rule, range }: Finding): boolean {
  return findings.some((other) => other.rule === rule && other.range.begin === range.begin);
}

export function restsOnAssumption(finding: Finding, { declared }: ConditionalEntry): boolean {
  return !isAmong(declared.findings, finding);
}

function withLikeliestWhatIf(conditional: Conditional): Pick<ConditionalEntry, "assumed" | "conditional"> {
  const { assumed = [], whatIf: [likeliest] = [] } = conditional;
  if (!likeliest) return { assumed, conditional };
  const { type, nullPlaces } = likeliest;
  const certain = conditional.findings.filter((finding) => !isAmong(likeliest.findings, finding));
  const findings = [...certain, ...likeliest.findings].sort(
    (a, b) => GRAVITY[b.severity] - GRAVITY[a.severity],
  );
  return {
    assumed: mergeAssumptions(assumed, likeliest.assume),
    conditional: { ...conditional, type, findings, nullPlaces },
  };
}

/**
 * In the order of their anchors: the `?`, or where the error begins.
 * `withAssumptions` is the report on the same text with what the reader assumed.
 */
export function entriesOf({ conditionals, problems }: Report, withAssumptions: Report | undefined): Entry[] {
  const entries: Entry[] = conditionals.map((declared, index) => {
    const { range, line, questionMark } = declared;
    const shown = withLikeliestWhatIf(withAssumptions?.conditionals[index] ?? declared);
    const severity = shown.conditional.findings[0]?.severity;
    return { range, line, anchor: questionMark.begin, severity, index, declared, ...shown };
  });
  for (const problem of problems) {
    const { range, line } = problem;
    entries.push({ range, line, anchor: range.begin, severity: "error", problem });
  }
  return entries.sort((a, b) => a.anchor - b.anchor);
}

export function innermostAt(entries: Entry[], position: number): Entry | undefined {
  const size = ({ range }: Entry) => range.end - range.begin;
  return entries
    .filter(({ range }) => range.begin <= position && position <= range.end)
    .sort((a, b) => size(a) - size(b))[0];
}

export function nearest(entries: Entry[], position: number): Entry | undefined {
  const distance = ({ anchor }: Entry) => Math.abs(anchor - position);
  return entries.reduce(
    (best, entry) => (best && distance(best) <= distance(entry) ? best : entry),
    entries[0],
  );
}

/** What to show first: a conditional that the JVM names, else one with a warning or an error. */
export function mostTelling(entries: Entry[]): Entry | undefined {
  const conditionals = entries.filter((entry) => "conditional" in entry);
  const grave = conditionals.filter(isGrave);
  return (
    conditionals.find(({ declared }) => declared.reportedNull) ??
    grave.find(({ assumed }) => assumed.length === 0) ??
    grave[0] ??
    conditionals[0] ??
    entries[0]
  );
}

/** The link's `at`. An error has no number. */
export function numberOf(entry: Entry | undefined): number {
  return entry && "index" in entry ? entry.index + 1 : 0;
}

export function entryNumbered(entries: Entry[], at: number): Entry | undefined {
  return (at > 0 && entries.find((entry) => numberOf(entry) === at)) || mostTelling(entries);
}
