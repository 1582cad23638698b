import type { Conditional, Fix, Range, RunResult, Scenario } from "../api/types";
import { button, type Child, h, refill } from "../shell/dom";
import type { Explanation } from "../shell/model";
import { renderExplanation } from "../shell/text/explanation";
import { type Assume, assumptionBar, otherWhatIfs, reassuranceFor } from "./assumption_bar";
import { branchCards } from "./branches_taken";
import type { ConditionalEntry, Entry } from "./entries";
import { calloutOf, findingCard } from "./finding_card";
import { nullPlaceList, reportedNullCallout } from "./null_places";
import { excerpt, problemLabel, sentence, spansOf, withCode } from "./words";

export interface Selection {
  entry: Entry;
  text: string;
  /** A string says why there is none. */
  explanation: Explanation | string;
  scenario: Conditional["scenario"];
}

/** What the page did to the text, and Undo takes back. */
export interface Step {
  kind: "fix" | "cleaning";
  description: string;
}

export interface DetailsEvents {
  assume: Assume;
  point(range: Range): void;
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

  /** `applied` is the step that made the present text. */
  show(selection: Selection | undefined, run: RunResult | undefined, applied: Step | undefined): void {
    const hadFocus = this.element.contains(document.activeElement);
    const [heading, ...rest] = selection ? this.blocks(selection, run) : introduction();
    refill(this.element, heading, applied && this.confirmation(applied), ...rest);
    if (hadFocus && !this.element.contains(document.activeElement))
      this.element.focus({ preventScroll: true });
  }

  /** Undo takes over the focus from the button that applied the fix. */
  private confirmation({ kind, description }: Step): HTMLElement {
    const undo = button({ "data-key": kind, "aria-label": `Undo the ${kind}` }, this.events.undo, "Undo");
    const [title, what] =
      kind === "fix" ? ["Fix applied: ", `“${description}”`] : ["Paste cleaned. ", description];
    return h("div", { class: "applied" }, h("p", {}, h("strong", {}, title), what), undo);
  }

  private blocks({ entry, text, explanation, scenario }: Selection, run: RunResult | undefined): Child[] {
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
    const { assume, point } = this.events;
    const ownBlocks = [
      entry.assumed.length === 0 && reportedNullCallout(entry.declared),
      ...conditional.findings.flatMap((finding) =>
        findingCard(finding, text, entry, (fix) => this.events.applyFix(fix, entry)),
      ),
      ...nullPlaceList(conditional, point),
      ...otherWhatIfs(entry, assume),
      ...(run ? [h("h3", {}, "In the run"), ...branchCards(run, index)] : []),
    ];
    const heading = place(scenario && gridLink(scenario));
    const assumptions = assumptionBar(entry, assume);
    if (typeof explanation === "string") {
      const reason = calloutOf("note", [h("strong", {}, "The type is unknown")], sentence(explanation));
      return [heading, assumptions, h("h2", {}, excerpt(text, entry.range, 120)), reason, ...ownBlocks];
    }
    return [
      heading,
      h("p", { class: "excerpt" }, h("code", {}, excerpt(text, entry.range, 120))),
      assumptions,
      ...renderExplanation(
        conditional.findings.length === 0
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
export function aboutTheCode(explanation: Explanation, entry: ConditionalEntry): Explanation {
  const { findings } = entry.conditional;
  return {
    ...explanation,
    callout:
      findings.length === 0
        ? reassuranceFor(entry)
        : { tone: "surprise", paragraphs: findings.map(({ message }) => spansOf(message)) },
    code: [],
    branches: [],
    fixes: [],
    explicitForm: null,
    keyNotes: [],
    notes: [...explanation.keyNotes, ...explanation.notes],
  };
}
