// What the analysis adds to the editor: underlines, the type beside each line, and the selected conditional.

import type { Diagnostic } from "@codemirror/lint";
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Fix, Range, RunResult, Severity } from "../api/types";
import { h } from "../shell/dom";
import { branchSummary } from "./branches_taken";
import { type Entry, restsOnAssumption } from "./entries";
import { hasAssumedType, shortened, typeLabel, withCode } from "./words";

const MOST_TYPES_A_LINE = 3;
const LONGEST_TYPE = 24;
const LONGEST_BRANCH = 60;

/** Decorations that follow the text as it is edited, until `set` replaces them. */
function layer() {
  const set = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, { changes, effects }) =>
      effects.find((effect) => effect.is(set))?.value ?? marks.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return { set, field };
}

export const typeLayer = layer();
export const selectionLayer = layer();

/** Types, and after a run the branches taken. The style sheet draws them, so they are never edited or copied. */
export function typeMarks(entries: Entry[], doc: Text, run: RunResult | undefined): DecorationSet {
  const byLine = new Map<number, string[]>();
  for (const entry of entries) {
    if (!("conditional" in entry)) continue;
    const { from } = doc.lineAt(entry.anchor);
    const types = byLine.get(from) ?? [];
    const type = shortened(typeLabel(entry), LONGEST_TYPE) + (hasAssumedType(entry) ? " (assumed)" : "");
    const taken = run && branchSummary(run, entry.index);
    if (types.length < MOST_TYPES_A_LINE)
      types.push(taken ? `${type} · ${shortened(taken, LONGEST_BRANCH)}` : type);
    else types[MOST_TYPES_A_LINE] = "…";
    byLine.set(from, types);
  }
  return Decoration.set(
    [...byLine].map(([from, types]) =>
      Decoration.line({ attributes: { "data-types": types.join("; ") } }).range(from),
    ),
  );
}

/** The selected entry, and in it what the JVM's message names. */
export function selectionMarks(entry: Entry | undefined): DecorationSet {
  const reported = entry && "declared" in entry ? entry.declared.reportedNull?.range : undefined;
  const marks = Object.entries({ "cm-chosen": entry?.range, "cm-reported": reported }).flatMap(
    ([name, range]) =>
      range && range.begin < range.end ? Decoration.mark({ class: name }).range(range.begin, range.end) : [],
  );
  return Decoration.set(marks, true);
}

function diagnostic({ begin, end }: Range, severity: Severity, message: string): Diagnostic {
  return {
    from: begin,
    to: end,
    severity: severity === "note" ? "info" : severity,
    message,
    renderMessage: () => h("span", {}, ...withCode(message)),
  };
}

export function diagnosticsOf(entries: Entry[], applyFix: (fix: Fix, entry: Entry) => void): Diagnostic[] {
  return entries.flatMap((entry): Diagnostic | Diagnostic[] => {
    if ("problem" in entry) return diagnostic(entry.range, "error", entry.problem.message);
    const premises = entry.assumed.map(({ expression, type }) => `\`${expression}\` is \`${type}\``);
    return entry.conditional.findings.map((finding) => {
      const { range, severity, message, fix } = finding;
      const isAssumed = restsOnAssumption(finding, entry);
      return {
        ...diagnostic(
          range,
          severity,
          isAssumed ? `Assuming ${premises.join(" and ")}: ${message}` : message,
        ),
        markClass: isAssumed ? "assumed" : undefined,
        actions: fix ? [{ name: fix.title, apply: () => applyFix(fix, entry) }] : [],
      };
    });
  });
}
