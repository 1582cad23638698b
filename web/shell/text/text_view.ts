import { copy } from "../clipboard";
import { arrange, button, byId, h, refill } from "../dom";
import { type Choice, type Explanation, type Field, hasTable, isAsking } from "../model";
import type { Cause, Store } from "../store";
import { renderExplanation, renderPuzzle } from "./explanation";
import { TextForm } from "./form";
import { renderGallery } from "./gallery";
import { lessonHeader, quiz } from "./lesson";
import { walkButtons } from "./steps";
import { TextTable } from "./table";

const CONTEXT_FIELDS = ["context", "target"];
const TABLE_FIELDS = ["constant", "new-row"];

/**
 * The page as semantic HTML. Behind the canvas it has no controls, since the overlay has them; there it serves
 * screen readers, the browser's search and printing.
 */
export class TextView {
  private readonly table: TextTable;
  private readonly question: TextForm;
  private readonly context: TextForm;
  private readonly tableFields: TextForm;
  private readonly switches = h("div", { class: "switches" });
  private readonly reset = h("div");
  private readonly choices = h("div", { class: "segments" });
  private readonly removals = h("div", { class: "removals" });
  private readonly toolbar: HTMLElement;
  private interactive = false;
  private galleryBuiltFor: boolean | undefined;
  private deferred: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly store: Store) {
    this.table = new TextTable(store);
    this.question = new TextForm(store);
    this.context = new TextForm(store);
    this.tableFields = new TextForm(store);
    const tools = [this.context.element, this.reset, this.choices, this.tableFields.element, this.removals];
    this.toolbar = h("div", { class: "toolbar" }, ...tools);
  }

  update(interactive: boolean, cause: Cause): void {
    const wasInteractive = this.interactive;
    this.interactive = interactive;
    this.updateControls(interactive && hasTable(this.store.model.state.view));
    if (cause === "link") for (const id of ["text-view", "text-answer"]) byId(id).scrollTop = 0;

    // Behind the canvas, 400 cells can wait until the frame is on the screen.
    clearTimeout(this.deferred);
    if (interactive || wasInteractive) this.updateLists();
    else this.deferred = setTimeout(() => this.updateLists(), 50);
  }

  showExplanation(explanation: Explanation | null): void {
    const { store } = this;
    const { state, lesson, showsAnswer } = store.model;
    const isOwnCase = hasTable(state.view);
    const interactive = this.interactive && isOwnCase;
    refill(byId("text-lesson"), ...(lesson && isOwnCase ? lessonHeader(lesson, interactive) : []));

    const asks = isAsking(store.model);
    const options = {
      interactive,
      currentStep: Number(state.step),
      hidesAnswer: interactive && !showsAnswer,
      copyFix: ({ code }: { code: string }) => copy(code, "Code"),
    };
    const blocks =
      explanation && (asks ? [renderPuzzle(explanation)] : renderExplanation(explanation, options));
    const quizBlocks =
      lesson && interactive ? quiz(lesson, (guess) => store.set({ guess: String(guess) })) : [];
    refill(byId("explanation"), ...(asks ? [] : quizBlocks), ...(blocks ?? []), ...(asks ? quizBlocks : []));
    if (interactive && options.currentStep > 0)
      byId("explanation").querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
  }

  private updateControls(hasControls: boolean): void {
    const { store } = this;
    const { state, fields, explanation, conditions, nullSwitches, contextReset, choices, removals } =
      store.model;
    const named = (test: (name: string) => boolean): Field[] =>
      hasControls ? fields.filter(({ name }) => test(name)) : [];
    const hasQuestion = hasControls && !isAsking(store.model);
    this.question.update(named((name) => !CONTEXT_FIELDS.includes(name) && !TABLE_FIELDS.includes(name)));
    this.context.update(named((name) => CONTEXT_FIELDS.includes(name)));
    this.tableFields.update(named((name) => TABLE_FIELDS.includes(name)));
    arrange(byId("text-question"), hasQuestion ? [this.question.element, this.switches] : []);
    const walkTo = (step: number) => store.set({ step: String(step), rule: "" });
    refill(
      byId("text-walk"),
      hasQuestion && walkButtons(explanation.steps.length, Number(state.step), walkTo),
    );
    if (!hasControls) return;

    const toggle = (choice: Choice, text = choice.label) =>
      this.choiceButton(choice, { "aria-pressed": String(choice.isCurrent) }, text);
    refill(
      this.switches,
      conditions.length > 0 && h("code", {}, `${explanation.condition} =`),
      conditions.length > 0 && h("div", { class: "segments" }, ...conditions.map((choice) => toggle(choice))),
      ...nullSwitches.map(
        (choice, index) => choice && toggle(choice, `Make ${index === 0 ? "a" : "b"} null`),
      ),
    );
    refill(
      this.reset,
      contextReset && this.choiceButton(contextReset, { "aria-label": "Reset the context" }, "Reset"),
    );
    refill(this.choices, ...choices.map((choice) => toggle(choice)));
    refill(
      this.removals,
      ...removals.map((choice) =>
        this.choiceButton(choice, { "aria-label": `Remove ${choice.label}` }, `${choice.label} ×`),
      ),
    );
  }

  private choiceButton(
    { id, fragment }: Choice,
    attributes: Record<string, string>,
    text: string,
  ): HTMLElement {
    const choose = () => {
      this.store.playground.open(fragment);
      this.store.commit();
    };
    return button({ "data-key": id, ...attributes }, choose, text);
  }

  private updateLists(): void {
    const { state } = this.store.model;
    const showsTable = hasTable(state.view) && state.embed === "0";
    const { caption, scroller, legend } = this.table;
    arrange(
      byId("text-table"),
      showsTable ? [...(this.interactive ? [this.toolbar] : []), caption, scroller, legend] : [],
    );
    if (showsTable) this.table.update(this.interactive);

    const gallery = state.view === "examples" ? this.interactive : undefined;
    if (gallery === this.galleryBuiltFor) return;
    this.galleryBuiltFor = gallery;
    const cards =
      gallery === undefined ? [] : renderGallery(JSON.parse(this.store.playground.galleryJson()), gallery);
    byId("text-gallery").replaceChildren(...cards);
  }
}
