import create from "jternary:page";

// The classes that web/host/page.cpp binds.

export interface Playground {
  open(fragment: string): void;
  set(key: string, value: string): void;
  edit(field: string, text: string): void;
  select(row: number, column: number): void;
  moveSelection(rows: number, columns: number): void;
  revision(): number;
  pageJson(): string;
  tableJson(): string;
  galleryJson(): string;
  markdown(permalink: string): string;
  javaProgram(): string;
}

export type CopyKind = "fix" | "markdown" | "java";

export interface Canvas {
  setScreen(width: number, height: number, pixelRatio: number, isTouch: boolean): void;
  setPalette(lookUp: (name: string) => number): void;
  movePointer(x: number, y: number): void;
  leave(): void;
  setPointerDown(isDown: boolean): void;
  scroll(x: number, y: number, dx: number, dy: number): boolean;
  press(controlId: string): void;
  focus(controlId: string): void;
  showAnswer(): void;
  showTable(): void;
  update(): { isOverControl: boolean; clicked: string; copyKind?: CopyKind; copyText?: string };
  changedControlsJson(): string;
  render(): void;
  reloadRenderer(): void;
}

export type FontFiles = [sans: ArrayBuffer, sansStrong: ArrayBuffer, mono: ArrayBuffer];

export interface PageModule {
  Playground: new (fragment: string) => Playground;
  Canvas: new (playground: Playground, ...fonts: FontFiles) => Canvas;
  openWindow(): boolean;
}

async function download(asset: Asset, onBytes: (count: number) => void): Promise<Response> {
  const response = await fetch(asset.url).catch(() => undefined);
  if (!response?.ok || !response.body) {
    throw new Error(`${asset.url} did not arrive${response ? ` (HTTP ${response.status})` : ""}`);
  }
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      onBytes(chunk.length);
      controller.enqueue(chunk);
    },
  });
  // Streaming compilation insists on this type, which not every static host sends.
  return new Response(response.body.pipeThrough(counter), {
    headers: { "Content-Type": "application/wasm" },
  });
}

function instantiate(wasm: Promise<Response>, canvas: HTMLCanvasElement): Promise<PageModule> {
  return new Promise((resolve, reject) => {
    const instantiateWasm = (
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ) => {
      WebAssembly.instantiateStreaming(wasm, imports).then(({ instance }) => done(instance), reject);
      return {};
    };
    create({ canvas, instantiateWasm, locateFile: () => ASSETS.wasm.url }).then(resolve, reject);
  });
}

/** Fetches the page's WebAssembly and its fonts, which the canvas and the style sheets share. */
export async function loadPage(
  canvas: HTMLCanvasElement,
  onProgress: (fraction: number) => void,
): Promise<{ module: PageModule; fonts: FontFiles }> {
  if (typeof WebAssembly === "undefined") throw new Error("this browser has WebAssembly turned off");
  const total = ASSETS.wasm.bytes + ASSETS.sans.bytes + ASSETS.sansStrong.bytes + ASSETS.mono.bytes;
  let received = 0;
  const onBytes = (count: number) => {
    received += count;
    onProgress(received / total);
  };
  const font = async (asset: Asset, family: string, weight: string) => {
    const bytes = await (await download(asset, onBytes)).arrayBuffer();
    document.fonts.add(new FontFace(family, bytes, { weight }));
    return bytes;
  };
  const [module, ...fonts] = await Promise.all([
    instantiate(download(ASSETS.wasm, onBytes), canvas),
    font(ASSETS.sans, "Inter", "400"),
    font(ASSETS.sansStrong, "Inter", "600"),
    font(ASSETS.mono, "JetBrains Mono", "400"),
  ]);
  return { module, fonts };
}
