// Signing pages off, freezing a round, and what has changed since the last one.

import { latestOnly } from "../common/calls.js";
import { diagnostic } from "../common/diagnostics.js";
import { button, buttonOf, byId, div, element, fill, japanese, span } from "../common/dom.js";
import { get, post } from "../common/http.js";
import { List } from "../common/list.js";
import { notify, notifyFailure } from "../common/notice.js";
import { roundName, say, sayOr, sayTime } from "../common/words.js";
import { download } from "../finish/downloads.js";
import { on, reportUnlessStale, session } from "../review/session.js";
import { clicks, inPages, viewer } from "../review/view.js";

/** @import { Proof, State } from "../review/types.js" */
/** @typedef {{change: string, text: string, was: string | null, folio: string, sheet: number}} Change */
/** @typedef {{total: number, items: Change[], pages: {sheet: number, folio: string}[]}} Comparison */

let limit = 200;

/**
 * The fingerprints are those of the pages that the editor saw.
 * @param {number[]} numbers
 * @param {boolean} signed
 */
async function signOff(numbers, signed) {
  const sheets = numbers.flatMap((number) => session.state?.proof?.sheets[number] ?? []);
  const pages = Object.fromEntries(sheets.map(({ key, fingerprint }) => [key, fingerprint]));
  await post("review/sign-offs", { pages, signed }).catch(notifyFailure);
}

export function signOpenPages() {
  const { proof, open } = viewer;
  if (proof?.stage !== "page") return;
  signOff(
    open,
    open.some((number) => proof.sheets[number].signOff !== "signed"),
  );
}

async function freeze() {
  if (!session.state) return;
  const { round, pageRevision } = session.state;
  if (!confirm(say("freezeAsk", { round: roundName(round), next: roundName(round + 1) }))) return;
  buttonOf("freeze").disabled = true;
  try {
    await post("review/rounds", { round, revision: pageRevision });
    notify(say("frozen", { round: roundName(round) }));
  } catch (error) {
    notifyFailure(error);
  } finally {
    buttonOf("freeze").disabled = false;
  }
}

/** @param {State} state */
function showRounds({ round, rounds, proof }) {
  byId("round").textContent = roundName(round);
  byId("freeze").textContent = say("freeze", { round: roundName(round) });
  const rows = rounds.map(({ number, date }) => {
    const pdf = button("PDF", () => download(`review/rounds/${number}`));
    return element("p", {}, roundName(number), span("hint", sayTime(date)), pdf);
  });
  fill(byId("frozen"), rows);
  const reasons = proof?.sheets.map(({ lapseReason }) => lapseReason);
  const byVersion = reasons?.find((reason) => reason?.code === "lapsed-by-version");
  fill(byId("lapse"), byVersion && diagnostic(byVersion));
}

/** @param {Change} listed */
export const changeRow = ({ change, text, was, folio }) => [
  span(
    "",
    span(change === "moved" ? "badge" : "badge red", sayOr(`change-${change}`)),
    japanese("heading", text),
  ),
  span("folio", folio),
  was && element("del", { className: "detail", lang: "ja" }, was),
];

/** @param {Proof} proof */
export function nextUnsigned({ sheets }) {
  const unsigned = [...sheets.keys()].filter((number) => sheets[number].signOff !== "signed");
  if (!unsigned.length) return notify(say("allSigned"));
  return viewer.goTo(unsigned.find((number) => number > Math.max(...viewer.open)) ?? unsigned[0]);
}

/** @param {number} sheet */
export const goToSheet = (sheet) => inPages(() => viewer.goTo(sheet));

/** @type {List<Change>} */
const changes = new List(byId("changes"), {
  row: changeRow,
  opened: ({ sheet }) => goToSheet(sheet),
  more: () => (limit *= 2) && compareRounds(),
});

export const compareRounds = latestOnly(
  /** @returns {Promise<(Comparison & {round: number}) | null> | null} */
  () =>
    session.state?.rounds.length && !byId("rounds-panel").hidden
      ? get("review/changes", { limit }).catch(reportUnlessStale)
      : null,
  (answer) => {
    if (!answer) return;
    const { round, total, items, pages } = answer;
    byId("comparison").hidden = false;
    fill(
      byId("comparison"),
      element("h2", {}, say("since", { round: roundName(round) })),
      total + pages.length === 0 && span("hint", say("noChanges")),
      div(
        "",
        pages.map(({ sheet, folio }) => button(`p. ${folio}`, () => goToSheet(sheet))),
      ),
    );
    changes.show(items, total);
  },
);

export function startRounds() {
  let compared = "";
  on("state", (state) => {
    showRounds(state);
    if (state.setting) return;
    if (compared !== (compared = `${state.round} ${state.pageRevision}`)) compareRounds();
  });
  clicks.sign = (number, signed) => signOff([number], signed);
  byId("freeze").onclick = freeze;
  byId("next-unsigned").onclick = () => inPages(nextUnsigned);
}
