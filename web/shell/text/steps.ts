import { button, type Child, h } from "../dom";
import type { Diagram, Explanation, Step } from "../model";
import { richText } from "./rich_text";

/** The folds that the reader has opened stay open from one case to the next. */
const openFolds = new Set<string>();

/** A copy that cannot be operated has nothing folded. */
export function fold(key: string, title: string, interactive: boolean, children: Child[]): HTMLElement {
  if (!interactive) return h("div", { class: "fold" }, h("h4", {}, title), ...children);
  const details = h(
    "details",
    { class: "fold", open: openFolds.has(key) && "" },
    h("summary", { "data-key": key }, title),
    ...children,
  );
  details.addEventListener("toggle", () => (details.open ? openFolds.add(key) : openFolds.delete(key)));
  return details;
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
        " is a subtype of ",
        ...above.flatMap(({ supertype }, i) => [i > 0 && ", ", name(supertype)]),
      ),
    );
  return h("ul", { class: "hierarchy", "aria-label": "The supertypes that the operands share" }, ...lines);
}

/** The steps that `isListed` accepts, under their own numbers. Nothing if there is none. */
export function stepList(
  { steps, diagram }: Explanation,
  isListed: (step: Step, number: number) => boolean,
  interactive: boolean,
  currentStep = 0,
): HTMLElement | undefined {
  const item = (step: Step, number: number) => {
    const citations = step.citations.flatMap(({ label, url, meaning }) => [
      " ",
      interactive
        ? h(
            "a",
            { href: url, target: "_blank", rel: "noopener", class: "term", "aria-description": meaning },
            label,
          )
        : h("span", {}, label),
    ]);
    return h(
      "li",
      { class: step.role, value: String(number), "aria-current": number === currentStep && "step" },
      h(
        "p",
        { class: "step-title" },
        h("strong", {}, ...richText(step.title, interactive)),
        h("span", { class: "citations" }, ...citations),
      ),
      " ",
      h("p", {}, ...richText(step.text, interactive)),
      step.hasDiagram && diagram && diagramList(diagram),
    );
  };
  const items = steps.flatMap((step, index) =>
    isListed(step, index + 1) ? [item(step, index + 1), "\n"] : [],
  );
  return items.length > 0 ? h("ol", { class: "steps" }, ...items) : undefined;
}

/** Next takes the place and the focus of Step through. Step 0 shows all. */
export function walkButtons(count: number, current: number, walkTo: (step: number) => void): HTMLElement {
  const move = (key: string, text: string, label: string | false, step: number) => {
    const exists = step >= 1 && step <= count;
    const attributes = {
      class: key === "forward" && "primary",
      "data-key": key,
      "aria-label": label,
      "aria-disabled": !exists && "true",
    };
    return button(attributes, () => exists && walkTo(step), text);
  };
  if (current === 0) return h("div", { class: "walk" }, move("forward", "Step through", false, 1));
  return h(
    "div",
    { class: "walk" },
    button({ "data-key": "all" }, () => walkTo(0), "Show all"),
    move("back", "← Back", "Previous step", current - 1),
    h("span", {}, `${current} of ${count}`),
    move("forward", "Next →", "Next step", current + 1),
  );
}
