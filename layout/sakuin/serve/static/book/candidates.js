// The pages of the book that have the chosen entry's term. Each is taken or left with one key.

import { latestOnly } from "../common/calls.js";
import { button, byId, element, fill, japanese, span } from "../common/dom.js";
import { post } from "../common/http.js";
import { List } from "../common/list.js";
import { notifyFailure } from "../common/notice.js";
import { say } from "../common/words.js";
import { identity } from "../edit/drafts.js";
import { editorName, perform } from "../review/history.js";
import { on, reportUnlessStale, session } from "../review/session.js";
import { showPage } from "./pane.js";

/** @import { Ref } from "../review/types.js" */
/** @import { Term } from "./pane.js" */
/**
 * @typedef {object} Candidate
 * @property {number} index
 * @property {string} folio
 * @property {boolean} isTaken
 * @property {boolean} isLikely
 * @property {string[] | null} context before, the term, and after; null if the page lacks the term
 */

/** Whose pages are listed. @type {Ref | null} */
let listedFor = null;
/** @type {Term | undefined} */
let sought;
let unsaved = 0;

/** @param {string[]} context */
const contextOf = ([before, term, after]) =>
  element("span", { lang: "ja" }, before.slice(-16), element("mark", {}, term), after.slice(0, 22));

/** @param {Candidate} candidate */
function row(candidate) {
  const { folio, isTaken, isLikely, context } = candidate;
  const toggle = button(say(isTaken ? "taken" : "take"), () => decide(candidate, !isTaken));
  Object.assign(toggle, { ariaPressed: String(isTaken), tabIndex: -1 });
  return [
    span("page", say("folio", { folio }), isLikely && span("badge", say("likely"))),
    toggle,
    span("detail", context ? contextOf(context) : span("missing", say("notOnPage"))),
  ];
}

/** @type {List<Candidate>} */
const list = new List(byId("candidates"), {
  id: ({ index }) => String(index),
  row,
  opened: ({ index }) => showPage({ index, term: sought }),
});

/** The list shows it at once, and the proof when it is set. */
async function decide(/** @type {Candidate} */ candidate, /** @type {boolean} */ isTaken) {
  if (candidate.isTaken === isTaken) return;
  candidate.isTaken = isTaken;
  list.show(list.items);
  list.focus();
  unsaved += 1;
  const choice = { ref: listedFor, index: candidate.index, isTaken, by: editorName() };
  await perform("review/book/choice", choice).catch((error) => {
    candidate.isTaken = !isTaken;
    list.show(list.items);
    notifyFailure(error);
  });
  unsaved -= 1;
}

/** With a folio, that page is opened. */
export const showCandidates = latestOnly(
  /** @type {(folio?: string) => Promise<{ref: Ref, term: Term, items: Candidate[]} | null>} */
  (
    async () => {
      const { entry } = session;
      if (!entry?.recordCount) return null;
      return post("review/book/candidates", { ref: entry.ref }).catch(reportUnlessStale);
    }
  ),
  (answer, folio) => {
    const isSame = answer && listedFor && identity(answer.ref) === identity(listedFor);
    if (isSame && unsaved) return;
    listedFor = answer?.ref ?? null;
    sought = answer?.term;
    const items = answer?.items ?? [];
    fill(byId("candidates-for"), japanese("heading", listedFor?.path.join(" › ")));
    const note = !answer ? "pickForPages" : items.length ? "candidateKeys" : "noCandidates";
    byId("candidates-note").textContent = say(note);
    if (!isSame) list.at = -1;
    list.show(items);
    if (!isSame && items.length && document.activeElement === byId("viewer")) list.focus();
    const at = items.findIndex((each) => (folio ? each.folio === folio : each.isTaken));
    if (folio && at < 0) showPage({ folio, term: sought });
    else if (folio || !isSame) list.open(Math.max(at, 0));
  },
);

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { item } = list;
  const isTaken = { y: true, n: false, " ": !item?.isTaken }[event.key.toLowerCase()];
  if (!item || isTaken === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  if (event.repeat) return;
  decide(item, isTaken);
  if (event.key !== " ") list.open(list.at + 1);
}

/** @param {() => unknown} isShown */
export function startCandidates(isShown) {
  byId("candidates").addEventListener("keydown", onKey);
  on(
    "entry",
    ({ again }) => isShown() && !(again && session.state?.setting) && showCandidates(undefined),
  );
}
