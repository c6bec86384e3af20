// Findings and guessed readings, dealt with one after another without waiting for the new proof.

import { byId, fill, japanese, latestOnly } from "./dom.js";
import { get } from "./http.js";
import { List, entryRow } from "./list.js";
import { notify, notifyFailure } from "./notice.js";
import { choose, correct, on, reportUnlessStale } from "./session.js";
import { hasWord, say } from "./words.js";

const BATCH = 200;
const dealtWith = new Set(); // ids that the server will list until it has set the volume again
let limit = BATCH;
let accepting = Promise.resolve();
let unanswered = 0;

export const worklist = new List(byId("worklist"), {
  row: ({ ref, folio, message }) =>
    entryRow({ path: ref?.path ?? [], folio }, japanese("", message)),
  opened: (item) => {
    if (!item.ref) notify("", { diagnostics: [item] });
    return choose(item.ref);
  },
  more: () => refresh((limit *= 2)),
});

const refresh = latestOnly(
  () => get("worklist", { code: byId("worklist-code").value, limit }).catch(reportUnlessStale),
  (answer) => {
    if (!answer) return;
    if (answer.settled && !unanswered) dealtWith.clear();
    offerCodes(answer.counts);
    show(answer.items, answer.total);
  },
);

function show(items, total) {
  const left = items.filter((item) => !dealtWith.has(item.id));
  worklist.show(left, total - items.length + left.length);
  byId("worklist-note").textContent = say(left.length ? "worklistKeys" : "worklistDone");
}

function offerCodes(counts) {
  const select = byId("worklist-code");
  const code = select.value;
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const label = (each) => (hasWord(`code-${each}`) ? say(`code-${each}`) : each);
  const listed = Object.entries({ ...(code && { [code]: 0 }), ...counts });
  fill(
    select,
    new Option(`${say("everything")} (${total})`, ""),
    listed.map(([each, count]) => new Option(`${label(each)} (${count})`, each)),
  );
  select.value = code;
  byId("worklist-count").textContent = total || "";
}

export function moveOn() {
  const { at, item, items, total } = worklist;
  if (!item) return;
  dealtWith.add(item.id);
  show(items, total);
  worklist.open(Math.min(at, worklist.items.length - 1));
}

export function acceptItem() {
  const { item } = worklist;
  if (!item) return;
  if (!item.acceptable) return notify(say("mustFix"));
  moveOn();
  unanswered += 1;
  const edit = { ref: item.ref, action: "accept", text: item.code };
  const message = say("accepted", { heading: item.ref.path.at(-1).slice(0, 30) });
  const failed = (error) => {
    dealtWith.delete(item.id);
    notifyFailure(error);
    refresh();
  };
  accepting = accepting.then(() =>
    correct(edit, message)
      .catch(failed)
      .finally(() => (unanswered -= 1)),
  );
}

/** Whether the entry in the inspector is the one that the list has reached. */
export const isAtEntry = (ref) =>
  !byId("worklist-panel").hidden && worklist.item?.ref?.path.join() === ref.path.join();

export function startWorklist() {
  on("proof", refresh);
  on("withdrawn", () => dealtWith.clear());
  addEventListener("beforeunload", (event) => unanswered && event.preventDefault());
  byId("worklist-code").onchange = () => {
    limit = BATCH;
    refresh();
  };
}
