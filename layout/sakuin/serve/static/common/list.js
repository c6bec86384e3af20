// A list that is worked from the keyboard: the arrows move through it and open what they reach.

import { element, fill, japanese, span } from "./dom.js";
import { say } from "./words.js";

/** @import { Children } from "./dom.js" */

/**
 * The usual row: a heading under its parents, a folio, and a line of detail.
 * @param {{path: string[], folio?: string}} entry
 * @param {Children[]} detail
 */
export const entryRow = ({ path, folio }, ...detail) => [
  japanese("heading", path.join(" › ")) || span(""),
  span("folio", folio),
  span("detail", ...detail),
];

/**
 * @template T
 * @typedef {object} ListOptions
 * @property {(item: T) => Children} row
 * @property {(item: T) => unknown} opened
 * @property {() => unknown} [more] called for the rest of a long list
 * @property {(item: T) => string} [id] keeps the place when the list is shown again
 */

/** @template T */
export class List {
  #root;
  #options;
  /** @type {T[]} */
  items = [];
  total = 0;
  at = -1;

  /** @param {HTMLElement} root @param {ListOptions<T>} options */
  constructor(root, options) {
    Object.assign(root, { tabIndex: 0, role: "listbox" });
    this.#root = root;
    this.#options = options;
    root.addEventListener("keydown", (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      if (!step) return;
      event.preventDefault();
      this.open(this.at + step);
    });
  }

  /** @returns {T | undefined} */
  get item() {
    return this.items[this.at];
  }

  /** @param {T[]} items */
  show(items, total = items.length) {
    const { row, id, more } = this.#options;
    const reached = this.item && id?.(this.item);
    this.items = items;
    this.total = total;
    const rows = items.map((item, at) =>
      element(
        "li",
        { id: `${this.#root.id}-${at}`, role: "option", onclick: () => this.open(at) },
        row(item),
      ),
    );
    const rest =
      total > items.length && element("li", { className: "more", onclick: more }, say("more"));
    fill(this.#root, rows, rest);
    this.#mark(reached ? items.findIndex((item) => id?.(item) === reached) : -1);
  }

  /** @param {number} at */
  open(at) {
    if (at >= this.items.length - 1 && this.total > this.items.length) this.#options.more?.();
    if (!this.items[at]) return null;
    this.#mark(at);
    this.#root.children[at].scrollIntoView({ block: "nearest" });
    return this.#options.opened(this.items[at]);
  }

  focus() {
    this.#root.focus();
  }

  /** @param {number} at */
  #mark(at) {
    this.#root.querySelector("[aria-selected]")?.removeAttribute("aria-selected");
    this.at = at;
    const row = this.#root.children[at];
    row?.setAttribute("aria-selected", "true");
    this.#root.setAttribute("aria-activedescendant", row?.id ?? "");
  }
}
