/** Browsers ignore or refuse a page that rewrites its address too often, as a held arrow key would. */
const MOST_WRITES = 30;
const WINDOW_MS = 10_000;
const RETRY_MS = 500;

/** Keeps the address bar and the history in step with the page. */
export class Address {
  private run: string | undefined;
  private recentWrites: number[] = [];
  private delayed: ReturnType<typeof setTimeout> | undefined;

  /**
   * Adds an entry to the history. Changes that follow each other with the same `run`, such as the keystrokes
   * in one field, share an entry.
   */
  push(fragment: string, run?: string): void {
    const continuesRun = run !== undefined && run === this.run;
    if (continuesRun) {
      this.replace(fragment);
    } else if (location.hash !== `#${fragment}`) {
      clearTimeout(this.delayed);
      this.run = run;
      this.write("pushState", fragment);
    }
  }

  replace(fragment: string): void {
    clearTimeout(this.delayed);
    this.recentWrites = this.recentWrites.filter((time) => time > performance.now() - WINDOW_MS);
    if (this.recentWrites.length < MOST_WRITES) this.write("replaceState", fragment);
    else this.writeLater(fragment);
  }

  /** After the reader went to another entry. */
  endRun(): void {
    clearTimeout(this.delayed);
    this.run = undefined;
  }

  private write(method: "pushState" | "replaceState", fragment: string): void {
    if (location.hash === `#${fragment}`) return;
    this.recentWrites = [...this.recentWrites.slice(1 - MOST_WRITES), performance.now()];
    try {
      history[method](null, "", `#${fragment}`);
    } catch {
      // Tried again below, as is a write that the browser dropped silently.
    }
    if (location.hash !== `#${fragment}`) this.writeLater(fragment);
  }

  private writeLater(fragment: string): void {
    this.delayed = setTimeout(() => this.write("replaceState", fragment), RETRY_MS);
  }
}

export function permalink(fragment: string): string {
  return `${location.href.split("#", 1)[0]}#${fragment}`;
}
