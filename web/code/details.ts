import type { Conditional, Fix, RunResult, Scenario } from "../api/types";
import { button, type Child, h, refill } from "../shell/dom";
import type { Explanation } from "../shell/model";
import { renderExplanation } from "../shell/text/explanation";
import { branchCards } from "./branches_taken";
import type { Entry } from "./entries";
import { calloutOf, findingCard } from "./finding_card";
import { excerpt, problemLabel, sentence, spansOf, withCode } from "./words";

export interface Selection {
  entry: Entry;
  text: string;
  /** A string says why there is none. */
  explanation: Explanation | string;
}

export interface DetailsEvents {
  applyFix(fix: Fix, entry: Entry): void;
  undo(): void;
}

function gridLink(scenario: Required<Scenario>): HTMLElement {
  const pairs = Object.entries(scenario).map(([key, value]) => `${key}=${encodeURIComponent(value)}`);
  return h("a", { href: `#v=1&${pairs.join("&")}`, "data-key": "grid" }, "Show in the grid →");
}

function introduction(): Child[] {
  return [
    h(
      "p",
      { class: "note" },
      ...withCode(
        "Each `c ? a : b` in the code is explained here: its type, why it has it, and whether it can behave unlike if/else.",
      ),
    ),
    h("p", { class: "note" }, ...withCode("One expression is enough. Try `true ? 1 : 'a'`.")),
  ];
}

/** The pane beside the editor: all about the selected conditional. */
export class Details {
  readonly element = h("section", {
    id: "code-details",
    class: "explanation",
    tabindex: "0",
    "aria-label": "Selected conditional",
  });

  constructor(private readonly events: DetailsEvents) {}

  /** `applied` is the fix that made the present text. */
  show(selection: Selection | undefined, run: RunResult | undefined, applied: Fix | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    const [heading, ...rest] = selection ? this.blocks(selection, run) : introduction();
    refill(this.element, heading, applied && this.confirmation(applied), ...rest);
    if (hadFocus && !this.element.contains(document.activeElement))
      this.element.focus({ preventScroll: true });
  }

  /** Undo takes over the focus from the button that applied the fix. */
  private confirmation({ title }: Fix): HTMLElement {
    const undo = button({ "data-key": "fix", "aria-label": "Undo the fix" }, this.events.undo, "Undo");
    return h("div", { class: "applied" }, h("p", {}, h("strong", {}, "Fix applied. "), title), undo);
  }

  private blocks({ entry, text, explanation }: Selection, run: RunResult | undefined): Child[] {
    const place = (...more: Child[]) =>
      h("p", { class: "place" }, h("span", {}, `Line ${entry.line}`), " ", ...more);
    if ("problem" in entry) {
      return [
        place(),
        calloutOf("error", [h("strong", {}, problemLabel(entry.problem))], sentence(entry.problem.message)),
        h("p", { class: "note" }, "The rest of the code is still analysed."),
      ];
    }
    const { conditional, index } = entry;
    const ownBlocks = [
      ...conditional.findings.flatMap((finding) =>
        findingCard(finding, text, entry.range, (fix) => this.events.applyFix(fix, entry)),
      ),
      ...(run ? [h("h3", {}, "In the run"), ...branchCards(run, index)] : []),
    ];
    const heading = place(conditional.scenario && gridLink(conditional.scenario));
    if (typeof explanation === "string") {
      const reason = calloutOf("note", [h("strong", {}, "The type is unknown")], sentence(explanation));
      return [heading, h("h2", {}, excerpt(text, entry.range, 120)), reason, ...ownBlocks];
    }
    return [
      heading,
      ...renderExplanation(
        explanation.callout.tone === "safe"
          ? explanation
          : { ...explanation, callout: { tone: "safe", paragraphs: [] } },
        {
          interactive: true,
          afterAnswer: ownBlocks,
        },
      ),
    ];
  }
}

/** Leaves out what rests on sample values, which this code may never have. Its findings speak instead. */
export function aboutTheCode(explanation: Explanation, { findings }: Conditional): Explanation {
  return {
    ...explanation,
    callout:
      findings.length === 0
        ? { tone: "safe", paragraphs: [[{ text: "There is no finding for this conditional." }]] }
        : { tone: "surprise", paragraphs: findings.map(({ message }) => spansOf(message)) },
    code: [],
    branches: [],
    fixes: [],
    explicitForm: null,
    keyNotes: [],
    notes: [...explanation.keyNotes, ...explanation.notes],
  };
}
