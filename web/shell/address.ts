import { remember, takeRemembered } from "./tab_memory";

// Safari refuses more than 100 writes in 30 seconds. Typing gets a burst and then a steady pace, which leaves
// room for new entries.
const WINDOW_MS = 30_000;
const MOST_WRITES = 98;
const BURST_WRITES = 45;
const PACE_MS = 700;

const presentFragment = () => location.hash.slice(1);
const newEntry = () => `entry ${Math.random()}`;

/**
 * A reload asks for the address as it was when the reload began, and loses the entry's name if that was written
 * since. So the page's last state is remembered too. Frames share their tab's memory, and so stay out of this.
 */
const LAST_STATE = window === window.top ? `last state ${location.pathname}` : undefined;

function stateBeforeReload(): string | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const fragment = LAST_STATE && takeRemembered(LAST_STATE);
  return navigation?.type === "reload" ? fragment : undefined;
}

/**
 * Keeps the address bar and the history in step with the page. Since the address may lag, each entry of the
 * history has a name, under which the tab remembers what the entry should have held when the reader left it.
 */
export class Address {
  private entry = "";
  /** The address as this class last saw or wrote it. */
  private shown = "";
  private pending: { fragment: string; isNewEntry: boolean } | undefined;
  private run: string | undefined;
  private recentWrites: number[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isHeld = true;

  constructor() {
    // The reader may be about to copy the address.
    addEventListener("blur", () => this.write(true));
  }

  /** What the present entry holds, or soon will. */
  get fragment(): string {
    return this.pending?.fragment ?? this.shown;
  }

  /** Call at the start, and when the reader has come to another entry. */
  arrive(): void {
    this.entry = typeof history.state === "string" ? history.state : newEntry();
    this.shown = presentFragment();
    const remembered = takeRemembered(this.entry);
    this.pending = { fragment: stateBeforeReload() ?? remembered ?? this.shown, isNewEntry: false };
    this.run = undefined;
    this.isHeld = false;
    this.write(true);
  }

  /** Writes nothing until `arrive`. `lastChanges` may still change the entry that is being left. */
  leave(lastChanges: () => void): void {
    this.isHeld = true;
    lastChanges();
    if (this.pending) remember(this.entry, this.fragment);
    const isLeavingThePage = this.shown === presentFragment();
    if (LAST_STATE && isLeavingThePage) remember(LAST_STATE, this.fragment);
  }

  /**
   * Adds an entry to the history. Changes that follow each other with the same `run`, such as the keystrokes
   * in one field, share an entry.
   */
  push(fragment: string, run?: string): void {
    if (this.isHeld || (run !== undefined && run === this.run)) {
      this.replace(fragment);
    } else if (fragment !== this.fragment) {
      this.write(true);
      if (this.pending) remember(this.entry, this.pending.fragment);
      this.run = run;
      this.pending = { fragment, isNewEntry: true };
      this.write(true);
    }
  }

  replace(fragment: string): void {
    if (fragment === this.fragment) return;
    this.pending = { fragment, isNewEntry: this.pending?.isNewEntry ?? false };
    this.write(false);
  }

  private write(isUrgent: boolean): void {
    // If the address is not as it was left, the reader has moved, and the event is on its way.
    if (!this.pending || this.isHeld || this.shown !== presentFragment()) return;
    const { fragment, isNewEntry } = this.pending;
    const entry = isNewEntry ? newEntry() : this.entry;
    const isWritten = () => history.state === entry && presentFragment() === fragment;
    if (!isWritten() && this.takeTurn(isUrgent)) {
      try {
        history[isNewEntry ? "pushState" : "replaceState"](entry, "", `#${fragment}`);
      } catch {
        // Tried again below, as is a write that the browser dropped silently.
      }
      this.shown = presentFragment();
    }
    if (isWritten()) {
      this.entry = entry;
      this.pending = undefined;
    } else {
      this.timer ??= setTimeout(() => {
        this.timer = undefined;
        this.write(true);
      }, PACE_MS);
    }
  }

  private takeTurn(isUrgent: boolean): boolean {
    const now = performance.now();
    this.recentWrites = this.recentWrites.filter((time) => time > now - WINDOW_MS);
    if (this.recentWrites.length >= (isUrgent ? MOST_WRITES : BURST_WRITES)) return false;
    this.recentWrites.push(now);
    return true;
  }
}

export function permalink(fragment: string): string {
  return `${location.href.split("#", 1)[0]}#${fragment}`;
}
