import { announce, showAlert } from "./alert";
import { copy } from "./clipboard";
import { byId, h } from "./dom";
import type { Explanation } from "./model";
import type { Store } from "./store";

/** What the shell offers the Code view. */
export interface CodeViewHost {
  /** Fills the area under the top bar, and is shown only in the Code view. */
  readonly element: HTMLElement;
  /** Absolute addresses of the bundled web/code/worker.ts, a module worker, and of the engine's WebAssembly. */
  readonly workerUrl: string;
  readonly engineUrl: string;
  /** The link's `code`: unpadded base64url of raw DEFLATE, or empty. */
  code(): string;
  /** Calls that follow each other share one entry of the history. */
  setCode(code: string): void;
  java(): number;
  /** Opens a fragment such as `v=1&second=char&third=int`. */
  navigate(fragment: string): void;
  /** An empty list hides the alert. */
  alert(messages: string[]): void;
  announce(text: string): void;
  /** `what` names the text in the confirmation: "Fix". */
  copy(text: string, what: string): void;
  /** Keeps `#explanation` and the title in step with the selected conditional. */
  setExplanation(explanation: Explanation | null): void;
}

export interface CodeView {
  /** The view came to the front, or the state changed while it was there; `setCode` causes this too. */
  update(): void;
}

export type MountCodeView = (host: CodeViewHost) => CodeView;

/** Loads the Code view when it is first shown. */
export class LazyCodeView {
  explanation: Explanation | null = null;
  private view: CodeView | undefined;
  private isLoading = false;

  constructor(
    private readonly store: Store,
    private readonly onExplanation: () => void,
  ) {}

  show(): void {
    if (this.view) this.view.update();
    else if (!this.isLoading) void this.load();
  }

  private async load(): Promise<void> {
    const element = byId("code-view");
    this.isLoading = true;
    element.replaceChildren(h("p", { class: "waiting" }, "Loading the editor…"));
    try {
      const { mount } = await import("jternary:code-view");
      element.replaceChildren();
      this.view = mount(this.host(element));
    } catch {
      element.replaceChildren();
      showAlert([
        "The Code view could not load. Check the connection and reload the page; the link keeps your code.",
      ]);
    }
    this.isLoading = false;
  }

  private host(element: HTMLElement): CodeViewHost {
    const { store } = this;
    return {
      element,
      workerUrl: new URL(ASSETS.code?.worker.url ?? "", location.href).href,
      engineUrl: new URL(ASSETS.code?.engine.url ?? "", location.href).href,
      code: () => store.model.state.code,
      setCode: (code) => store.set({ code }, "code"),
      java: () => Number(store.model.state.java),
      navigate: (fragment) => store.navigate(fragment),
      alert: showAlert,
      announce,
      copy,
      setExplanation: (explanation) => {
        this.explanation = explanation;
        this.onExplanation();
      },
    };
  }
}
