// Findings and guessed readings, dealt with one after another without waiting for the new proof.

import { latestOnly } from "../common/calls.js";
import { byId, fill, japanese, selectOf } from "../common/dom.js";
import { get } from "../common/http.js";
import { entryRow, List } from "../common/list.js";
import { notify, notifyFailure } from "../common/notice.js";
import { say } from "../common/words.js";
import { correct } from "../review/history.js";
import { choose, on, reportUnlessStale } from "../review/session.js";

/** @import { Finding, Ref } from "../review/types.js" */
/** @typedef {Finding & {id: string, ref?: Ref, folio?: string}} Item */
/**
 * @typedef {object} Listed
 * @property {Item[]} items
 * @property {number} total
 * @property {Record<string, number>} counts by code
 * @property {Record<string, string>} titles by code
 * @property {boolean} settled
 */

const BATCH = 200;
const codes = selectOf("worklist-code");
/** Ids that the server will list until it has set the volume again. @type {Set<string>} */
const dealtWith = new Set();
let limit = BATCH;
let unanswered = 0;

/** @type {List<Item>} */
export const worklist = new List(byId("worklist"), {
  id: ({ id }) => id,
  row: ({ ref, folio, message }) =>
    entryRow({ path: ref?.path ?? [], folio }, japanese("", message)),
  opened: (item) => {
    if (!item.ref) notify("", { diagnostics: [item] });
    return choose(item.ref);
  },
  more: () => (limit *= 2) && refresh(),
});

const refresh = latestOnly(
  /** @returns {Promise<Listed | null>} */
  () => get("review/worklist", { code: codes.value, limit }).catch(reportUnlessStale),
  (answer) => {
    if (!answer) return;
    if (answer.settled && !unanswered) dealtWith.clear();
    offerCodes(answer);
    show(answer.items, answer.total);
  },
);

/** @param {Item[]} items @param {number} total */
function show(items, total) {
  const left = items.filter((item) => !dealtWith.has(item.id));
  worklist.show(left, total - items.length + left.length);
  byId("worklist-note").textContent = say(left.length ? "worklistKeys" : "worklistDone");
}

/** @param {Listed} listed */
function offerCodes({ counts, titles }) {
  const code = codes.value;
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const listed = Object.entries({ ...(code && { [code]: 0 }), ...counts });
  fill(
    codes,
    new Option(`${say("everything")} (${total})`, ""),
    listed.map(([each, count]) => new Option(`${titles[each]} (${count})`, each)),
  );
  codes.value = code;
  byId("worklist-count").textContent = total ? String(total) : "";
  const guesses = counts["guessed-reading"] ?? 0;
  byId("open-guesses").hidden = !guesses;
  byId("open-guesses").textContent = say("openGuesses", { count: guesses });
}

export function moveOn() {
  const { at, item, items, total } = worklist;
  if (!item) return;
  dealtWith.add(item.id);
  show(items, total);
  worklist.open(Math.min(at, worklist.items.length - 1));
}

export async function acceptItem() {
  const { item } = worklist;
  if (!item) return;
  if (!(item.acceptable && item.ref)) return notify(say("mustFix"));
  moveOn();
  unanswered += 1;
  const message = say("accepted", { heading: shortHeading(item.ref) });
  try {
    await correct([{ ref: item.ref, action: "accept", text: item.code }], message);
  } catch (error) {
    dealtWith.delete(item.id);
    notifyFailure(error);
    refresh();
  }
  unanswered -= 1;
}

/** @param {Ref} ref */
export const shortHeading = ({ path }) => path[path.length - 1].slice(0, 30);

export const isInWorklist = () => document.activeElement === byId("worklist");

/** Whether the list has reached this entry. @param {Ref} ref */
export const isAtEntry = (ref) => worklist.item?.ref?.path.join() === ref.path.join();

export function startWorklist() {
  on("proof", refresh);
  on("undone", () => dealtWith.clear());
  addEventListener("beforeunload", (event) => unanswered && event.preventDefault());
  codes.onchange = () => {
    limit = BATCH;
    refresh();
  };
}
