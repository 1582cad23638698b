import type { Conditional, Problem, Range, Report, Severity } from "../api/types";

/** A line of the list: a conditional with its index in the report, or an error elsewhere. */
export type Entry = { range: Range; line: number; anchor: number; severity: Severity | undefined } & (
  | { conditional: Conditional; index: number }
  | { problem: Problem }
);

/** In the order of their anchors: the `?`, or where the error begins. */
export function entriesOf({ conditionals, problems }: Report): Entry[] {
  const entries: Entry[] = conditionals.map((conditional, index) => {
    const { range, line, questionMark, findings } = conditional;
    return { range, line, anchor: questionMark.begin, severity: findings[0]?.severity, conditional, index };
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

/** What to show first: a conditional with a warning or an error, if there is one. */
export function mostTelling(entries: Entry[]): Entry | undefined {
  const conditionals = entries.filter((entry) => "conditional" in entry);
  return (
    conditionals.find(({ severity }) => severity && severity !== "note") ?? conditionals[0] ?? entries[0]
  );
}
