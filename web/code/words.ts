import type { Problem, Range, Report } from "../api/types";
import type { RichText } from "../shell/model";
import { richText } from "../shell/text/explanation";
import { type ConditionalEntry, type Entry, isGrave } from "./entries";

export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function sentence(text: string): string {
  return capitalised(/[.?!]$/.test(text) ? text : `${text}.`);
}

/** The engine's messages have their code in backticks. */
export function spansOf(message: string): RichText {
  return message.split(/`([^`]*)`/).map((text, index) => ({ text, code: index % 2 === 1 }));
}

export function withCode(message: string): (Node | string)[] {
  return richText(spansOf(message));
}

export function shortened(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}

/** On one line, and no longer than `most`. */
export function excerpt(text: string, { begin, end }: Range, most: number): string {
  const stop = Math.min(end, begin + 8 * most);
  const line = text.slice(begin, stop).replace(/\s+/g, " ");
  return shortened(stop < end ? `${line}…` : line, most);
}

export function typeLabel({ conditional: { type, unknownReason } }: ConditionalEntry): string {
  return type ?? (unknownReason === null ? "no type" : "unknown");
}

export function hasAssumedType({ declared, conditional, assumed }: ConditionalEntry): boolean {
  return assumed.length > 0 && declared.type !== conditional.type;
}

export function problemLabel({ kind }: Problem): string {
  return kind === "syntax" ? "Syntax error" : "Compile error";
}

/** It always counts the conditionals and the unknown types, so that silence is not taken for safety. */
export function summaryOf({ totals }: Report, entries: Entry[]): string {
  const possible = entries.filter(
    (entry) => "declared" in entry && isGrave(entry) && !entry.declared.findings.some(isGrave),
  );
  const errors = totals.errors + totals.problems;
  return [
    count(totals.conditionals, "conditional"),
    errors > 0 && count(errors, "error"),
    totals.warnings > 0 && count(totals.warnings, "warning"),
    possible.length > 0 && count(possible.length, "possible problem"),
    totals.notes > 0 && count(totals.notes, "note"),
    totals.unknownTypes > 0 && count(totals.unknownTypes, "unknown type"),
    totals.suppressed > 0 && `${totals.suppressed} suppressed`,
  ]
    .filter(Boolean)
    .join(" · ");
}
