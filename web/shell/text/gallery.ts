import { h } from "../dom";
import type { Gallery, GalleryCard } from "../model";
import { richText } from "./rich_text";

function cardItem(card: GalleryCard, interactive: boolean): HTMLElement {
  return h(
    "li",
    {},
    h("h4", {}, interactive ? h("a", { href: `#${card.fragment}` }, card.title) : card.title),
    h("p", {}, ...richText(card.summary)),
    h(
      "p",
      { class: "result" },
      h("code", {}, card.subject),
      " ",
      h("code", { "data-tone": card.tone }, card.result),
    ),
  );
}

export function renderGallery({ invitation, tour, cards }: Gallery, interactive: boolean): HTMLElement[] {
  const groups = [...new Set(cards.map(({ group }) => group))];
  return [
    h("h2", {}, "Examples"),
    h(
      "p",
      { class: "invitation" },
      invitation,
      " ",
      interactive && h("a", { href: `#${tour}` }, "Start the tour →"),
    ),
    ...groups.flatMap((name) => [
      h("h3", {}, name),
      h("ul", {}, ...cards.filter(({ group }) => group === name).map((card) => cardItem(card, interactive))),
    ]),
  ];
}
