import { arrange, h } from "../dom";
import { FieldInput } from "../field";
import type { Field } from "../model";
import type { Store } from "../store";

/** Labelled fields that keep their elements, and so their focus, from one update to the next. */
export class TextForm {
  readonly element = h("div", { class: "fields" });
  private readonly lines = new Map<string, { label: HTMLElement; caption: Text; input: FieldInput }>();

  constructor(private readonly store: Store) {}

  update(fields: Field[]): void {
    const labels = fields.filter(({ applies }) => applies).map((field) => this.labelFor(field));
    const problems = fields
      .filter(({ problem }) => problem)
      .map(({ problem }) => h("p", { class: "problem" }, problem));
    arrange(this.element, [...labels, ...problems]);
  }

  private labelFor(field: Field): HTMLElement {
    let line = this.lines.get(field.name);
    if (!line) {
      const input = new FieldInput(field, this.store);
      const caption = new Text();
      line = {
        label: h("label", { "data-field": field.name }, h("span", {}, caption), input.element),
        caption,
        input,
      };
      this.lines.set(field.name, line);
    }
    line.caption.data = field.label;
    line.input.update(field);
    return line.label;
  }
}
