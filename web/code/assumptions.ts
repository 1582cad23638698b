// The types that the reader assumed, and how a link carries them: `EXPRESSION=TYPE`, separated by `|`.

import type { Assumption } from "../api/types";

/** A backslash goes before a `|` or a backslash of the Java. */
export function writeAssumptions(assumptions: Assumption[]): string {
  return assumptions
    .map(({ expression, type }) => `${expression}=${type}`.replace(/[\\|]/g, "\\$&"))
    .join("|");
}

/** A piece with no `=` gets no type, which the engine then names as the fault. */
export function readAssumptions(text: string): Assumption[] {
  return (text.match(/(?:\\.|[^|])+/gs) ?? []).map((piece) => {
    const plain = piece.replace(/\\([\\|])/g, "$1");
    const [, expression = plain, type = ""] = /^(.*)=(.*)$/s.exec(plain) ?? [];
    return { expression, type };
  });
}

/** `newer` replaces what `older` says of the same expression. */
export function mergeAssumptions(older: Assumption[], newer: Assumption[]): Assumption[] {
  return [...older.filter((old) => !newer.some(({ expression }) => expression === old.expression)), ...newer];
}

/** Whether `all` says everything that `some` does. */
export function includesAssumptions(all: Assumption[], some: Assumption[]): boolean {
  return some.every(({ expression, type }) =>
    all.some((it) => it.expression === expression && it.type === type),
  );
}
