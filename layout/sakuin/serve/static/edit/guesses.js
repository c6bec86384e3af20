// The table of guessed readings. Those that are confirmed go to the job's own list of readings.

import { attempt } from "../common/diagnostics.js";
import { buttonOf, byId, find, inputOf, span } from "../common/dom.js";
import { get } from "../common/http.js";
import { say } from "../common/words.js";
import { correct } from "../review/history.js";
import { TickTable } from "./tick-table.js";

/** @typedef {{word: string, reading: string, folio: string}} Guess */

const BATCH = 300;
const dialog = find("guesses-dialog", HTMLDialogElement);

/** @type {TickTable<Guess>} */
const table = new TickTable(byId("guesses"), inputOf("all-guesses"), (count) => {
  buttonOf("confirm-guesses").disabled = !count;
  buttonOf("confirm-guesses").textContent = say("confirmGuesses", { count });
});

async function refresh() {
  /** @type {{total: number, items: Guess[]}} */
  const { total, items } = await get("review/guesses", { limit: BATCH });
  table.show(items, ({ folio }) => span("hint", say("folio", { folio })));
  const note = total > items.length ? "guessesShown" : "guessesLeft";
  byId("guesses-left").textContent = say(note, { count: total, shown: items.length });
  byId("guesses").querySelector("input")?.focus();
  if (!total) dialog.close();
}

async function confirmChosen() {
  const { chosen } = table;
  const edits = chosen.map(({ word, reading }) => ({ action: "confirm", heading: word, reading }));
  await correct(edits, say("guessesConfirmed", { count: edits.length }));
  table.forget(chosen.map(({ word }) => word));
  await refresh();
}

/** Resolves when the dialog is closed. */
export function openGuesses() {
  dialog.showModal();
  attempt(byId("guesses-outcome"), say("reading"), refresh);
  return new Promise((closed) => dialog.addEventListener("close", closed, { once: true }));
}

export function startGuesses() {
  byId("open-guesses").onclick = openGuesses;
  byId("confirm-guesses").onclick = () =>
    attempt(byId("guesses-outcome"), say("setting"), confirmChosen);
}
