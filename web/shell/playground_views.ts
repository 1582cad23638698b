// The views that need page.wasm: the canvas and the text view. This module loads apart from the shell.

import { announce } from "./alert";
import { CanvasView } from "./canvas/canvas_view";
import { byId } from "./dom";
import { type PageModel, plainText } from "./model";
import type { Cause, Store } from "./store";
import { TextView } from "./text/text_view";
import { loadPage } from "./wasm";

/** What a screen reader should hear after a change. */
function spokenSummary({ explanation, state, fields }: PageModel): string {
  const problem = fields.find((field) => field.problem !== "")?.problem;
  if (problem) return problem;
  const step = explanation.steps[Number(state.step) - 1];
  if (step) return `Step ${state.step}. ${plainText(step.title)} ${plainText(step.text)}`;
  return [`${explanation.title}.`, ...explanation.surprises.map(({ text }) => plainText(text))].join(" ");
}

export class PlaygroundViews {
  private constructor(
    private readonly store: Store,
    readonly canvas: CanvasView,
    private readonly text: TextView,
  ) {}

  /** Attaches the playground to the store. */
  static async load(store: Store, onCanvasStatus: () => void): Promise<PlaygroundViews> {
    const { module, fonts } = await loadPage(byId<HTMLCanvasElement>("canvas"));
    store.attach((fragment) => new module.Playground(fragment));
    return new PlaygroundViews(
      store,
      new CanvasView(module, fonts, store, onCanvasStatus),
      new TextView(store),
    );
  }

  /** Which of the two should be in front, outside the Code view. */
  chooseMode(): "canvas" | "text" {
    return this.store.model.state.text === "0" && this.canvas.start() ? "canvas" : "text";
  }

  update(mode: string, cause: Cause): void {
    this.canvas.update(mode === "canvas", cause);
    this.text.update(mode === "text", cause);
    if (mode === "code") return;
    const { model } = this.store;
    const isGallery = model.state.view === "examples";
    this.text.showExplanation(model.explanation);
    document.title = `${isGallery ? "Examples" : model.explanation.title} · jternary`;
    announce(isGallery ? "Examples" : spokenSummary(model));
  }
}
