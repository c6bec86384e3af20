// A list that is worked from the keyboard: the arrows move through it and open what they reach.

import { element, fill, japanese, span } from "./dom.js";
import { say } from "./words.js";

/** The usual row: a heading under its parents, a folio, and a line of detail. */
export const entryRow = ({ path, folio }, ...detail) => [
  japanese("heading", path.join(" › ")) || span(""),
  span("folio", folio),
  span("detail", ...detail),
];

export class List {
  #root;
  #row;
  #opened;
  #more;
  items = [];
  at = -1;

  /** `row(item)` gives an item's contents; `more()` is called for the rest of a long list. */
  constructor(root, { row, opened, more }) {
    Object.assign(root, { tabIndex: 0, role: "listbox" });
    [this.#root, this.#row, this.#opened, this.#more] = [root, row, opened, more];
    root.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      this.open(this.at + step);
    });
  }

  get item() {
    return this.items[this.at];
  }

  /** The place is kept by `id`, where items have one. */
  show(items, total = items.length) {
    const id = this.item?.id;
    this.items = items;
    this.total = total;
    const rows = items.map((item, at) =>
      element(
        "li",
        { id: `${this.#root.id}-${at}`, role: "option", onclick: () => this.open(at) },
        this.#row(item),
      ),
    );
    const rest =
      total > items.length &&
      element("li", { className: "more", onclick: this.#more }, say("more"));
    fill(this.#root, rows, rest);
    this.#mark(id === undefined ? -1 : items.findIndex((item) => item.id === id));
  }

  open(at) {
    if (at >= this.items.length - 1 && this.total > this.items.length) this.#more?.();
    if (!this.items[at]) return null;
    this.#mark(at);
    this.#root.children[at].scrollIntoView({ block: "nearest" });
    return this.#opened(this.item);
  }

  focus() {
    this.#root.focus();
  }

  #mark(at) {
    this.#root.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    this.at = at;
    const row = this.#root.children[at];
    row?.setAttribute("aria-selected", true);
    this.#root.setAttribute("aria-activedescendant", row?.id ?? "");
  }
}
