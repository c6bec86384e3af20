// Selecting text on the picture of a page, by dragging or with the arrows.

import { div, fill, position } from "../common/dom.js";

/** @typedef {{text: string, box: number[]}} Character */
/** @typedef {{width: number, height: number, characters: Character[]}} Text in reading order */

const CLICK = 4; // px that the pointer may move in what is still a click

/** @param {number[]} box @param {number} x @param {number} y */
const distance = ([left, top, right, bottom], x, y) =>
  Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));

export class TextSelection {
  #paper;
  #layer = div("selection");
  #changed;
  /** @type {Text} */
  #text = { width: 1, height: 1, characters: [] };
  #from = -1;
  #to = -1;

  /** @param {HTMLElement} paper @param {(text: string) => unknown} changed */
  constructor(paper, changed) {
    this.#paper = paper;
    this.#changed = changed;
    paper.onpointerdown = (down) => {
      if (down.button) return;
      const from = this.#under(down);
      this.#select(-1, -1);
      paper.setPointerCapture(down.pointerId);
      paper.onpointermove = (move) =>
        Math.hypot(move.x - down.x, move.y - down.y) > CLICK &&
        this.#select(from, this.#under(move));
    };
    paper.onlostpointercapture = () => (paper.onpointermove = null);
  }

  /** Returns the layer to lay over the picture. @param {Text} text */
  reset(text) {
    this.#text = text;
    this.#select(-1, -1);
    return this.#layer;
  }

  get characters() {
    const [from, to] = [Math.min(this.#from, this.#to), Math.max(this.#from, this.#to)];
    return from < 0 ? [] : this.#text.characters.slice(from, to + 1);
  }

  /**
   * Moves to the next character in the arrow's direction, so the arrows suit both directions of
   * writing. With `extend`, the selection grows.
   * @param {number[]} arrow across and down, each -1, 0 or 1
   * @param {boolean} extend
   */
  move([across, down], extend) {
    const { characters } = this.#text;
    let to = 0;
    if (this.#to >= 0) {
      const [x, y] = this.#centre(this.#to);
      /** @param {number} at */
      const cost = (at) => {
        const [dx, dy] = [this.#centre(at)[0] - x, this.#centre(at)[1] - y];
        const [ahead, aside] = [dx * across + dy * down, Math.abs(dx * down + dy * across)];
        return ahead > aside / 2 + 1 ? ahead + 3 * aside : Infinity;
      };
      to = this.#least(cost);
      // At the end of a line, on to the next.
      if (cost(to) === Infinity)
        to = Math.max(0, Math.min(this.#to + across + down, characters.length - 1));
    }
    if (characters.length) this.#select(extend && this.#from >= 0 ? this.#from : to, to);
    this.#layer.lastElementChild?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /** @param {number} at */
  #centre(at) {
    const [left, top, right, bottom] = this.#text.characters[at].box;
    return [(left + right) / 2, (top + bottom) / 2];
  }

  /** The character for which `cost` is least. @param {(at: number) => number} cost */
  #least(cost) {
    const costs = this.#text.characters.map((_, at) => cost(at));
    return costs.indexOf(Math.min(...costs));
  }

  /** @param {PointerEvent} event */
  #under({ x, y }) {
    const { left, top, width } = this.#paper.getBoundingClientRect();
    const scale = this.#text.width / width;
    return this.#least((at) =>
      distance(this.#text.characters[at].box, (x - left) * scale, (y - top) * scale),
    );
  }

  /** @param {number} from @param {number} to */
  #select(from, to) {
    [this.#from, this.#to] = [from, to];
    const { characters } = this;
    fill(
      this.#layer,
      characters.map(({ box }) => position(div(""), box, this.#text)),
    );
    this.#changed(
      characters
        .map(({ text }) => text)
        .join("")
        .trim(),
    );
  }
}
