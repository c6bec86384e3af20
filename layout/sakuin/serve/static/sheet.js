// One page in the viewer: its picture, the lines that can be clicked, and its sign-off.

import { button, element, fill, span } from "./dom.js";
import { request } from "./http.js";
import { say } from "./words.js";

const RESOLUTIONS = [72, 110, 150, 200, 280, 400]; // dpi; few, so that the browser's cache helps
const REACH = 1.5; // points around a line that still count as the line

function position(target, [left, top, right, bottom], { width, height }) {
  Object.assign(target.style, {
    left: `${(100 * left) / width}%`,
    top: `${(100 * top) / height}%`,
    width: `${(100 * (right - left)) / width}%`,
    height: `${(100 * (bottom - top)) / height}%`,
  });
}

export class Sheet {
  #number;
  #events;
  #root;
  #captioned;
  #wanted;
  #loading;
  #loaded;
  #chosen;
  #revision;
  #caption = element("div", { className: "caption" });
  #paper = element("div", { className: "paper" });
  #lines = [];

  /** `events` has `picked(ref)`, `sign(number, signed)` and `failed(error)`. */
  constructor(parent, number, events) {
    this.#number = number;
    this.#events = events;
    this.#root = element("div", { className: "sheet" }, this.#caption, this.#paper);
    this.#root.dataset.sheet = number + 1;
    parent.append(this.#root);
  }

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

  /** The old picture stays until the new one and its lines can replace it together. */
  load(proof, scale) {
    const needed = 72 * scale * Math.max(devicePixelRatio, 1.5);
    const dpi = RESOLUTIONS.find((each) => each >= needed) ?? RESOLUTIONS.at(-1);
    if (this.#root.isConnected && this.#wanted !== `${proof.revision} ${dpi}`) {
      this.#wanted = `${proof.revision} ${dpi}`;
      this.#loaded = this.#fetch(proof, dpi);
    }
    return this.#loaded;
  }

  async #fetch({ stage, revision, sheets }, dpi) {
    const address = `review/${stage}/${revision}/${this.#number}`;
    this.#loading?.abort();
    const { signal } = (this.#loading = new AbortController());
    try {
      const [picture, lines] = await Promise.all([
        pictureAt(`${address}/picture?dpi=${dpi}`, signal),
        request(`${address}/lines`, { signal }).then((response) => response.json()),
      ]);
      if (!signal.aborted) this.#print(picture, lines, sheets[this.#number], revision);
    } catch (error) {
      if (signal.aborted) return;
      this.#wanted = null;
      this.#events.failed(error);
    }
  }

  isIn(scroller) {
    const [mine, view] = [this.#root, scroller].map((each) => each.getBoundingClientRect());
    return mine.bottom > view.top && mine.top < view.bottom - 20;
  }

  remove() {
    this.#loading?.abort();
    this.#root.remove();
  }

  #writeCaption(sheet, stage) {
    this.#captioned = sheet;
    const { folio, changed, signOff } = sheet;
    const signed = signOff === "signed";
    const sign = button(say(signed ? "signed" : "signOff"), () =>
      this.#events.sign(this.#number, !signed),
    );
    Object.assign(sign, { ariaPressed: signed, title: signed ? say("unsign") : "" });
    const mark = signOff === "lapsed" ? "lapsed" : changed && !signed && "changed";
    this.#root.classList.toggle("changed", Boolean(mark));
    this.#root.classList.toggle("signed", signed);
    fill(
      this.#caption,
      span("folio", say(stage === "page" ? "folio" : "sheet", { folio })),
      mark && span("badge red", say(mark)),
      stage === "page" && sign,
    );
  }

  #print(picture, lines, sheet, revision) {
    const { margin, width, height } = sheet; // the paper outside the trim is cut off
    position(picture, [-margin, -margin, width + margin, height + margin], sheet);
    this.#revision = this.#root.dataset.revision = revision;
    this.#lines = lines.map(({ box, text, ref, number }) => {
      const onclick = () => this.#events.picked(ref);
      const area = element("div", { className: "line", role: "button", ariaLabel: text, onclick });
      position(
        area,
        box.map((edge, side) => edge + (side < 2 ? -REACH : REACH)),
        sheet,
      );
      return { area, number };
    });
    fill(
      this.#paper,
      picture,
      this.#lines.map(({ area }) => area),
    );
    this.#highlight();
  }

  #highlight() {
    const chosen = this.#chosen?.revision === this.#revision ? this.#chosen?.number : null;
    for (const { area, number } of this.#lines) area.classList.toggle("chosen", number === chosen);
  }
}

async function pictureAt(address, signal) {
  const src = URL.createObjectURL(await (await request(address, { signal })).blob());
  const picture = element("img", { src, alt: "" });
  await picture.decode().finally(() => URL.revokeObjectURL(src));
  return picture;
}
