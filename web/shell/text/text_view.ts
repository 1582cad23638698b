import { copyCase } from "../clipboard";
import { arrange, button, byId, h, refill } from "../dom";
import { type Explanation, type Field, hasTable } from "../model";
import type { Cause, Store } from "../store";
import { renderExplanation } from "./explanation";
import { TextForm } from "./form";
import { renderGallery } from "./gallery";
import { TextTable } from "./table";

function belongsToTable({ name }: Field): boolean {
  return name === "constant" || name === "new-row";
}

/**
 * The page as semantic HTML. Behind the canvas it has no controls, since the overlay has them; there it serves
 * screen readers, the browser's search and printing.
 */
export class TextView {
  private readonly table: TextTable;
  private readonly question: TextForm;
  private readonly tableFields: TextForm;
  private readonly choices = h("div", { class: "segments" });
  private readonly removals = h("div", { class: "removals" });
  private readonly toolbar: HTMLElement;
  private readonly shareButtons: HTMLElement[];
  private interactive = false;
  private galleryBuiltFor: boolean | undefined;
  private deferred: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly store: Store) {
    this.table = new TextTable(store);
    this.question = new TextForm(store);
    this.tableFields = new TextForm(store);
    this.toolbar = h("div", { class: "toolbar" }, this.choices, this.tableFields.element, this.removals);
    this.shareButtons = [
      button({}, () => copyCase(store, "markdown"), "Copy as Markdown"),
      button({}, () => copyCase(store, "java"), "Copy as Java program"),
    ];
    byId("explanation").className = "explanation";
  }

  update(interactive: boolean, cause: Cause): void {
    const wasInteractive = this.interactive;
    this.interactive = interactive;
    const { state, fields } = this.store.model;
    const hasControls = interactive && hasTable(state.view) && state.embed === "0";
    this.question.update(hasControls ? fields.filter((field) => !belongsToTable(field)) : []);
    this.tableFields.update(hasControls ? fields.filter(belongsToTable) : []);
    arrange(byId("text-question"), hasControls ? [this.question.element] : []);
    arrange(byId("text-share"), hasControls ? this.shareButtons : []);
    if (hasControls) this.updateToolbar();
    if (cause === "link") for (const id of ["text-view", "text-answer"]) byId(id).scrollTop = 0;

    // Behind the canvas, 400 cells can wait until the frame is on the screen.
    clearTimeout(this.deferred);
    if (interactive || wasInteractive) this.updateLists();
    else this.deferred = setTimeout(() => this.updateLists(), 50);
  }

  showExplanation(explanation: Explanation | null): void {
    const { state } = this.store.model;
    const options = {
      interactive: this.interactive && hasTable(state.view),
      currentStep: Number(state.step),
      walkTo: (step: number) => this.store.set({ step: String(step) }),
      copyFix: ({ code }: { code: string }) => copyCase(this.store, "fix", code),
    };
    refill(byId("explanation"), ...(explanation ? renderExplanation(explanation, options) : []));
  }

  private updateLists(): void {
    const { state } = this.store.model;
    const showsTable = hasTable(state.view) && state.embed === "0";
    const parts = [...(this.interactive ? [this.toolbar] : []), this.table.scroller, this.table.legend];
    arrange(byId("text-table"), showsTable ? parts : []);
    if (showsTable) this.table.update(this.interactive);

    const gallery = state.view === "examples" ? this.interactive : undefined;
    if (gallery === this.galleryBuiltFor) return;
    this.galleryBuiltFor = gallery;
    const cards =
      gallery === undefined ? [] : renderGallery(JSON.parse(this.store.playground.galleryJson()), gallery);
    byId("text-gallery").replaceChildren(...cards);
  }

  private updateToolbar(): void {
    const { store } = this;
    const open = (fragment: string) => () => {
      store.playground.open(fragment);
      store.commit();
    };
    refill(
      this.choices,
      ...store.model.choices.map(({ id, label, fragment, isCurrent }) =>
        button({ "data-key": id, "aria-pressed": String(isCurrent) }, open(fragment), label),
      ),
    );
    refill(
      this.removals,
      ...store.model.removals.map(({ id, label, fragment }) =>
        button(
          { "data-key": id, "aria-label": `Remove ${label}` },
          open(fragment),
          h("code", {}, label),
          " ×",
        ),
      ),
    );
  }
}
