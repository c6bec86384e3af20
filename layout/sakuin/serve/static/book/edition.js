// A new edition of the book: the pages are carried over, and the doubtful ones are looked at.

import { attempt, diagnostic, fileName } from "../common/diagnostics.js";
import { button, byId, div, element, fill, japanese, span } from "../common/dom.js";
import { offerFiles } from "../common/files.js";
import { post } from "../common/http.js";
import { say } from "../common/words.js";
import { announce, editorName, perform } from "../review/history.js";
import { showPage } from "./pane.js";

/** @import { Diagnostic } from "../common/diagnostics.js" */
/** @import { Ref } from "../review/types.js" */
/** @import { Term } from "./pane.js" */
/** @typedef {{ref: Ref, term: Term, was: string, pages: string, doubts: Diagnostic[]}} Carried */

/** @type {{edition: string, entries: Carried[]} | null} */
let pending = null;

/** @param {string} pages */
const firstFolios = (pages) =>
  pages.split(/[,、，]/).flatMap((each) => /[^\s*=–〜-]+/.exec(each)?.[0] ?? []);

/** Ticking it says that the editor has looked. @param {Carried} entry @param {string} edition */
function doubtCard(entry, edition) {
  const { ref, was, pages, doubts } = entry;
  /** @param {string} text @param {string} [of] */
  const links = (text, of) =>
    firstFolios(text).map((folio) =>
      button(folio, () => showPage({ folio, term: entry.term, edition: of })),
    );
  const box = element("input", { type: "checkbox" });
  const field = element("input", { value: pages, ariaLabel: say("newPages") });
  const now = div("chips", span("hint", say("newEdition")), links(pages, edition));
  const card = div(
    "card",
    japanese("heading", ref.path.join(" › ")),
    doubts.map((each) => diagnostic({ ...each, file: "", line: 0, hint: "" })),
    div("chips", span("hint", say("oldEdition")), links(was)),
    now,
    div("row", field, element("label", { className: "tick" }, box, say("looked"))),
  );
  card.oninput = ({ target }) => {
    box.checked ||= target === field;
    Object.assign(entry, { pages: field.value, doubts: box.checked ? [] : doubts });
    if (target === field) fill(now, span("hint", say("newEdition")), links(field.value, edition));
  };
  return card;
}

/** @param {string} edition */
export async function compare(edition) {
  /** @type {{entries: Carried[], unchanged: number}} */
  const { entries, unchanged } = await post("review/book/carry", { edition });
  pending = { edition, entries };
  const doubtful = entries.filter(({ doubts }) => doubts.length);
  const counts = { moved: entries.length - doubtful.length, doubtful: doubtful.length, unchanged };
  byId("edition-summary").textContent = say("carried", { ...counts, name: fileName(edition) });
  fill(
    byId("doubts"),
    doubtful.map((entry) => doubtCard(entry, edition)),
  );
  byId("edition-offer").hidden = true;
  byId("edition-review").hidden = false;
  (byId("doubts").querySelector("button") ?? byId("take-edition")).focus();
  showPage({
    edition,
    term: doubtful[0]?.term,
    folio: firstFolios(doubtful[0]?.pages ?? "")[0],
  });
}

/** An entry that is still in doubt gets a note, so that it stays in the work list. */
async function takeEdition() {
  if (!pending) return;
  const { edition, entries } = pending;
  const edits = entries.flatMap(({ ref, was, pages, doubts }) => [
    ...(doubts.length
      ? [{ ref, action: "note", text: say("doubtNote", { was, why: doubts[0].message }) }]
      : []),
    ...(pages === was ? [] : [{ ref, action: "change", locators: pages }]),
  ]);
  const { undo } = await perform("review/book", { source: edition, edits, by: editorName() });
  announce(say("editionTaken", { name: fileName(edition) }), undo);
  leave();
}

function leave() {
  pending = null;
  showEdition();
  showPage({});
}

export function showEdition() {
  byId("edition-offer").hidden = Boolean(pending);
  byId("edition-review").hidden = !pending;
  const wanted = { title: say("dropEdition"), note: say("editionHelp") };
  if (!pending)
    offerFiles(byId("edition-offer"), { ...wanted, purposes: ["book"] }, ([{ name }]) =>
      compare(name),
    );
}

export function startEdition() {
  byId("take-edition").onclick = () =>
    attempt(byId("edition-outcome"), say("setting"), takeEdition);
  byId("leave-edition").onclick = leave;
  addEventListener("beforeunload", (event) => pending && event.preventDefault());
}
