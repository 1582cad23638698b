import type { Range } from "../api/types";
import type { CodeViewHost } from "../shell/code_view";
import type { EngineWorker } from "./engine_worker";
import { sentence } from "./words";

/** Twice what the engine analyses, since UTF-16 takes twice the room. It spares reading a film into memory. */
const MAX_FILE_MB = 32;

/** In these a byte of a character can be a backslash or a quote, or two bytes stand in one `char`. */
const DOUBLE_BYTE = ["Shift_JIS", "GBK", "Big5", "EUC-KR", "EUC-JP"];
/** By names that both javac and TextDecoder take. */
export const ENCODINGS = [
  "UTF-8",
  "UTF-16LE",
  "UTF-16BE",
  ...DOUBLE_BYTE,
  "GB18030",
  "windows-1250",
  "windows-1251",
  "windows-1252",
  "windows-1253",
  "windows-1254",
  "windows-1255",
  "windows-1256",
  "ISO-8859-2",
  "ISO-8859-15",
  "KOI8-R",
];

/** Nothing if the bytes are not in that encoding. */
function decodeAs(encoding: string, bytes: ArrayBuffer): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Reads a file for the editor, and keeps its bytes to read them again in another encoding. */
export class FileOpener {
  private last: { name: string; bytes: ArrayBuffer } | undefined;

  /** `show` gets the text, and the encoding that was chosen, or "" for none. */
  constructor(
    private readonly engine: EngineWorker,
    private readonly host: CodeViewHost,
    private readonly show: (text: string, encoding: string) => void,
  ) {}

  async open([file, ...others]: File[]): Promise<void> {
    if (!file) return;
    if (others.length > 0)
      return this.host.alert([
        "The editor holds one file at a time. For many, there is the command “jternary check”.",
      ]);
    if (file.size > MAX_FILE_MB * 2 ** 20)
      return this.refuse(file.name, `it is larger than ${MAX_FILE_MB} MB`);
    const bytes = await file.arrayBuffer().catch(() => undefined);
    if (!bytes) return this.refuse(file.name, "it is a folder, or could not be read");
    await this.openGuessing(file.name, bytes);
  }

  async reopenAs(encoding: string): Promise<void> {
    if (!this.last) return;
    const { name, bytes } = this.last;
    if (encoding === "") return this.openGuessing(name, bytes);
    const text = decodeAs(encoding, bytes);
    this.host.alert(
      text === undefined ? [`Some bytes of ${name} are not ${encoding}. They are shown as �.`] : [],
    );
    this.show(text ?? new TextDecoder(encoding).decode(bytes), encoding);
  }

  private async openGuessing(name: string, bytes: ArrayBuffer): Promise<void> {
    const reply = await this.engine.ask("decode", bytes);
    if (reply.status !== "done") return this.refuse(name, reply.message || "another file came after it");
    const isGuess = decodeAs("UTF-8", bytes) === undefined && !new Uint8Array(bytes).includes(0);
    const isGuessWrong = isGuess && (await this.failsToParse(reply.value));
    const fitting = DOUBLE_BYTE.filter((encoding) => isGuess && decodeAs(encoding, bytes) !== undefined);
    const suchAs =
      fitting.length > 0
        ? `, such as ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(fitting)}`
        : "";
    const advice = `${name} is not UTF-8, and as Windows-1252 it does not read as Java. It is probably in another encoding${suchAs}. Choose that beside “Open file…”.`;
    this.host.alert(isGuessWrong ? [advice] : []);
    this.last = { name, bytes };
    this.show(reply.value, "");
  }

  /** Two bytes of one `char` make a malformed literal, which is reported as a compile error. */
  private async failsToParse(text: string): Promise<boolean> {
    const reply = await this.engine.ask("checkFile", { text, java: this.host.java() });
    if (reply.status !== "done") return reply.status === "refused";
    const isOutsideAscii = ({ begin, end }: Range) => /^'.*[^ -~]/.test(text.slice(begin, end));
    return reply.value.problems.some(({ kind, range }) => kind === "syntax" || isOutsideAscii(range));
  }

  private refuse(name: string, reason: string): void {
    this.host.alert([`${name} was not opened. ${sentence(reason)}`]);
  }
}

/** Takes files dropped on `target` before the editor can, which would read them all as UTF-8. */
export function acceptDrops(target: HTMLElement, open: (files: File[]) => void): void {
  const onFileDrag = (type: "dragover" | "dragleave" | "drop", handle?: (event: DragEvent) => void) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      target.toggleAttribute("data-dropping", type === "dragover");
      handle?.(event);
    };
    target.addEventListener(type, listener, { capture: true });
  };
  onFileDrag("dragover");
  onFileDrag("dragleave");
  onFileDrag("drop", (event) => open([...(event.dataTransfer?.files ?? [])]));
}
