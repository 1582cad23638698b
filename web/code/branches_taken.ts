import type { Evaluation, RunResult } from "../api/types";
import { type Child, h } from "../shell/dom";
import { hopsLine } from "../shell/text/explanation";
import { count } from "./words";

/** A loop repeats itself, so equal evaluations are shown once. */
function distinct(evaluations: Evaluation[]): Evaluation[] {
  return [...new Map(evaluations.map((evaluation) => [JSON.stringify(evaluation), evaluation])).values()];
}

/** What one conditional did in a run: a card for each branch that it took. */
export function branchCards({ branches, evaluations }: RunResult, index: number): Child[] {
  const { whenTrue = 0, whenFalse = 0 } = branches[index] ?? {};
  if (whenTrue + whenFalse === 0)
    return [h("p", { class: "note" }, "The run did not reach this conditional.")];
  return [true, false].map((condition) => {
    const times = condition ? whenTrue : whenFalse;
    const kept = evaluations.filter((each) => each.conditional === index && each.condition === condition);
    const scope = kept.length > 0 && kept.length < times ? `; the first ${kept.length}:` : "";
    return (
      times > 0 &&
      h(
        "div",
        { class: "card taken" },
        h("h4", {}, `The condition was ${condition} `, h("small", {}, count(times, "time") + scope)),
        ...distinct(kept).map(hopsLine),
      )
    );
  });
}

/** One line, such as `true: 'A', widen → 65`. Nothing if the run did not reach it. */
export function branchSummary({ branches, evaluations }: RunResult, index: number): string | undefined {
  const { whenTrue = 0, whenFalse = 0 } = branches[index] ?? {};
  if (whenTrue + whenFalse === 0) return undefined;
  if (whenTrue + whenFalse > 1)
    return `true ×${whenTrue.toLocaleString("en")}, false ×${whenFalse.toLocaleString("en")}`;
  const taken = evaluations.find(({ conditional }) => conditional === index);
  if (!taken) return String(whenTrue > 0);
  const hops = taken.hops.map(
    ({ conversion, value, throws }) => `${conversion} → ${throws ? "throws" : value}`,
  );
  return [`${taken.condition}: ${taken.value}`, ...hops].join(", ");
}
