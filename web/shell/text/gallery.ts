import { h } from "../dom";
import type { GalleryCard } from "../model";

function cardItem(card: GalleryCard, interactive: boolean): HTMLElement {
  return h(
    "li",
    {},
    h("h4", {}, interactive ? h("a", { href: `#${card.fragment}` }, card.title) : card.title),
    h("p", {}, card.summary),
    h(
      "p",
      { class: "result" },
      h("code", {}, card.subject),
      " ",
      h("code", { "data-tone": card.tone }, card.result),
    ),
  );
}

export function renderGallery(cards: GalleryCard[], interactive: boolean): HTMLElement[] {
  const groups = [...new Set(cards.map(({ group }) => group))];
  return [
    h("h2", {}, "Examples"),
    ...groups.flatMap((name) => [
      h("h3", {}, name),
      h("ul", {}, ...cards.filter(({ group }) => group === name).map((card) => cardItem(card, interactive))),
    ]),
  ];
}
