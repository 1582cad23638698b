// "Assuming `map.get(k)` is [Integer] [int] [other…]", and the what-ifs that are not shown in full.

import type { Assumption, Conditional, WhatIf } from "../api/types";
import { button, type Child, h } from "../shell/dom";
import type { Callout } from "../shell/model";
import { includesAssumptions } from "./assumptions";
import { type ConditionalEntry, isGrave } from "./entries";
import { sentence, shortened, withCode } from "./words";

const MOST_TYPES = 4;
const MOST_OTHERS = 3;
const ARROW_STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/** Resolves to why the engine cannot take them, if it cannot. */
export type Assume = (assumptions: Assumption[]) => Promise<string | undefined>;

/** The engine names a target by its role, and anything else by its text. */
function subjectOf(expression: string): Child[] {
  const code = (text: string) => h("code", {}, shortened(text.replace(/\s+/g, " "), 60));
  const [, position, callee] = /^argument (\d+) of (.+)$/s.exec(expression) ?? [];
  if (callee)
    return [`parameter ${position} of `, callee === "the constructor" ? callee : code(callee), " is"];
  if (expression === "return type") return ["the method returns"];
  return expression === "target" ? ["the value goes into"] : [code(expression), " is"];
}

/** Likeliest first, in an order that a choice does not change. */
function typesFor({ expression, type }: Assumption, whatIfs: WhatIf[]): string[] {
  const all = [...whatIfs.map(({ assume }) => assume), ...whatIfs.flatMap(({ alike }) => alike)].flat();
  const types = new Set(all.filter((it) => it.expression === expression).map((it) => it.type));
  return [...new Set([...[...types].slice(0, MOST_TYPES), type])];
}

/** A button that gives way to a field for any type. */
function otherType(expression: string, key: string, problem: HTMLElement, assume: Assume): HTMLElement {
  const field = h("input", {
    type: "text",
    "data-key": key,
    "aria-label": `Type of ${expression}`,
    placeholder: "Long, then Enter",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "done",
  });
  const swap = (old: HTMLElement, next: HTMLElement) => {
    old.replaceWith(next);
    next.focus();
    problem.replaceChildren();
  };
  const opener = button({ class: "other", "data-key": key }, () => swap(opener, field), "other…");
  field.addEventListener("keydown", async ({ key: pressed, isComposing }) => {
    if (pressed === "Escape") swap(field, opener);
    if (pressed !== "Enter" || isComposing || field.value.trim() === "") return;
    const refusal = await assume([{ expression, type: field.value.trim() }]);
    field.setAttribute("aria-invalid", String(refusal !== undefined));
    problem.textContent = refusal ? sentence(refusal) : "";
  });
  return opener;
}

function assumptionRow(
  assumption: Assumption,
  index: number,
  whatIfs: WhatIf[],
  assume: Assume,
): HTMLElement {
  const { expression } = assumption;
  const id = `assumption-${index}`;
  const chips = typesFor(assumption, whatIfs).map((type) => {
    const title = type === "Object" && "Object, or any other class that wraps no primitive";
    const attributes = {
      "aria-pressed": String(type === assumption.type),
      "data-key": `${id} ${type}`,
      title,
    };
    return button(attributes, () => assume([{ expression, type }]), type);
  });
  for (const [place, chip] of chips.entries()) {
    chip.addEventListener("keydown", ({ key, altKey }) => {
      const next = !altKey && chips[place + (ARROW_STEPS[key] ?? Number.NaN)];
      if (!next) return;
      next.focus();
      next.click();
    });
  }
  const problem = h("p", { class: "refusal", role: "status" });
  return h(
    "div",
    { class: "assumption", role: "group", "aria-labelledby": id },
    h("p", { id }, index === 0 ? h("strong", {}, "Assuming") : "and", " ", ...subjectOf(expression)),
    " ",
    h("div", { class: "types" }, ...chips, otherType(expression, `${id} other`, problem, assume)),
    problem,
  );
}

function otherThan(assumed: Assumption[], { whatIf = [] }: Conditional): WhatIf[] {
  return whatIf.filter(({ assume }) => !includesAssumptions(assumed, assume)).slice(0, MOST_OTHERS);
}

function reasonFor({ assumed, declared }: ConditionalEntry): string {
  if (declared.reportedNull) return declared.reportedNull.message;
  return assumed.length === 1
    ? "The code does not declare this type, and the answer depends on it."
    : "The code does not declare these types, and the answer depends on them.";
}

/** What is said of a conditional with no finding. It must not promise more than the assumption does. */
export function reassuranceFor({ assumed, declared }: ConditionalEntry): Callout {
  const saying = (tone: Callout["tone"], text: string) => ({ tone, paragraphs: [[{ text }]] });
  if (assumed.length === 0) return saying("safe", "There is no finding for this conditional.");
  if (declared.isHarmless)
    return saying("safe", "Nothing is wrong, with any of the types that are likely here.");
  return otherThan(assumed, declared).some(({ findings }) => findings.some(isGrave))
    ? saying("caution", "If so, nothing is wrong. With other types it can go wrong.")
    : saying("safe", "If so, nothing is wrong.");
}

export function assumptionBar(entry: ConditionalEntry, assume: Assume): Child {
  const { assumed, declared } = entry;
  if (assumed.length === 0) return undefined;
  const whatIfs = declared.whatIf ?? [];
  const order = whatIfs[0]?.assume.map(({ expression }) => expression) ?? [];
  const rows = [...assumed]
    .sort((a, b) => order.indexOf(a.expression) - order.indexOf(b.expression))
    .map((assumption, index) => assumptionRow(assumption, index, whatIfs, assume));
  return h("div", { id: "assumptions" }, ...rows, h("p", { class: "reason" }, ...withCode(reasonFor(entry))));
}

/** One click shows any of them in full. */
export function otherWhatIfs({ assumed, declared }: ConditionalEntry, assume: Assume): Child[] {
  const items = otherThan(assumed, declared).map(({ assume: assumptions, message, findings }) => {
    const harm = findings.find(isGrave);
    const attributes = { "data-severity": harm?.severity ?? "none", "data-key": "what-if" };
    return h(
      "li",
      {},
      button(
        attributes,
        () => assume(assumptions),
        ...withCode(message),
        harm && h("small", {}, " ", ...withCode(harm.message)),
      ),
    );
  });
  return items.length === 0 ? [] : [h("h3", {}, "With other types"), h("ul", { id: "what-ifs" }, ...items)];
}
