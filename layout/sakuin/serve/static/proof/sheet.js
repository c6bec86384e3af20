// One page in the viewer: its picture, the lines that can be clicked, and its sign-off.

import { button, div, element, fill, position, span } from "../common/dom.js";
import { get, pictureOf, request } from "../common/http.js";
import { say } from "../common/words.js";

/** @import { Place, Proof, Ref, SheetFacts, Stage } from "../review/types.js" */
/**
 * @typedef {object} SheetEvents
 * @property {(ref: Ref, folio?: string) => unknown} picked with a folio, on one of its pages
 * @property {(number: number, signed: boolean) => unknown} sign
 * @property {(error: unknown) => unknown} failed
 * @property {() => unknown} drawn
 */
/**
 * @typedef {object} Line
 * @property {number} number
 * @property {Ref} ref
 * @property {number[]} box
 * @property {string} text
 * @property {{text: string, box: number[]}[]} [locators]
 */

const RESOLUTIONS = [72, 110, 150, 200, 280, 400]; // dpi; few, so that the browser's cache helps
const REACH = 1.5; // points around a line that still count as the line

/** @param {number[]} box */
const widened = (box) => box.map((edge, side) => edge + (side < 2 ? -REACH : REACH));

export class Sheet {
  #number;
  #events;
  #root;
  #caption = div("caption");
  #paper = div("paper");
  #wanted = "";
  #loading = new AbortController();
  #loaded = Promise.resolve();
  /** @type {SheetFacts | null} */
  #captioned = null;
  /** @type {Place | null} */
  #chosen = null;
  /** @type {{area: HTMLElement, number: number}[]} */
  #lines = [];
  revision = ""; // of the picture that it shows

  /** @param {HTMLElement} parent @param {number} number @param {SheetEvents} events */
  constructor(parent, number, events) {
    this.#number = number;
    this.#events = events;
    this.#root = div("sheet", this.#caption, this.#paper);
    this.#root.dataset.sheet = String(number + 1);
    parent.append(this.#root);
  }

  /**
   * @param {Proof} proof
   * @param {number} left
   * @param {number} top
   * @param {number} scale
   * @param {Place | null} chosen
   */
  lay(proof, left, top, scale, chosen) {
    const sheet = proof.sheets[this.#number];
    Object.assign(this.#root.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${sheet.width * scale}px`,
    });
    this.#paper.style.height = `${sheet.height * scale}px`;
    if (this.#captioned !== sheet) this.#writeCaption(sheet, proof.stage);
    if (this.#chosen !== chosen) {
      this.#chosen = chosen;
      this.#highlight();
    }
  }

  /**
   * The old picture stays until the new one and its lines can replace it together.
   * @param {Proof} proof
   * @param {number} scale
   */
  load(proof, scale) {
    const needed = 72 * scale * Math.max(devicePixelRatio, 1.5);
    const dpi = RESOLUTIONS.find((each) => each >= needed) ?? Math.max(...RESOLUTIONS);
    if (this.#root.isConnected && this.#wanted !== `${proof.revision} ${dpi}`) {
      this.#wanted = `${proof.revision} ${dpi}`;
      this.#loaded = this.#fetch(proof, dpi);
    }
    return this.#loaded;
  }

  /** @param {Proof} proof @param {number} dpi */
  async #fetch({ stage, revision, sheets }, dpi) {
    const address = `review/${stage}/${revision}/${this.#number}`;
    this.#loading.abort();
    const { signal } = (this.#loading = new AbortController());
    try {
      /** @type {[HTMLImageElement, Line[]]} */
      const [picture, lines] = await Promise.all([
        request(`${address}/picture`, { dpi }, { signal }).then(pictureOf),
        get(`${address}/lines`, {}, signal),
      ]);
      if (signal.aborted) return;
      this.revision = this.#root.dataset.revision = revision;
      this.#print(picture, lines, sheets[this.#number]);
      this.#events.drawn();
    } catch (error) {
      if (signal.aborted) return;
      this.#wanted = "";
      this.#events.failed(error);
    }
  }

  /** @param {HTMLElement} scroller */
  isIn(scroller) {
    const [mine, view] = [this.#root, scroller].map((each) => each.getBoundingClientRect());
    return mine.bottom > view.top && mine.top < view.bottom - 20;
  }

  remove() {
    this.#loading.abort();
    this.#root.remove();
  }

  /** @param {SheetFacts} sheet @param {Stage} stage */
  #writeCaption(sheet, stage) {
    this.#captioned = sheet;
    const { folio, changed, signOff, lapseReason } = sheet;
    const signed = signOff === "signed";
    const sign = button(say(signed ? "signed" : "signOff"), () =>
      this.#events.sign(this.#number, !signed),
    );
    Object.assign(sign, { ariaPressed: signed, title: signed ? say("unsign") : "" });
    const lapse = lapseReason?.code === "lapsed-by-version" ? "lapsedByVersion" : "lapsed";
    const mark = signOff === "lapsed" ? lapse : changed && !signed && "changed";
    const title = lapseReason ? `${lapseReason.message}\n${lapseReason.hint}` : "";
    this.#root.classList.toggle("changed", Boolean(mark));
    this.#root.classList.toggle("signed", signed);
    fill(
      this.#caption,
      span("folio", say(stage === "page" ? "folio" : "sheet", { folio })),
      mark && element("span", { className: "badge red", title }, say(mark)),
      stage === "page" && sign,
    );
  }

  /** @param {HTMLImageElement} picture @param {Line[]} lines @param {SheetFacts} sheet */
  #print(picture, lines, sheet) {
    const { margin, width, height } = sheet; // the paper outside the trim is cut off
    position(picture, [-margin, -margin, width + margin, height + margin], sheet);
    this.#lines = lines.map(({ box, text, ref, number }) => {
      const onclick = () => this.#events.picked(ref);
      const area = element("div", { className: "line", role: "button", ariaLabel: text, onclick });
      return { area: position(area, widened(box), sheet), number };
    });
    const locators = lines.flatMap(({ ref, locators: printed = [] }) =>
      printed.map(({ text, box }) => {
        const onclick = () => this.#events.picked(ref, text);
        const title = say("showInBook", { folio: text });
        return position(
          element("div", { className: "locator", title, onclick }),
          widened(box),
          sheet,
        );
      }),
    );
    fill(
      this.#paper,
      picture,
      this.#lines.map(({ area }) => area),
      locators,
    );
    this.#highlight();
  }

  #highlight() {
    const chosen = this.#chosen?.revision === this.revision ? this.#chosen.number : null;
    for (const { area, number } of this.#lines) area.classList.toggle("chosen", number === chosen);
  }
}
