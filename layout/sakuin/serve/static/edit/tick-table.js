// A table of words with editable readings, of which the editor ticks many and takes them at once.

import { element, fill, japanese } from "../common/dom.js";
import { say } from "../common/words.js";

/** @import { Children } from "../common/dom.js" */
/** @typedef {{word: string, reading: string}} Row */

/** @template {Row} T */
export class TickTable {
  #body;
  #all;
  #counted;
  /** What was ticked and typed, by word. It outlasts showing the table again. */
  #ticked = new Set(/** @type {string[]} */ ([]));
  /** @type {Map<string, string>} */
  #typed = new Map();
  /** @type {{row: T, box: HTMLInputElement, field: HTMLInputElement}[]} */
  #lines = [];

  /**
   * @param {HTMLElement} body
   * @param {HTMLInputElement} tickAll
   * @param {(count: number) => unknown} counted
   */
  constructor(body, tickAll, counted) {
    this.#body = body;
    this.#all = tickAll;
    this.#counted = counted;
    tickAll.onchange = () => {
      for (const { box } of this.#lines) box.checked = tickAll.checked;
      this.#count();
    };
    body.oninput = () => this.#count();
  }

  /** The ticked rows, with their readings as typed. */
  get chosen() {
    const ticked = this.#lines.filter(({ box }) => box.checked);
    return ticked.map(({ row, field }) => ({ ...row, reading: field.value.trim() }));
  }

  /** @param {T[]} rows @param {(row: T) => Children} more @param {(row: T) => unknown} [reached] */
  show(rows, more, reached) {
    this.#lines = rows.map((row) => ({
      row,
      box: element("input", {
        type: "checkbox",
        ariaLabel: row.word,
        checked: this.#ticked.has(row.word),
      }),
      field: element("input", {
        lang: "ja",
        ariaLabel: say("readingOf", { heading: row.word }),
        value: this.#typed.get(row.word) ?? row.reading,
      }),
    }));
    const lines = this.#lines.map(({ row, box, field }, at) => {
      field.oninput = () => {
        box.checked = true;
        this.#typed.set(row.word, field.value);
      };
      const word = element("label", { className: "tick" }, box, japanese("heading", row.word));
      const line = element("div", { className: "tick-row" }, word, field, more(row));
      line.onkeydown = (event) => this.#onKey(event, at);
      line.addEventListener("focusin", () => reached?.(row));
      return line;
    });
    fill(this.#body, lines);
    this.#count();
  }

  /** @param {string[]} words that have been dealt with */
  forget(words) {
    for (const word of words) {
      this.#ticked.delete(word);
      this.#typed.delete(word);
    }
  }

  /** The arrows move between rows, and Enter ticks one and moves on. */
  #onKey(/** @type {KeyboardEvent} */ event, /** @type {number} */ at) {
    const step = { ArrowDown: 1, ArrowUp: -1, Enter: 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    if (event.key === "Enter") this.#lines[at].box.checked = true;
    this.#count();
    this.#lines[at + step]?.[event.target === this.#lines[at].box ? "box" : "field"].focus();
  }

  #count() {
    for (const { row, box } of this.#lines) this.#ticked[box.checked ? "add" : "delete"](row.word);
    const count = this.chosen.length;
    this.#all.checked = count > 0 && count === this.#lines.length;
    this.#counted(count);
  }
}
