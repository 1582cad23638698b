import { createHash } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface Asset {
  url: string;
  bytes: number;
}

export function shortHash(content: string | Uint8Array): string {
  return createHash("sha256").update(content).digest("hex").slice(0, 12);
}

/** The site in memory, so that a build that fails leaves the last one standing. */
export class SiteFiles {
  private readonly files = new Map<string, Uint8Array>();

  add(url: string, content: string | Uint8Array): Asset {
    const bytes = Buffer.from(content);
    this.files.set(url, bytes);
    return { url, bytes: bytes.length };
  }

  /** The name changes with the content, so no cache can mix the files of two deployments. */
  addAsset(stem: string, extension: string, content: string | Uint8Array): Asset {
    return this.add(`assets/${stem}-${shortHash(content)}${extension}`, content);
  }

  assetUrls(): string[] {
    return [...this.files.keys()].filter((url) => url.startsWith("assets/")).sort();
  }

  writeTo(folder: string): void {
    rmSync(join(folder, "assets"), { recursive: true, force: true });
    for (const [url, bytes] of this.files) {
      mkdirSync(dirname(join(folder, url)), { recursive: true });
      writeFileSync(join(folder, url), bytes);
    }
  }
}
