// Source text as a link carries it: unpadded base64url of raw DEFLATE of UTF-8.

export const MAX_LINK_TEXT_MB = 4;
const MAX_LINK_TEXT_BYTES = MAX_LINK_TEXT_MB * 2 ** 20;
/** Firefox takes no address over 1 MiB. */
const MAX_CODE_LENGTH = 1_000_000;
/** DEFLATE expands about 1,000 times at most, so a slice cannot take the text far past its limit. */
const SLICE_BYTES = 1024;
const STORED_BLOCK_BYTES = 0xffff;

/** Older browsers lack the two streams, or this format of theirs. */
export function canCompress(): boolean {
  try {
    return Boolean(new CompressionStream("deflate-raw") && new DecompressionStream("deflate-raw"));
  } catch {
    return false;
  }
}

function codeOf(deflated: Uint8Array[]): string | undefined {
  const binary = deflated.flatMap((bytes) => Array.from(bytes, (byte) => String.fromCharCode(byte))).join("");
  const code = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  return code.length <= MAX_CODE_LENGTH ? code : undefined;
}

/** Nothing if the text is too long for a link, or the browser cannot compress. */
export async function packCode(text: string): Promise<string | undefined> {
  if (!canCompress() || new Blob([text]).size > MAX_LINK_TEXT_BYTES) return undefined;
  const stream = new Response(text).body?.pipeThrough(new CompressionStream("deflate-raw"));
  return codeOf([new Uint8Array(await new Response(stream).arrayBuffer())]);
}

/** The browser compresses only in its own time, so this writes DEFLATE's stored blocks (RFC 1951, 3.2.4). */
export function packCodeAtOnce(text: string): string | undefined {
  if (!canCompress() || text.length > MAX_CODE_LENGTH) return undefined;
  const bytes = new TextEncoder().encode(text);
  const parts: Uint8Array[] = [];
  for (let at = 0; at <= bytes.length; at += STORED_BLOCK_BYTES) {
    const block = bytes.subarray(at, at + STORED_BLOCK_BYTES);
    const { length } = block;
    const isLast = length < STORED_BLOCK_BYTES;
    parts.push(Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8), block);
  }
  return codeOf(parts);
}

export type LinkFault = "cut-off" | "damaged" | "too-large" | "unsupported";

export interface Unpacked {
  /** After a fault, as much as could be read. */
  text: string;
  fault?: LinkFault;
}

function bytesOf(code: string): Uint8Array<ArrayBuffer> {
  // A lone last character holds no whole byte: the link was cut there.
  const whole = code.length % 4 === 1 ? code.slice(0, -1) : code;
  return Uint8Array.from(atob(whole.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}

export async function unpackCode(code: string): Promise<Unpacked> {
  if (!canCompress()) return { text: "", fault: "unsupported" };
  const { readable, writable } = new DecompressionStream("deflate-raw");
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const collect = (chunk: Uint8Array<ArrayBuffer>) => {
    size += chunk.length;
    if (size > MAX_LINK_TEXT_BYTES) throw new RangeError();
    chunks.push(chunk);
  };
  const reading = readable.pipeTo(new WritableStream({ write: collect })).catch(() => undefined);

  let fault: LinkFault | undefined = "damaged";
  const writer = writable.getWriter();
  try {
    const bytes = bytesOf(code);
    for (let at = 0; at < bytes.length; at += SLICE_BYTES)
      await writer.write(bytes.subarray(at, at + SLICE_BYTES));
    // An early end fails the stream, which drops whatever has not been read yet.
    await new Promise((resume) => setTimeout(resume));
    fault = "cut-off";
    await writer.close();
    fault = undefined;
  } catch {
    // `fault` says how far it got.
    await writer.abort().catch(() => undefined);
  }
  await reading;
  if (size > MAX_LINK_TEXT_BYTES) return { text: "", fault: "too-large" };

  const plain = await new Blob(chunks).arrayBuffer();
  try {
    return {
      text: new TextDecoder("utf-8", { fatal: true }).decode(plain, { stream: Boolean(fault) }),
      fault,
    };
  } catch {
    return { text: new TextDecoder().decode(plain), fault: "damaged" };
  }
}
