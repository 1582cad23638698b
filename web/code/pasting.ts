import type { Range } from "../api/types";
import type { Editor } from "./editor";
import type { EngineWorker } from "./engine_worker";
import starter from "./Starter.java" with { type: "text" };
import { sentence } from "./words";

/** A paste goes into the editor as it came, and is cleaned in a second step, so that Undo can take that back. */
export class Pasting {
  /** The editor's text, when that was a message of the JVM with no code. */
  private loneMessage: string | undefined;

  /** `onCleaned` gets a sentence about what changed. */
  constructor(
    private readonly editor: Editor,
    private readonly engine: EngineWorker,
    private readonly onCleaned: (changes: string) => void,
  ) {}

  /** It replaces the editor's text, except that a message of the JVM and its code join, in either order. */
  async open(pasted: string): Promise<void> {
    const earlier = this.editor.text;
    this.editor.open(pasted, "paste");
    await this.clean({ begin: 0, end: this.editor.text.length }, earlier === starter ? "" : earlier);
  }

  /** `earlier` is the text that the paste replaced as a whole. */
  async clean(range: Range, earlier = ""): Promise<void> {
    const { text } = this.editor;
    const { begin, end } = range;
    const reply = await this.engine.ask(
      "cleanPaste",
      text.slice(0, begin),
      text.slice(begin, end),
      text.slice(end),
    );
    if (reply.status !== "done" || text !== this.editor.text) return;

    const { changes, isOnlyMessage } = reply.value;
    let cleaned = reply.value.text;
    const joins = earlier.trim() !== "" && isOnlyMessage !== (earlier === this.loneMessage);
    if (joins) {
      cleaned = isOnlyMessage ? `${earlier.trimEnd()}\n${cleaned}` : `${cleaned.trimEnd()}\n${earlier}`;
      changes.push(isOnlyMessage ? "put it after your code" : "kept the JVM’s message");
    }
    this.loneMessage = isOnlyMessage && !joins ? cleaned : undefined;
    if (changes.length === 0) return;
    this.editor.apply([{ range, text: cleaned }]);
    this.onCleaned(sentence(new Intl.ListFormat("en-GB").format(changes)));
  }
}
