import type { Range } from "./types";

/** Turns the engine's offsets in UTF-8 bytes into positions in the JavaScript string. */
export class Offsets {
  /** Empty for ASCII, where the two are the same. */
  private readonly positions: Uint32Array;

  constructor(text: string, utf8: Uint8Array) {
    this.positions = new Uint32Array(utf8.length === text.length ? 0 : utf8.length + 1);
    for (let offset = 1, position = 0; offset < this.positions.length; offset++) {
      const byte = utf8[offset - 1] ?? 0;
      // A first byte of four begins a surrogate pair, and a continuation byte begins nothing.
      if ((byte & 0xc0) !== 0x80) position += byte >= 0xf0 ? 2 : 1;
      this.positions[offset] = position;
    }
  }

  /** Converts every range in a reply, at any depth. */
  convertAll<Reply>(reply: Reply): Reply {
    if (this.positions.length === 0 || typeof reply !== "object" || reply === null) return reply;
    if ("begin" in reply && "end" in reply) this.convert(reply as Range);
    else for (const part of Object.values(reply)) this.convertAll(part);
    return reply;
  }

  private convert(range: Range): void {
    range.begin = this.positions[range.begin] ?? range.begin;
    range.end = this.positions[range.end] ?? range.end;
  }
}
