import { button, type Child, h, present } from "../dom";
import type { Branch, Callout, Ending, Explanation, Fix, Hop } from "../model";
import { richText } from "./rich_text";
import { fold, stepList } from "./steps";

export { richText };

export interface RenderOptions {
  /** False leaves out links, buttons and folds, for a copy that only screen readers and printers get. */
  interactive: boolean;
  copyFix?: (fix: Fix) => void;
  /** The step being walked, from 1. */
  currentStep?: number;
  /** The steps have not reached the answer yet. */
  hidesAnswer?: boolean;
  /** Goes between the answer and the steps. */
  afterAnswer?: Child[];
}

function codeBlock(code: string): HTMLElement {
  return h("pre", {}, h("code", {}, code));
}

/** A value, and each conversion on its way. */
export function hopsLine(start: { type: string; value: string; hops: Hop[] }): HTMLElement {
  const value = (text: string, type: string, throws = false) =>
    h(
      "span",
      { class: throws ? "value thrown" : "value" },
      h("code", {}, text),
      " ",
      h("small", {}, throws ? "thrown" : type),
    );
  const hops = start.hops.flatMap((hop) => [
    h("small", { class: "hop" }, ` ${hop.conversion} `),
    value(hop.value, hop.type, hop.throws),
  ]);
  return h("p", { class: "hops" }, value(start.value, start.type), ...hops);
}

/** The value's way through the conditional, above its way through an if/else. A conversion has no if/else. */
function pathPicture(branch: Branch, heading: string | undefined): HTMLElement {
  const lane = (name: string, { path, summary }: Ending, differs = false) =>
    h(
      "div",
      { class: differs && "differs" },
      h("dt", {}, name),
      " ",
      h(
        "dd",
        {},
        hopsLine({ type: branch.shortType, value: branch.value, hops: path }),
        h("span", { class: "unseen ending" }, " It ", ...richText(summary), ". "),
      ),
    );
  return h(
    "div",
    { class: "path" },
    heading && h("h3", {}, heading),
    h(
      "dl",
      {},
      lane(heading ? "? :" : "Value", branch.ending, branch.differsFromIfElse),
      heading && lane("if/else", branch.ifElse),
    ),
  );
}

function pathPictures({ branches, shownBranch, condition }: Explanation, interactive: boolean): Child[] {
  return branches.map(
    (branch, index) =>
      (branch.ending.compiles || branch.ifElse.compiles) &&
      (!interactive || index === shownBranch) &&
      pathPicture(branch, branches.length === 2 ? `When ${condition} is ${index === 0}` : undefined),
  );
}

function calloutBox({ tone, paragraphs }: Callout, interactive: boolean): Child {
  const lines = paragraphs.flatMap((text) => [h("p", {}, ...richText(text, interactive)), " "]);
  return paragraphs.length > 0 && h("div", { class: `callout ${tone}` }, ...lines);
}

function fixCard(fix: Fix, { interactive, copyFix }: RenderOptions): HTMLElement {
  const copy =
    interactive && copyFix && button({ "aria-label": `Copy: ${fix.title}` }, () => copyFix(fix), "Copy");
  return h(
    "div",
    { class: "card fix" },
    h("div", { class: "fix-title" }, h("h4", {}, fix.title), copy),
    codeBlock(fix.code),
    fix.note.length > 0 && h("p", {}, ...richText(fix.note, interactive)),
  );
}

function section(title: string, children: Child[]): Child[] {
  return children.some(Boolean) ? [h("h3", {}, title), ...children] : [];
}

function reasons(explanation: Explanation, options: RenderOptions): Child[] {
  const { foldTitle, keyNotes, notes, fixes, explicitForm, steps } = explanation;
  const { interactive, currentStep = 0 } = options;
  const fixSection = section(
    fixes.length === 1 ? "Fix" : "Fixes",
    fixes.map((fix) => fixCard(fix, options)),
  );
  if (interactive && currentStep > 0) {
    const walked = stepList(explanation, (_, number) => number <= currentStep, true, currentStep);
    return [...section("Why", [walked]), ...(currentStep === steps.length ? fixSection : [])];
  }
  const placed = (place: string) =>
    stepList(explanation, (step) => step.place === place, interactive, currentStep);
  const paragraphs = (texts: Explanation["notes"]) =>
    texts.map((note) => h("p", { class: "note" }, ...richText(note, interactive)));
  const details = [placed("detail"), ...paragraphs(notes)];
  return [
    ...section("Why", [
      foldTitle !== "" && fold("rules", foldTitle, interactive, [placed("folded")]),
      placed("main"),
      ...paragraphs(keyNotes),
    ]),
    ...fixSection,
    ...section("Also", [placed("further")]),
    details.some(Boolean) && fold("details", "Details", interactive, details),
    explicitForm && fold("style", "A matter of style", interactive, [fixCard(explicitForm, options)]),
  ];
}

/** The whole explanation under an `h2`, for an element of the class `explanation`. */
export function renderExplanation(explanation: Explanation, options: RenderOptions): (Node | string)[] {
  const { title, subject, code, answer, typeNote, callout, compiles } = explanation;
  const { interactive, hidesAnswer } = options;
  const outcome = [
    // A failure is told by the callout.
    (compiles || callout.tone !== "failure") && h("p", {}, ...richText(answer, interactive)),
    typeNote.length > 0 && h("p", { class: "note" }, ...richText(typeNote, interactive)),
    ...pathPictures(explanation, interactive),
    calloutBox(callout, interactive),
  ];
  const blocks = [
    h("h2", {}, subject, !hidesAnswer && h("span", {}, title.slice(subject.length))),
    code.length > 0 && codeBlock(code.join("\n")),
    ...(hidesAnswer ? [] : outcome),
    ...(options.afterAnswer ?? []),
    ...reasons(explanation, options),
  ];
  // Line breaks keep the blocks apart in `textContent` too.
  return present(blocks).flatMap((block) => [block, "\n"]);
}

/** All that a puzzle shows before its answer. */
export function renderPuzzle({ code, condition, shownBranch }: Explanation): HTMLElement {
  return codeBlock(
    [...code.slice(0, -1), `boolean ${condition} = ${shownBranch === 0};`, ...code.slice(-1)].join("\n"),
  );
}
