import { h } from "../dom";
import type { RichText } from "../model";

/** With `offersTerms`, a term of the glossary gives its meaning on hover, tap and focus. */
export function richText(text: RichText, offersTerms = false): (Node | string)[] {
  return text.map(({ text: words, code, meaning }) => {
    if (code) return h("code", {}, words);
    if (!meaning || !offersTerms) return words;
    return h("span", { class: "term", role: "term", tabindex: "0", "aria-description": meaning }, words);
  });
}
