// The scrolling proof. Only the rows near the window exist, so its length costs nothing.

import { Sheet } from "./sheet.js";

/** @import { Place, Proof, SheetFacts, Spot } from "../review/types.js" */
/** @import { SheetEvents } from "./sheet.js" */
/** @typedef {{numbers: number[], top: number, height: number}} Row */

const CAPTION = 30; // px above each sheet, as in review.css
const GAP = 14;
const REST = 70; // ms without scrolling before pictures are fetched
const ACTUAL_SIZE = 96 / 72;
/** @param {number} value @param {number} low @param {number} high */
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/**
 * The sheets that lie side by side: singly, or as the bound book opens.
 * @param {Proof} proof
 * @param {boolean} asSpreads
 */
function rowsOf({ sheets, rightBound }, asSpreads) {
  /** @type {Row[]} */
  const rows = [];
  /** @param {SheetFacts} sheet */
  const isVerso = (sheet) => sheet.leftHand !== rightBound;
  sheets.forEach((sheet, number) => {
    const faces = asSpreads && number > 0 && !isVerso(sheet) && isVerso(sheets[number - 1]);
    if (faces) rows[rows.length - 1].numbers.push(number);
    else rows.push({ numbers: [number], top: 0, height: 0 });
  });
  return rows;
}

export class Viewer {
  #scroller;
  #canvas;
  #events;
  #timer = 0;
  /** @type {Row[]} */
  #rows = [];
  /** @type {Map<number, Sheet>} */
  #shown = new Map();
  /** @type {Sheet[]} */
  #inSight = [];
  #asSpreads = false;
  #zoom = 0; // px per point, or 0 to fit the page
  /** @type {Place | null} */
  #chosen = null;
  // The sheet last gone to, which a spread or the end of the scroll would hide.
  #aimedAt = { number: -1, top: -1 };
  /** @type {Proof | null} */
  proof = null;
  scale = 1;

  /**
   * @param {HTMLElement} scroller
   * @param {HTMLElement} canvas
   * @param {SheetEvents & {moved: () => unknown}} events
   */
  constructor(scroller, canvas, events) {
    this.#scroller = scroller;
    this.#canvas = canvas;
    this.#events = events;
    scroller.addEventListener("scroll", () => this.#draw(REST), { passive: true });
    new ResizeObserver(() => this.#arrange()).observe(scroller);
  }

  /** @param {Proof} proof @param {boolean} asSpreads */
  show(proof, asSpreads) {
    const place = this.#place();
    if (proof.stage !== this.proof?.stage) this.#keepOnly(new Set());
    this.proof = proof;
    this.#asSpreads = asSpreads;
    this.#arrange(place);
  }

  /** By a factor, or with none to fit the page. @param {number} [factor] */
  zoom(factor) {
    this.#zoom = factor ? clamp(this.scale * factor, 0.25, 8) : 0;
    this.#arrange();
    if (!factor) this.goTo(this.current);
    else if (this.#chosen && this.#shown.get(this.#chosen.sheet)?.isIn(this.#scroller))
      this.#centre(this.#chosen);
  }

  /** Whether the pictures in sight are those of the present proof. */
  get isDrawn() {
    return this.#inSight.every((sheet) => sheet.revision === this.proof?.revision);
  }

  get percent() {
    return Math.round((100 * this.scale) / ACTUAL_SIZE);
  }

  /** The sheets that the editor is looking at. */
  get open() {
    const { scrollTop, clientHeight } = this.#scroller;
    const aimed = this.#aimedAt.top === scrollTop && this.#rowOf(this.#aimedAt.number);
    return (aimed || this.#rows[this.#rowAt(scrollTop + clientHeight / 3)])?.numbers ?? [];
  }

  get current() {
    const open = this.open;
    return open.includes(this.#aimedAt.number) ? this.#aimedAt.number : (open[0] ?? 0);
  }

  /** @param {number} wanted */
  goTo(wanted) {
    const number = clamp(wanted, 0, this.#sheets.length - 1);
    if (this.#rows.length) this.#scrollTo(this.#rowOf(number).top, number);
  }

  /** @param {number} rows */
  turn(rows) {
    const row = this.#rows[this.#rows.indexOf(this.#rowOf(this.current)) + rows];
    if (row) this.goTo(row.numbers[0]);
  }

  /** Highlights an entry. @param {Place | null} place @param {boolean} reveal */
  choose(place, reveal) {
    this.#chosen = place;
    if (place?.box && reveal) this.reveal(place);
    else this.#draw(0);
  }

  /** @param {Spot} place */
  reveal(place) {
    if (place.sheet >= this.#sheets.length) return;
    const { top, left, bottom, right } = this.#pixels(place);
    const view = this.#scroller;
    const inSight =
      top >= view.scrollTop &&
      bottom <= view.scrollTop + view.clientHeight &&
      left >= view.scrollLeft &&
      right <= view.scrollLeft + view.clientWidth;
    if (inSight) this.#scrollTo(view.scrollTop, place.sheet);
    else this.#centre(place);
  }

  /** @param {Spot} place */
  #centre(place) {
    const { top, left, bottom, right } = this.#pixels(place);
    const view = this.#scroller;
    const row = this.#rowOf(place.sheet);
    const lowest = Math.max(row.top, row.top + row.height - view.clientHeight);
    view.scrollLeft = (left + right - view.clientWidth) / 2;
    this.#scrollTo(clamp((top + bottom - view.clientHeight) / 2, row.top, lowest), place.sheet);
  }

  get #sheets() {
    return this.proof?.sheets ?? [];
  }

  /** @param {Spot} place */
  #pixels({ sheet, box }) {
    const [x, y] = [this.#leftOf(sheet), this.#rowOf(sheet).top + CAPTION];
    const [left, top, right, bottom] = (box ?? [0, 0, 0, 0]).map((points) => points * this.scale);
    return { left: x + left, top: y + top, right: x + right, bottom: y + bottom };
  }

  /** @param {number} top @param {number} number */
  #scrollTo(top, number) {
    this.#scroller.scrollTop = top;
    this.#aimedAt = { number, top: this.#scroller.scrollTop };
    this.#draw(0);
  }

  /** @param {number} number */
  #rowOf(number) {
    return this.#rows.find((row) => row.numbers.includes(number)) ?? this.#rows[0];
  }

  /** @param {number} y */
  #rowAt(y) {
    let [low, high] = [0, this.#rows.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.#rows[middle].top <= y) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** @param {number} number */
  #leftOf(number) {
    const { width, leftHand } = this.#sheets[number];
    const share = this.#asSpreads ? Number(leftHand) : 0.5;
    return this.#canvas.offsetWidth / 2 - share * width * this.scale;
  }

  /** Where the window is, in terms that outlast a zoom or a new proof. */
  #place() {
    const row = this.#rowOf(this.current);
    return (
      row && { number: this.current, share: (this.#scroller.scrollTop - row.top) / row.height }
    );
  }

  #arrange(place = this.#place()) {
    if (!this.proof) return;
    const { sheets } = this.proof;
    const view = this.#scroller;
    /** @param {"width" | "height"} side */
    const most = (side) => sheets.reduce((size, sheet) => Math.max(size, sheet[side]), 1);
    const width = most("width") * (this.#asSpreads ? 2 : 1);
    const across = (view.clientWidth - 2 * GAP) / width;
    const down = (view.clientHeight - CAPTION - GAP) / most("height");
    // A galley is a strip to read down, so it is fitted to the width alone.
    const fitted = this.proof.stage === "galley" ? Math.min(across, 2) : Math.min(across, down);
    this.scale = this.#zoom || Math.max(fitted, 0.25);
    const middle = (view.scrollLeft + view.clientWidth / 2) / view.scrollWidth;
    let top = 0;
    this.#rows = rowsOf(this.proof, this.#asSpreads);
    for (const row of this.#rows) {
      const height = Math.max(...row.numbers.map((number) => sheets[number].height));
      Object.assign(row, { top, height: Math.ceil(height * this.scale) + CAPTION + GAP });
      top += row.height;
    }
    this.#keepOnly(new Set([...this.#shown.keys()].filter((number) => number < sheets.length)));
    this.#canvas.style.width = `${Math.floor(width * this.scale) + 2 * GAP}px`;
    this.#canvas.style.height = `${top}px`;
    view.scrollLeft = middle * view.scrollWidth - view.clientWidth / 2;
    const number = Math.min(place?.number ?? 0, sheets.length - 1);
    const row = this.#rowOf(number);
    if (row) this.#scrollTo(row.top + (place?.share ?? 0) * row.height, number);
  }

  /** @param {Set<number>} wanted */
  #keepOnly(wanted) {
    for (const [number, sheet] of this.#shown) {
      if (wanted.has(number)) continue;
      sheet.remove();
      this.#shown.delete(number);
    }
  }

  /** @param {number} delay */
  #draw(delay) {
    const { proof } = this;
    if (!proof || !this.#rows.length) return;
    const { scrollTop, clientHeight } = this.#scroller;
    const [first, last] = [this.#rowAt(scrollTop), this.#rowAt(scrollTop + clientHeight - 2)];
    const beside = [this.#rows[last + 1], this.#rows[first - 1]].filter(Boolean);
    const batches = [this.#rows.slice(first, last + 1), beside];
    this.#keepOnly(new Set(batches.flat().flatMap((row) => row.numbers)));
    const [inSight, next] = batches.map((rows) =>
      rows.flatMap((row) => row.numbers.map((number) => this.#lay(proof, number, row.top))),
    );
    this.#inSight = inSight;
    /** @param {Sheet[]} sheets */
    const fetch = (sheets) => Promise.all(sheets.map((sheet) => sheet.load(proof, this.scale)));
    const load = () => fetch(inSight).then(() => fetch(next));
    clearTimeout(this.#timer);
    if (delay) this.#timer = setTimeout(load, delay);
    else load();
    this.#events.moved();
  }

  /** @param {Proof} proof @param {number} number @param {number} top */
  #lay(proof, number, top) {
    const sheet = this.#shown.get(number) ?? new Sheet(this.#canvas, number, this.#events);
    this.#shown.set(number, sheet);
    sheet.lay(proof, this.#leftOf(number), top, this.scale, this.#chosen);
    return sheet;
  }
}
