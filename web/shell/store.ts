import { Address } from "./address";
import type { PageModel, State } from "./model";
import type { Playground } from "./wasm";

/**
 * "link": a link was opened, or Back or Forward pressed. "tab": a view was chosen in the top bar.
 * "action": the reader changed something else.
 */
export type Cause = "link" | "tab" | "action";

/** The C++ playground, its latest model, and the address that mirrors it. */
export class Store {
  model: PageModel;
  private revision: number;
  private readonly address = new Address();
  private readonly listeners: ((cause: Cause) => void)[] = [];

  constructor(readonly playground: Playground) {
    this.revision = playground.revision();
    this.model = JSON.parse(playground.pageJson());
    this.tidyAddress();
    addEventListener("hashchange", () => this.openAddress());
  }

  subscribe(listener: (cause: Cause) => void): void {
    this.listeners.push(listener);
  }

  /** Call after anything that may have changed the playground. See `Address.push` for `run`. */
  commit(run?: string, cause: Cause = "action"): void {
    if (!this.refresh()) return;
    // An embedded page shares its history with the page around it.
    if (this.model.state.embed === "1") this.address.replace(this.model.fragment);
    else this.address.push(this.model.fragment, run);
    this.notify(cause);
  }

  set(values: Partial<State>, run?: string, cause?: Cause): void {
    for (const [key, value] of Object.entries(values)) this.playground.set(key, value);
    this.commit(run, cause);
  }

  edit(field: string, text: string, run?: string): void {
    this.playground.edit(field, text);
    this.commit(run);
  }

  /** Opens a fragment, and keeps the way the page is presented. */
  navigate(fragment: string): void {
    const before = this.model.state;
    this.playground.open(fragment);
    if (before.text === "1") this.playground.set("text", "1");
    if (before.embed === "1") this.playground.set("embed", "1");
    if (before.theme !== "system") this.playground.set("theme", before.theme);
    this.commit(undefined, "link");
  }

  private openAddress(): void {
    this.address.endRun();
    this.playground.open(location.hash);
    this.refresh();
    this.tidyAddress();
    this.notify("link");
  }

  /** A damaged link stays in the address bar, where it can be mended. */
  private tidyAddress(): void {
    if (this.model.problems.length === 0) this.address.replace(this.model.fragment);
  }

  private refresh(): boolean {
    if (this.revision === this.playground.revision()) return false;
    this.revision = this.playground.revision();
    this.model = JSON.parse(this.playground.pageJson());
    return true;
  }

  private notify(cause: Cause): void {
    for (const listener of this.listeners) listener(cause);
  }
}
