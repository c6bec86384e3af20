// Terms that the book itself suggests. Those that are ticked become entries, with their pages.

import { attempt } from "../common/diagnostics.js";
import { buttonOf, byId, inputOf, span } from "../common/dom.js";
import { get } from "../common/http.js";
import { say } from "../common/words.js";
import { TickTable } from "../edit/tick-table.js";
import { correct } from "../review/history.js";
import { on } from "../review/session.js";
import { openPart } from "../review/view.js";
import { showPage } from "./pane.js";

/** @typedef {{word: string, reading: string, offered: string, index: number}} Proposal */

const BATCH = 50;
let count = BATCH;
let isListed = false;

/** @type {TickTable<Proposal & {isGuess: boolean}>} */
const table = new TickTable(byId("proposals"), inputOf("all-proposals"), (ticked) => {
  buttonOf("add-proposals").disabled = !ticked;
  buttonOf("add-proposals").textContent = say("addProposals", { count: ticked });
});

const refresh = () =>
  attempt(byId("proposals-outcome"), say("proposing"), async () => {
    const people = inputOf("propose-people").checked;
    /** @type {Proposal[]} */
    const found = await get("review/book/proposals", { count, people, part: openPart() });
    const proposals = found.map((each) => ({
      ...each,
      reading: each.offered,
      isGuess: !each.reading,
    }));
    table.show(
      proposals,
      () => span(""),
      ({ index, word }) => showPage({ index, term: [[word], []] }),
    );
    byId("more-proposals").hidden = proposals.length < count;
    isListed = true;
  });

async function addTicked() {
  const { chosen } = table;
  const edits = chosen.map(({ word, reading, offered, isGuess }) => ({
    action: "add",
    part: openPart(),
    heading: word,
    // Ticking a term does not vouch for its reading: one left as offered stays a guess.
    reading: (isGuess && reading === offered ? "" : reading) || undefined,
  }));
  buttonOf("add-proposals").disabled = true;
  const isAdded = await attempt(byId("proposals-outcome"), say("setting"), () =>
    correct(edits, say("addedMany", { count: edits.length })).then(() => true),
  );
  buttonOf("add-proposals").disabled = false;
  if (!isAdded) return;
  table.forget(chosen.map(({ word }) => word));
  await refresh();
  inputOf("all-proposals").focus();
}

export const showProposals = () => isListed || refresh();

export function startProposals() {
  byId("add-proposals").onclick = addTicked;
  byId("propose-people").onchange = refresh;
  byId("more-proposals").onclick = () => (count += BATCH) && refresh();
  on("undone", () => {
    isListed = false;
    if (byId("proposals").offsetParent) refresh();
  });
}
