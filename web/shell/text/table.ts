import { button, h, refill, setAttributes } from "../dom";
import { gridMove } from "../grid_keys";
import type { LegendItem, Lighting, Table, TableCell } from "../model";
import type { Store } from "../store";
import { richText } from "./rich_text";

const LONGEST_WHOLE_LABEL = "Character".length;

function isLitBy(cell: TableCell, item: LegendItem): boolean {
  return item.mark ? cell.marks.includes(item.mark) : cell.legendId === item.id;
}

/** The grid as a real table, with its legend. */
export class TextTable {
  readonly caption = h("p", { id: "table-caption" });
  readonly scroller = h("div", { class: "table-scroller" });
  readonly legend = h("ul", { class: "legend", "aria-label": "Legend" });
  private table: Table | undefined;
  private cells: HTMLTableCellElement[] = [];
  private builtFor = "";

  constructor(private readonly store: Store) {
    this.scroller.addEventListener("click", ({ target }) => {
      const index = this.cells.indexOf((target as Element).closest("td") as HTMLTableCellElement);
      const count = this.table?.headers.length;
      if (index < 0 || !count) return;
      store.playground.select(Math.floor(index / count), index % count);
      store.commit();
    });
    this.scroller.addEventListener("keydown", (event) => {
      const move = gridMove(event.key);
      if (!move || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      store.playground.moveSelection(...move);
      store.commit("arrows");
    });
  }

  update(interactive: boolean): void {
    const { tableRevision, selection, state } = this.store.model;
    const hadFocus = this.scroller.contains(document.activeElement);
    const { looks, caption, followsSteps }: Lighting = JSON.parse(this.store.playground.lightingJson());
    const inputs = `${tableRevision} ${interactive} ${followsSteps}`;
    if (!this.table || this.builtFor !== inputs) {
      this.builtFor = inputs;
      this.table = JSON.parse(this.store.playground.tableJson()) as Table;
      this.build(this.table, interactive, followsSteps);
    }
    refill(this.caption, ...richText(caption));
    const { headers, legend } = this.table;
    const selected = selection ? selection.row * headers.length + selection.column : -1;
    const lit = legend.find(({ id }) => id === state.rule);
    this.cells.forEach((element, index) => {
      setAttributes(element, {
        "aria-current": index === selected && "true",
        "data-look": looks[index] !== "plain" && looks[index],
      });
      const stop = element.firstElementChild;
      if (interactive && stop)
        setAttributes(stop, { tabindex: index === Math.max(selected, 0) ? "0" : "-1" });
    });
    for (const [scope, index] of [
      ["row", selection?.row],
      ["col", selection && selection.column + 1],
    ]) {
      this.scroller.querySelectorAll(`th[scope="${scope}"]`).forEach((header, at) => {
        header.toggleAttribute("data-selected", at === index);
      });
    }
    if (hadFocus) this.cells[selected]?.querySelector("button")?.focus();
    if (interactive) this.reveal(this.cells[selected]);
    refill(this.legend, ...legend.map((item) => this.legendItem(item, item === lit, interactive)));
  }

  /** Scrolls the table alone: `scrollIntoView` would also move the page away from the answer. */
  private reveal(cell: HTMLElement | undefined): void {
    if (!cell) return;
    const box = cell.getBoundingClientRect();
    const view = this.scroller.getBoundingClientRect();
    const corner = this.scroller.querySelector("th")?.getBoundingClientRect() ?? view;
    if (box.left < corner.right || box.right > view.right)
      this.scroller.scrollLeft += box.left - view.left - view.width / 2;
    if (box.top < corner.bottom || box.bottom > view.bottom)
      this.scroller.scrollTop += box.top - view.top - view.height / 2;
  }

  private build(table: Table, interactive: boolean, followsSteps: boolean): void {
    const { headers } = table;
    this.cells = table.cells.map((cell) => {
      const facts = table.legend.filter((item) => isLitBy(cell, item)).map(({ label }) => label);
      const [first = "", ...more] = (followsSteps ? cell.labelInContext : cell.label).split(/(?=\+\w)/);
      const isLong = first.length > LONGEST_WHOLE_LABEL;
      const content = h(
        interactive ? "button" : "span",
        { type: interactive && "button", title: isLong && cell.label },
        h("span", { class: isLong && "long" }, first, ...more.flatMap((part) => [h("br"), part])),
        h("span", { class: "unseen" }, `, ${facts.join(", ")}`),
        h("span", { class: "marks" }, ...cell.marks.map((mark) => h("span", { "data-mark": mark }))),
      );
      return h("td", { "data-tone": cell.marks.includes("rejected") ? "none" : cell.tone }, content);
    });
    const corner = h("th", { scope: "col" }, table.corner);
    const rows = headers.map((label, row) =>
      h(
        "tr",
        {},
        h("th", { scope: "row" }, label),
        ...this.cells.slice(row * headers.length, (row + 1) * headers.length),
      ),
    );
    this.scroller.replaceChildren(
      h(
        "table",
        { "aria-labelledby": this.caption.id },
        h("thead", {}, h("tr", {}, corner, ...headers.map((label) => h("th", { scope: "col" }, label)))),
        h("tbody", {}, ...rows),
      ),
    );
  }

  private legendItem(item: LegendItem, isLit: boolean, interactive: boolean): HTMLElement {
    const swatch = h(
      "span",
      item.mark ? { "data-mark": item.mark } : { class: "swatch", "data-tone": item.tone },
    );
    if (!interactive) return h("li", {}, swatch, ` ${item.label}: ${item.description}`);
    const attributes = {
      "data-key": item.id,
      "aria-pressed": String(isLit),
      title: item.description,
    };
    return h(
      "li",
      {},
      button(attributes, () => this.store.set({ rule: isLit ? "" : item.id }), swatch, item.label),
    );
  }
}
