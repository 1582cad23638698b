import { button, type Child, h } from "../dom";
import type { Lesson } from "../model";
import { richText } from "./rich_text";

/** An example's title and point, with links to its neighbours. */
export function lessonHeader(lesson: Lesson, interactive: boolean): Child[] {
  const neighbour = (fragment: string | null, label: string, arrow: string) =>
    fragment !== null && h("a", { href: `#${fragment}`, "aria-label": label, "data-key": label }, arrow);
  return [
    h(
      "div",
      { class: "lesson-title" },
      h("strong", {}, lesson.title),
      " ",
      interactive && neighbour(lesson.previous, "Previous example", "←"),
      h("span", {}, lesson.place),
      interactive && neighbour(lesson.next, "Next example", "→"),
    ),
    lesson.point.length > 0 && h("p", { class: "note" }, ...richText(lesson.point, interactive)),
  ];
}

/** The tour's question, or what came of the guess. Guesses count from 1. */
export function quiz(lesson: Lesson, guess: (number: number) => void): Child[] {
  const { question, guesses, feedback, isRight, onward } = lesson;
  if (onward) {
    const link = h("a", { href: `#${onward.fragment}`, "data-key": "quiz" }, onward.label);
    return [
      h(
        "p",
        { class: isRight ? "feedback right" : "feedback" },
        h("strong", {}, ...richText(feedback)),
        link,
      ),
    ];
  }
  const buttons = guesses.map((text, index) =>
    button({ "data-key": "quiz" }, () => guess(index + 1), ...richText(text)),
  );
  return guesses.length === 0
    ? []
    : [h("div", { class: "guesses" }, h("strong", {}, ...richText(question)), ...buttons)];
}
