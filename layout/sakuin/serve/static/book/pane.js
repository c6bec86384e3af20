// One page of the book, with a term marked on it. Text selected there becomes an entry.

import { latestOnly } from "../common/calls.js";
import { attempt, busy, diagnosticList, errorsOf } from "../common/diagnostics.js";
import { buttonOf, byId, div, fill, find, inputOf, onSubmit, position } from "../common/dom.js";
import { asRefusal, pictureOf, post, Refusal, request } from "../common/http.js";
import { notifyFailure } from "../common/notice.js";
import { say } from "../common/words.js";
import { openAddDialog } from "../edit/add.js";
import { perform } from "../review/history.js";
import { on } from "../review/session.js";
import { TextSelection } from "./selection.js";

/** @import { Text } from "./selection.js" */
/** @typedef {[heading: string[], otherForms: string[]]} Term */
/**
 * @typedef {object} Wanted
 * @property {number} [index] of the page, from 0
 * @property {string} [folio] or its folio
 * @property {Term} [term] to mark
 * @property {string} [edition] a new edition, in place of the job's book
 */
/** @typedef {Text & {index: number, count: number, name: string, folio: string, marks: number[][]}} BookPage */

const SLOW = 400; // ms
const SCALE = 2.5; // px per point in the picture
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const [view, paper] = [byId("book-view"), byId("book-paper")];

/** @type {Wanted} */
let shown = {};
let zoom = 1;

const selection = new TextSelection(paper, (text) => {
  buttonOf("add-selected").hidden = !text;
  byId("select-help").hidden = Boolean(text);
  buttonOf("add-selected").textContent = say("addSelected", { text: text.slice(0, 20) });
});

export const showPage = latestOnly(
  /** @param {Wanted} wanted @returns {Promise<[BookPage, HTMLImageElement] | Refusal>} */
  async (wanted) => {
    const slow = setTimeout(() => fill(byId("book-outcome"), busy(say("readingBook"))), SLOW);
    try {
      /** @type {BookPage} */
      const page = await post("review/book/page", wanted);
      const query = { index: page.index, edition: wanted.edition ?? "", scale: SCALE };
      return [page, await pictureOf(await request("review/book/picture", query))];
    } catch (error) {
      return asRefusal(error);
    } finally {
      clearTimeout(slow);
    }
  },
  (answer, wanted) => {
    fill(byId("book-outcome"), answer instanceof Refusal && diagnosticList(errorsOf(answer)));
    if (answer instanceof Refusal) return;
    const [page, picture] = answer;
    shown = { ...wanted, index: page.index, folio: page.folio };
    const marks = page.marks.map((box) => position(div("mark"), box, page));
    paper.style.aspectRatio = `${page.width} / ${page.height}`;
    paper.dataset.folio = inputOf("book-folio").value = page.folio;
    fill(paper, picture, marks, selection.reset(page));
    buttonOf("book-back").disabled = page.index === 0;
    buttonOf("book-on").disabled = page.index === page.count - 1;
    byId("book-name").textContent = page.name;
    byId("open-folio").hidden = Boolean(wanted.edition);
    byId("book-edition").hidden = !wanted.edition;
    view.scrollTop = 0;
    marks[0]?.scrollIntoView({ block: "center", inline: "nearest" });
  },
);

export const hasPage = () => shown.index !== undefined;

/** @param {number} step */
const turn = (step) => showPage({ ...shown, folio: undefined, index: (shown.index ?? 0) + step });

/** @param {number} factor */
function zoomBy(factor) {
  zoom = Math.max(0.5, Math.min(4, zoom * factor));
  paper.style.width = `${100 * zoom}%`;
}

async function addSelected() {
  const boxes = selection.characters.map(({ box }) => box);
  if (!boxes.length) return;
  try {
    /** @type {{text: string, reading: string}} */
    const found = await post("review/book/selection", { ...shown, boxes });
    openAddDialog({ found: { ...found, folio: shown.folio ?? "" } });
  } catch (error) {
    notifyFailure(error);
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const arrow = ARROWS[event.key];
  const action = {
    Enter: addSelected,
    PageDown: () => turn(1),
    PageUp: () => turn(-1),
    "+": () => zoomBy(1.25),
    "-": () => zoomBy(0.8),
  }[event.key];
  if (!(arrow || action) || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  if (arrow) selection.move(arrow, event.shiftKey);
  else action?.();
}

function startFolioDialog() {
  const dialog = find("folio-dialog", HTMLDialogElement);
  byId("open-folio").onclick = () => {
    inputOf("true-folio").value = shown.folio ?? "";
    dialog.showModal();
  };
  onSubmit("folio-form", () =>
    attempt(byId("folio-outcome"), say("readingBook"), async () => {
      await perform("review/book/folio", {
        index: shown.index,
        folio: inputOf("true-folio").value,
      });
      await turn(0);
      dialog.close();
    }),
  );
}

export function startPane() {
  startFolioDialog();
  on("undone", () => view.offsetParent && hasPage() && turn(0));
  byId("book-back").onclick = () => turn(-1);
  byId("book-on").onclick = () => turn(1);
  byId("book-larger").onclick = () => zoomBy(1.25);
  byId("book-smaller").onclick = () => zoomBy(0.8);
  byId("add-selected").onclick = addSelected;
  view.onkeydown = onKey;
  onSubmit("book-folio-form", () =>
    showPage({ ...shown, index: undefined, folio: inputOf("book-folio").value.trim() }),
  );
}
