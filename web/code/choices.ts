import type { Assumption } from "../api/types";
import type { CodeViewHost } from "../shell/code_view";
import { isShown } from "../shell/dom";
import { mergeAssumptions, readAssumptions, writeAssumptions } from "./assumptions";
import { sentence } from "./words";

/** What the reader assumed and selected, kept the same as the link's `assume` and `at`. */
export class Choices {
  assumptions: Assumption[] = [];
  /** As they were last read or written. */
  private linked = { assume: "", at: "0" };
  private isWriting = false;

  constructor(private readonly host: CodeViewHost) {}

  get at(): number {
    return Number(this.linked.at);
  }

  /** Returns whether the link brought other choices. */
  follow(): boolean {
    const { assume, at } = this.host.state();
    if (this.isWriting || (assume === this.linked.assume && at === this.linked.at)) return false;
    this.linked = { assume, at };
    this.assumptions = readAssumptions(assume);
    return true;
  }

  assume(chosen: Assumption[], at = this.at): void {
    this.assumptions = mergeAssumptions(this.assumptions, chosen);
    this.select(at);
  }

  clear(): void {
    this.assumptions = [];
    this.select(0);
  }

  /** The link stays as it came, where it can be mended. */
  refuse(reason: string): void {
    this.host.alert([`The link’s "assume" cannot be read. ${sentence(reason)}`]);
    this.assumptions = [];
  }

  select(at: number): void {
    const { host } = this;
    const assume = writeAssumptions(this.assumptions);
    // The links of other views carry neither.
    if (!isShown(host.element) || (assume === this.linked.assume && at === this.at)) return;
    this.isWriting = true;
    host.setState({ assume, at: String(at) });
    this.isWriting = false;
    this.linked = { assume: host.state().assume, at: String(at) };
    if (this.linked.assume !== assume)
      host.alert(["The assumptions are too long for a link, so the address does not hold them."]);
  }
}
