import type { CodeViewHost } from "../shell/code_view";
import { isShown } from "../shell/dom";
import {
  canCompress,
  type LinkFault,
  MAX_LINK_TEXT_MB,
  packCode,
  packCodeAtOnce,
  unpackCode,
} from "./link_code";
import starter from "./Starter.java" with { type: "text" };

/** A longer text is packed now and then, not at each keystroke. */
const INSTANT_LENGTH = 50_000;
const PAUSE_MS = 400;
const OLD_BROWSER = "This browser has no CompressionStream and DecompressionStream for raw DEFLATE";

function notInLink(): string {
  const cause = canCompress() ? "This code is too long for a link" : OLD_BROWSER;
  return `${cause}, so the address does not hold the code and a reload would lose it. It is still analysed.`;
}

function describe(fault: LinkFault, hasText: boolean): string {
  if (fault === "unsupported")
    return `The page cannot read the code in this link. ${OLD_BROWSER}; a newer one has.`;
  if (fault === "too-large") {
    return `The code in this link is larger than ${MAX_LINK_TEXT_MB} MB once decompressed, so it was not opened.`;
  }
  const cause = fault === "cut-off" ? "is cut off: its end is missing" : "is damaged";
  const rest = hasText ? "The editor shows what could be read." : "None of it could be read.";
  return `The code in this link ${cause}. ${rest} Ask for the whole link.`;
}

/** Keeps the editor's text and the link's `code` the same. */
export class LinkSync {
  /** The link's code when it was last read or written. */
  private known: string | undefined;
  private isUnsaved = false;
  /** What the alert says about `known`. */
  private complaint: string | undefined;
  /** Counts reads and writes, so that a slow one cannot undo a later one. */
  private turn = 0;
  private pause: number | undefined;
  private readonly handOver = () => this.writeAtOnce();

  constructor(
    private readonly host: CodeViewHost,
    private readonly text: () => string,
    private readonly open: (text: string) => void,
  ) {
    host.element.addEventListener("focusout", () => {
      if (this.pause !== undefined) void this.write();
    });
    addEventListener("beforeunload", (event) => {
      if (this.isUnsaved && (!this.isInFront || packCodeAtOnce(this.text()) === undefined))
        event.preventDefault();
    });
  }

  /** Call when the view is in front and the link may have changed. */
  follow(): void {
    const { code } = this.host.state();
    if (code !== this.known) void this.read(code);
    else if (this.isUnsaved) void this.write();
  }

  edited(length: number): void {
    this.isUnsaved = true;
    this.turn++;
    this.host.onCollect(this.handOver);
    if (length < INSTANT_LENGTH) void this.write();
    else this.pause ??= window.setTimeout(() => this.write(), PAUSE_MS);
  }

  private get isInFront(): boolean {
    return isShown(this.host.element);
  }

  private beginTurn(): number {
    clearTimeout(this.pause);
    this.pause = undefined;
    return ++this.turn;
  }

  private async read(code: string): Promise<void> {
    const turn = this.beginTurn();
    this.known = code;
    this.isUnsaved = false;
    const { text, fault } = code === "" ? { text: starter } : await unpackCode(code);
    if (turn !== this.turn) return;
    this.open(text);
    this.complain(fault && describe(fault, text !== ""));
  }

  private async write(): Promise<void> {
    const turn = this.beginTurn();
    const text = this.text();
    const code = text === starter ? "" : await packCode(text);
    // The links of other views carry no code. `follow` writes it when this view is back.
    if (turn === this.turn && this.isInFront) this.save(code);
  }

  private writeAtOnce(): void {
    const code = this.isUnsaved && this.isInFront ? packCodeAtOnce(this.text()) : undefined;
    if (code === undefined) return;
    this.save(code);
    // The short form follows, if the page stays.
    void this.write();
  }

  private save(code: string | undefined): void {
    this.known = code ?? "";
    this.isUnsaved = false;
    this.host.setState({ code: this.known });
    this.isUnsaved = code === undefined;
    this.complain(code === undefined ? notInLink() : undefined);
  }

  private complain(complaint: string | undefined): void {
    if (complaint || this.complaint) this.host.alert(complaint ? [complaint] : []);
    this.complaint = complaint;
  }
}
