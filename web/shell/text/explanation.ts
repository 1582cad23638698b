import { button, type Child, h, present } from "../dom";
import type { Branch, Diagram, Explanation, Fix, RichText, Step } from "../model";

export interface RenderOptions {
  /** False leaves out links and buttons, for a copy that only screen readers get. */
  interactive: boolean;
  copyFix?: (fix: Fix) => void;
  /** The step being walked, from 1. */
  currentStep?: number;
  /** Offers buttons that walk the steps. 0 shows them all. */
  walkTo?: (step: number) => void;
  /** Goes between the answer and the steps. */
  afterAnswer?: Child[];
}

export function richText(text: RichText): (Node | string)[] {
  return text.map((span) => (span.code ? h("code", {}, span.text) : span.text));
}

function codeBlock(code: string): HTMLElement {
  return h("pre", {}, h("code", {}, code));
}

/** The hierarchy from the operands up, as each type with its direct supertypes. */
function diagramList({ nodes, edges }: Diagram): HTMLElement {
  const name = (index: number) =>
    h(nodes[index]?.role === "meeting" ? "mark" : "span", {}, h("code", {}, nodes[index]?.label));
  const lines = [...nodes.keys()]
    .sort((a, b) => (nodes[b]?.row ?? 0) - (nodes[a]?.row ?? 0))
    .map((index) => ({ index, above: edges.filter(({ subtype }) => subtype === index) }))
    .filter(({ above }) => above.length > 0)
    .map(({ index, above }) =>
      h(
        "li",
        {},
        name(index),
        " is below ",
        ...above.flatMap(({ supertype }, i) => [i > 0 && ", ", name(supertype)]),
      ),
    );
  return h("ul", { class: "hierarchy", "aria-label": "Where the two hierarchies meet" }, ...lines);
}

function stepItem(
  step: Step,
  isCurrent: boolean,
  diagram: Diagram | null,
  interactive: boolean,
): HTMLElement {
  const citations = step.citations.flatMap(({ label, url }) => [
    " ",
    interactive ? h("a", { href: url, target: "_blank", rel: "noopener" }, label) : h("span", {}, label),
  ]);
  return h(
    "li",
    { class: step.role, "aria-current": isCurrent && "step" },
    h(
      "p",
      { class: "step-title" },
      h("strong", {}, ...richText(step.title)),
      h("span", { class: "citations" }, ...citations),
    ),
    h("p", {}, ...richText(step.text)),
    step.hasDiagram && diagram && diagramList(diagram),
  );
}

/** A value, and each conversion on its way. */
export function hopsLine(start: Pick<Branch, "type" | "value" | "hops">): HTMLElement {
  const value = (text: string, type: string, throws = false) =>
    h(
      "span",
      { class: throws ? "value thrown" : "value" },
      h("code", {}, text),
      " ",
      h("small", {}, throws ? "thrown" : type),
    );
  const hops = start.hops.flatMap((hop) => [
    h("small", { class: "hop" }, ` ${hop.conversion} → `),
    value(hop.value, hop.type, hop.throws),
  ]);
  return h("p", { class: "hops" }, value(start.value, start.type), ...hops);
}

function branchCard(branch: Branch, title: string | undefined): HTMLElement {
  const ending = (caption: string, summary: RichText, differs = false) =>
    h("div", { class: differs && "differs" }, h("dt", {}, caption), " ", h("dd", {}, ...richText(summary)));
  return h(
    "div",
    { class: "card" },
    title && h("h4", {}, title, branch.differsFromIfElse && h("span", {}, " differs from if/else")),
    hopsLine(branch),
    h(
      "dl",
      {},
      ending(title ? "With ? :" : "Result", branch.ending.summary, branch.differsFromIfElse),
      title && ending("With if/else", branch.ifElse.summary),
    ),
  );
}

function fixCard(fix: Fix, { interactive, copyFix }: RenderOptions): HTMLElement {
  const copy =
    interactive && copyFix && button({ "aria-label": `Copy fix: ${fix.title}` }, () => copyFix(fix), "Copy");
  return h(
    "div",
    { class: "card fix" },
    h("div", { class: "fix-title" }, h("h4", {}, fix.title), copy),
    codeBlock(fix.code),
    fix.note.length > 0 && h("p", {}, ...richText(fix.note)),
  );
}

function walkButtons(count: number, { interactive, currentStep = 0, walkTo }: RenderOptions): Child {
  if (!interactive || !walkTo || count === 0) return undefined;
  const arrow = (text: string, label: string, step: number) => {
    const exists = step >= 1 && step <= count;
    const attributes = { "data-key": label, "aria-label": label, "aria-disabled": !exists && "true" };
    return button(attributes, () => exists && walkTo(step), text);
  };
  const isWalking = currentStep > 0;
  return h(
    "div",
    { class: "walk" },
    isWalking && arrow("←", "Previous step", currentStep - 1),
    isWalking && `${currentStep} of ${count}`,
    isWalking && arrow("→", "Next step", currentStep + 1),
    button({ "data-key": "walk" }, () => walkTo(isWalking ? 0 : 1), isWalking ? "Show all" : "Step through"),
  );
}

function section(title: string, children: Child[]): Child[] {
  return children.some(Boolean) ? [h("h3", {}, title), ...children] : [];
}

/** The whole explanation under an `h2`, for an element of the class `explanation`. */
export function renderExplanation(explanation: Explanation, options: RenderOptions): (Node | string)[] {
  const { surprises, reassurance, steps, branches, fixes, notes, code } = explanation;
  const branchTitles =
    branches.length === 2 ? ["When the condition is true", "When the condition is false"] : [];
  const shownSteps = options.interactive && options.currentStep ? steps.slice(0, options.currentStep) : steps;
  const stepItems = shownSteps.map((step, index) =>
    stepItem(step, index + 1 === options.currentStep, explanation.diagram, options.interactive),
  );
  const blocks = [
    h("h2", {}, explanation.title),
    h("p", {}, ...richText(explanation.answer)),
    ...surprises.map(({ text, happensNow }) =>
      h("p", { class: `callout ${happensNow ? "now" : "later"}` }, ...richText(text)),
    ),
    surprises.length === 0 &&
      reassurance.length > 0 &&
      h("p", { class: "callout safe" }, ...richText(reassurance)),
    ...(options.afterAnswer ?? []),
    ...section("Why", [
      walkButtons(steps.length, options),
      steps.length > 0 && h("ol", { class: "steps" }, ...stepItems),
    ]),
    ...section(explanation.compiles ? "At run time" : "The code", [
      code.length > 0 && codeBlock(code.join("\n")),
      ...branches.map((branch, index) => branchCard(branch, branchTitles[index])),
    ]),
    ...section(
      fixes.length === 1 ? "Fix" : "Fixes",
      fixes.map((fix) => fixCard(fix, options)),
    ),
    ...section(
      "Notes",
      notes.map((note) => h("p", { class: "note" }, ...richText(note))),
    ),
  ];
  // Line breaks keep the blocks apart in `textContent` too.
  return present(blocks).flatMap((block) => [block, "\n"]);
}
