import { Address } from "./address";
import type { PageModel, State } from "./model";
import { type LinkModel, UncheckedLink } from "./unchecked_link";
import type { Playground } from "./wasm";

/**
 * "link": a link was opened, or Back or Forward pressed. "tab": a view was chosen in the top bar.
 * "action": the reader changed something else.
 */
export type Cause = "link" | "tab" | "action";

/** The C++ playground, its latest model, and the address that mirrors it. */
export class Store {
  /** Unlike `model` and `playground`, this is there before `attach`. */
  link: LinkModel;
  private attached: { playground: Playground; model: PageModel; revision: number } | undefined;
  private readonly standIn = new UncheckedLink();
  private readonly address = new Address();
  private readonly listeners: ((cause: Cause) => void)[] = [];
  private readonly collectors = new Set<() => void>();

  constructor() {
    this.address.arrive();
    this.standIn.open(this.address.fragment);
    this.link = this.standIn.model();
    const leave = () => this.address.leave(() => this.collectEdits());
    addEventListener("pagehide", leave);
    addEventListener("pageshow", ({ persisted }) => persisted && this.openAddress());
    addEventListener("hashchange", () => {
      leave();
      this.openAddress();
    });
  }

  get model(): PageModel {
    return this.loaded.model;
  }

  get playground(): Playground {
    return this.loaded.playground;
  }

  /** The playground takes over from the stand-in. The caller shows the result. */
  attach(open: (fragment: string) => Playground): void {
    this.readFrom(open(this.link.fragment));
    this.tidyAddress();
  }

  subscribe(listener: (cause: Cause) => void): void {
    this.listeners.push(listener);
  }

  /** For an edit that takes time to reach the store. `handOver` is called once at most. */
  onCollect(handOver: () => void): void {
    this.collectors.add(handOver);
  }

  /** Call before leaving the state or handing it out. */
  collectEdits(): void {
    const collectors = [...this.collectors];
    this.collectors.clear();
    for (const handOver of collectors) handOver();
  }

  /** Call after anything that may have changed the playground. See `Address.push` for `run`. */
  commit(run?: string, cause: Cause = "action"): void {
    if (!this.refresh()) return;
    // An embedded page shares its history with the page around it.
    if (this.link.state.embed === "1") this.address.replace(this.link.fragment);
    else this.address.push(this.link.fragment, run);
    this.notify(cause);
  }

  /** Call after the playground changed in a way that is no part of a link. */
  reread(): void {
    this.refresh();
    this.notify("action");
  }

  set(values: Partial<State>, run?: string, cause?: Cause): void {
    for (const [key, value] of Object.entries(values)) this.reader.set(key, value);
    this.commit(run, cause);
  }

  edit(field: string, text: string, run?: string): void {
    this.playground.edit(field, text);
    this.commit(run);
  }

  /** Opens a fragment, and keeps the way the page is presented. */
  navigate(fragment: string): void {
    this.collectEdits();
    const before = this.link.state;
    this.reader.open(fragment);
    if (before.text === "1") this.reader.set("text", "1");
    if (before.grid === "0") this.reader.set("grid", "0");
    if (before.embed === "1") this.reader.set("embed", "1");
    if (before.theme !== "system") this.reader.set("theme", before.theme);
    this.commit(undefined, "link");
  }

  private get reader(): Pick<Playground, "open" | "set"> {
    return this.attached?.playground ?? this.standIn;
  }

  private get loaded() {
    if (!this.attached) throw new Error("page.wasm has not loaded");
    return this.attached;
  }

  private openAddress(): void {
    this.address.arrive();
    this.reader.open(this.address.fragment);
    this.refresh();
    this.tidyAddress();
    this.notify("link");
  }

  /** A damaged link stays in the address bar, where it can be mended. */
  private tidyAddress(): void {
    if (this.link.problems.length === 0) this.address.replace(this.link.fragment);
  }

  private refresh(): boolean {
    if (!this.attached) this.link = this.standIn.model();
    else if (this.attached.revision !== this.playground.revision()) this.readFrom(this.playground);
    else return false;
    return true;
  }

  private readFrom(playground: Playground): void {
    this.attached = { playground, model: JSON.parse(playground.pageJson()), revision: playground.revision() };
    this.link = this.attached.model;
  }

  private notify(cause: Cause): void {
    for (const listener of this.listeners) listener(cause);
  }
}
