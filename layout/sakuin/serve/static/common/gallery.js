// Choosing a style from thumbnails of one's own first page.

import { errorsOf } from "./diagnostics.js";
import { button, div, element, fill, span } from "./dom.js";
import { pictureOf } from "./http.js";
import { say } from "./words.js";

/** @typedef {{name: string, description: string, isGeneral: boolean, height: number}} StyleChoice */
/** @typedef {(style: string, signal: AbortSignal) => Promise<Response>} Draw */

const TALLEST = 842; // points: A4

export class Gallery {
  #root;
  #drawing = new AbortController();
  chosen = "";

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#root = Object.assign(root, { role: "radiogroup", ariaLabel: say("style") });
  }

  /**
   * The styles for special works wait behind a button, unless one of them is `first`.
   * @param {StyleChoice[]} styles
   * @param {string} first
   * @param {Draw} draw
   */
  show(styles, first, draw) {
    this.stop();
    this.chosen = first;
    const usual = [
      ...styles.filter(({ name }) => name === first),
      ...styles.filter(({ name, isGeneral }) => isGeneral && name !== first),
    ];
    const others = styles.filter((style) => !usual.includes(style));
    const more = button(say("moreStyles"), () => {
      more.remove();
      this.#add(others, draw);
      this.#root.querySelectorAll("input")[usual.length]?.focus();
    });
    fill(this.#root);
    this.#add(usual, draw);
    this.#root.append(more);
  }

  stop() {
    this.#drawing.abort();
    this.#drawing = new AbortController();
  }

  focus() {
    (this.#root.querySelector("input") ?? this.#root).focus();
  }

  /** One at a time, so that leaving stops the work. @param {StyleChoice[]} styles @param {Draw} draw */
  async #add(styles, draw) {
    const { signal } = this.#drawing;
    const cards = styles.map((style) => this.#card(style));
    this.#root.append(...cards.map(({ card }) => card));
    for (const { style, frame, count } of cards) {
      try {
        const response = await draw(style.name, signal);
        const pages = Number(response.headers.get("Sakuin-Pages"));
        const picture = await pictureOf(response);
        // Larger paper looks larger, though not to scale: a 文庫 page would be too small to judge.
        picture.style.maxHeight = `${55 + 45 * Math.min(style.height / TALLEST, 1)}%`;
        fill(frame, picture);
        fill(count, pages > 0 && say("pageCount", { count: pages }));
      } catch (error) {
        if (signal.aborted) return;
        fill(frame, span("hint", errorsOf(error)[0]?.message));
      }
    }
  }

  /** @param {StyleChoice} style */
  #card(style) {
    const radio = element("input", {
      type: "radio",
      name: this.#root.id,
      value: style.name,
      checked: style.name === this.chosen,
      onchange: () => (this.chosen = style.name),
    });
    const [frame, count] = [div("frame"), span("hint")];
    const card = element("label", {}, frame, span("name", radio, style.description), count);
    return { style, card, frame, count };
  }
}
