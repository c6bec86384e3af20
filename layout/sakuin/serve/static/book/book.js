// The book beside the index: whether the job has one, and the tabs that work with it.

import { attempt } from "../common/diagnostics.js";
import { byId } from "../common/dom.js";
import { offerFiles, upload } from "../common/files.js";
import { get } from "../common/http.js";
import { tabs } from "../common/tabs.js";
import { say } from "../common/words.js";
import { perform } from "../review/history.js";
import { on } from "../review/session.js";
import { showCandidates, startCandidates } from "./candidates.js";
import { compare, showEdition, startEdition } from "./edition.js";
import { hasPage, showPage, startPane } from "./pane.js";
import { showProposals, startProposals } from "./proposals.js";

/** @type {string[] | null} */
let files = null;
/** @type {(name: string) => void} */
let showTab = () => {};

const isOpen = () => document.body.dataset.mode === "book";

/** Resolves to whether the job's book is another than it was. */
async function look() {
  /** @type {{files: string[]} | null} */
  const book = await get("review/book").catch(() => null);
  const before = String(files);
  files = book?.files ?? files;
  document.body.classList.toggle("has-book", Boolean(files?.length));
  return before !== String(files);
}

/** @param {string} [folio] the page to show, of the chosen entry */
export async function openBook(folio) {
  if (!files?.length) await look();
  if (!files?.length) return offerBook();
  if (folio) showTab("pages");
  if (!hasPage()) showPage({});
  if (!hasPage() && location.hash === "#book") {
    history.replaceState(null, "", location.search || "."); // only a new job starts here
    showTab("proposals");
  }
  await showCandidates(folio);
  if (folio) byId("candidates").focus();
}

/** @param {string} source */
async function takeBook(source) {
  await perform("review/book", { source });
  await openBook();
  byId("candidates").focus();
}

function offerBook() {
  const wanted = { title: say("dropBook"), note: say("bookHelp") };
  return offerFiles(byId("book-offer"), { ...wanted, purposes: ["book"] }, ([{ name }]) =>
    takeBook(name),
  );
}

/** A PDF dropped anywhere is the book, or else a new edition of it. @param {File} file */
export function dropBook(file) {
  return attempt(byId("book-outcome"), say("readingBook"), async () => {
    const { name } = await upload(file);
    if (!files?.length) return takeBook(name);
    showTab("edition");
    return compare(name);
  });
}

export function startBook() {
  startPane();
  startCandidates(() => isOpen() && files?.length);
  startProposals();
  startEdition();
  showTab = tabs(
    byId("book-tabs"),
    (name) => name === "pages" && byId("candidates").focus(),
    (name) => (name === "proposals" ? showProposals() : name === "edition" && showEdition()),
  );
  on("proof", async () => {
    const wasKnown = files !== null;
    if ((await look()) && wasKnown && isOpen()) files?.length ? showPage({}) : offerBook();
  });
}
