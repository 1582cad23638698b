import { button, h } from "../shell/dom";
import { ENCODINGS } from "./files";

export interface ToolbarEvents {
  runOrStop(): void;
  open(files: File[]): void;
  reopenAs(encoding: string): void;
  undo(): void;
  redo(): void;
}

export class Toolbar {
  private readonly summary = h("p", { id: "code-summary" });
  private readonly encoding = h(
    "select",
    { id: "code-encoding", "aria-label": "Encoding of the file", hidden: "" },
    h("option", { value: "" }, "Encoding: automatic"),
    ...ENCODINGS.map((name) => h("option", {}, name)),
  );
  private readonly run: HTMLButtonElement;
  private readonly undo: HTMLButtonElement;
  private readonly redo: HTMLButtonElement;
  readonly element: HTMLElement;

  constructor(events: ToolbarEvents) {
    const picker = h("input", { type: "file", accept: ".java,.jsh,.txt", hidden: "" });
    picker.addEventListener("change", () => {
      events.open([...(picker.files ?? [])]);
      // Else choosing the same file again would be no change.
      picker.value = "";
    });
    this.encoding.addEventListener("change", () => events.reopenAs(this.encoding.value));
    const shortcuts = { title: "Ctrl+Enter", "aria-keyshortcuts": "Control+Enter Meta+Enter" };
    this.run = button({ id: "code-run", class: "primary", ...shortcuts }, events.runOrStop, "Run");
    this.undo = button({}, events.undo, "Undo");
    this.redo = button({}, events.redo, "Redo");
    const open = button({}, () => picker.click(), "Open file…");
    this.element = h(
      "div",
      { class: "code-toolbar" },
      this.run,
      open,
      picker,
      this.encoding,
      this.undo,
      this.redo,
      this.summary,
    );
  }

  showRunning(isRunning: boolean): void {
    this.run.textContent = isRunning ? "Stop" : "Run";
    this.run.classList.toggle("running", isRunning);
  }

  /** Not `disabled`, which would drop the focus from the button that was just pressed. */
  showHistory(canUndo: boolean, canRedo: boolean): void {
    this.undo.setAttribute("aria-disabled", String(!canUndo));
    this.redo.setAttribute("aria-disabled", String(!canRedo));
  }

  /** Nothing if the text is not a file's. */
  showEncoding(encoding: string | undefined): void {
    this.encoding.hidden = encoding === undefined;
    this.encoding.value = encoding ?? "";
  }

  showSummary(text: string): void {
    this.summary.textContent = text;
  }
}
