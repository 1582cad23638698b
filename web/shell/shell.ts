import { announce, showAlert } from "./alert";
import { CanvasView } from "./canvas/canvas_view";
import { LazyCodeView } from "./code_view";
import { byId } from "./dom";
import { type Explanation, type PageModel, plainText } from "./model";
import { type Cause, Store } from "./store";
import { TextView } from "./text/text_view";
import { applyTheme, prefersDark } from "./theme";
import { isPlainClick, TopBar } from "./top_bar";
import type { FontFiles, PageModule } from "./wasm";

/** What a screen reader should hear after a change. */
function spokenSummary({ explanation, state, fields }: PageModel): string {
  const problem = fields.find((field) => field.problem !== "")?.problem;
  if (problem) return problem;
  const step = explanation.steps[Number(state.step) - 1];
  if (step) return `Step ${state.step}. ${plainText(step.title)} ${plainText(step.text)}`;
  return [`${explanation.title}.`, ...explanation.surprises.map(({ text }) => plainText(text))].join(" ");
}

/** Decides which of the canvas, the text view and the Code view is in front, and keeps them up to date. */
export class Shell {
  private readonly store: Store;
  private readonly topBar: TopBar;
  private readonly canvas: CanvasView;
  private readonly text: TextView;
  private readonly code: LazyCodeView;
  private hasLinkProblem = false;
  private shownView = "";

  constructor(module: PageModule, fonts: FontFiles) {
    this.store = new Store(new module.Playground(location.hash));
    this.topBar = new TopBar(this.store);
    this.canvas = new CanvasView(module, fonts, this.store, () => this.show("action"));
    this.text = new TextView(this.store);
    this.code = new LazyCodeView(this.store, () => this.showCase());

    this.store.subscribe((cause) => this.show(cause));
    prefersDark.addEventListener("change", () => this.show("action"));
    byId("dismiss-alert").addEventListener("click", () => showAlert([]));
    document.addEventListener("click", (event) => this.followLink(event));
  }

  show(cause: Cause): void {
    const { state } = this.store.model;
    applyTheme(state.theme);
    document.documentElement.toggleAttribute("data-embed", state.embed === "1");
    this.showProblems(cause);

    let mode = "code";
    if (state.view !== "code") mode = state.text === "0" && this.canvas.start() ? "canvas" : "text";
    document.body.dataset.mode = mode;
    document.body.dataset.view = state.view;
    this.canvas.update(mode === "canvas", cause);
    this.topBar.update(this.canvas.canDraw);
    this.text.update(mode === "text", cause);
    this.showCase();
    if (mode === "code") this.code.show();
    else announce(state.view === "examples" ? "Examples" : spokenSummary(this.store.model));
  }

  /** The Code view raises alerts of its own, which typing must not clear. */
  private showProblems(cause: Cause): void {
    const { problems, state } = this.store.model;
    if (cause === "link" || state.view !== this.shownView || (this.hasLinkProblem && problems.length === 0)) {
      showAlert(problems);
    }
    this.hasLinkProblem = problems.length > 0;
    this.shownView = state.view;
  }

  private showCase(): void {
    const { state, explanation } = this.store.model;
    const shown: Explanation | null = state.view === "code" ? this.code.explanation : explanation;
    this.text.showExplanation(shown);
    const subject = state.view === "examples" ? "Examples" : (shown?.title ?? "Code");
    document.title = `${subject} · jternary`;
  }

  private followLink(event: MouseEvent): void {
    const link = event.target instanceof Element ? event.target.closest("a[href^='#']:not([target])") : null;
    if (!link || event.defaultPrevented || !isPlainClick(event)) return;
    event.preventDefault();
    this.store.navigate(link.getAttribute("href") ?? "");
  }
}
