// What web/tools/build_site.ts supplies when it bundles the shell.

interface Asset {
  /** Relative to the page. */
  url: string;
  bytes: number;
}

declare const ASSETS: {
  wasm: Asset;
  sans: Asset;
  sansStrong: Asset;
  mono: Asset;
  code: { worker: Asset; engine: Asset } | null;
};

/** For boot.ts: the files that a link needs before its first answer, by its view. */
declare const FIRST_FILES: { code: string[]; other: string[] };

/** Emscripten's loader for web/host. */
declare module "jternary:page" {
  export default function create(options: object): Promise<import("./wasm").PageModule>;
}

/** web/code/main.ts */
declare module "jternary:code-view" {
  export const mount: import("./code_view").MountCodeView;
}

declare module "*.css";
