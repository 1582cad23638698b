// What the analysis adds to the editor: underlines, the type beside each line, and the selected conditional.

import type { Diagnostic } from "@codemirror/lint";
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Finding, Fix, Range, RunResult } from "../api/types";
import { h } from "../shell/dom";
import { branchSummary } from "./branches_taken";
import type { Entry } from "./entries";
import { shortened, typeLabel, withCode } from "./words";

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
    const type = shortened(typeLabel(entry.conditional), LONGEST_TYPE);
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

export function selectionMark(range: Range | undefined): DecorationSet {
  if (!range || range.begin === range.end) return Decoration.none;
  return Decoration.set(Decoration.mark({ class: "cm-chosen" }).range(range.begin, range.end));
}

export function diagnosticsOf(entries: Entry[], applyFix: (fix: Fix, entry: Entry) => void): Diagnostic[] {
  return entries.flatMap((entry) => {
    const findings: Omit<Finding, "rule">[] =
      "problem" in entry ? [{ ...entry.problem, severity: "error", fix: null }] : entry.conditional.findings;
    return findings.map(({ range, severity, message, fix }) => ({
      from: range.begin,
      to: range.end,
      severity: severity === "note" ? "info" : severity,
      message,
      renderMessage: () => h("span", {}, ...withCode(message)),
      actions: fix ? [{ name: fix.title, apply: () => applyFix(fix, entry) }] : [],
    }));
  });
}
