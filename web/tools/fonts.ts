import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";

const FONT_FOLDERS = [
  process.env.JTERNARY_FONTS,
  "/usr/share/fonts/opentype/inter",
  "/usr/share/fonts/truetype/inter",
  "/usr/share/fonts/truetype/jetbrains-mono",
].filter((folder): folder is string => folder !== undefined && existsSync(folder));

export const FONTS = { sans: "Inter-Regular", sansStrong: "Inter-SemiBold", mono: "JetBrainsMono-Regular" };

function range(first: number, last: number): string {
  return String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
}

/** Latin-1 and the symbols of the page's own texts. The canvas draws any other character as a Java escape. */
const CHARACTERS = `${range(0x20, 0x7e)}${range(0xa0, 0xff)}←→↓↗…‘’“”–—≠`;

function findFont(name: string): string {
  for (const folder of FONT_FOLDERS) {
    const file = readdirSync(folder).find(
      (candidate) => candidate === `${name}.otf` || candidate === `${name}.ttf`,
    );
    if (file) return join(folder, file);
  }
  throw new Error(
    `The font ${name} is missing. Run ./dev build, or set JTERNARY_FONTS to a folder that holds it.`,
  );
}

/** An uncompressed font, since Dear ImGui reads no WOFF. What it cannot use is left out: kerning, ligatures and hints. */
export async function cutFont(name: string): Promise<{ extension: string; bytes: Buffer }> {
  const file = findFont(name);
  const bytes = await subsetFont(readFileSync(file), CHARACTERS, {
    targetFormat: "sfnt",
    noLayoutClosure: true,
    noHinting: true,
    dropTables: ["GDEF", "GPOS", "GSUB"],
  });
  return { extension: file.slice(-4), bytes };
}
