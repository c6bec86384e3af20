// Signing pages off, freezing a round, and what has changed since the last one.

import { button, byId, element, fill, japanese, latestOnly, span } from "./dom.js";
import { download } from "./downloads.js";
import { get, post } from "./http.js";
import { List } from "./list.js";
import { notify, notifyFailure } from "./notice.js";
import { on, reportUnlessStale, session } from "./session.js";
import { language, roundName, say } from "./words.js";

const BATCH = 200;
let limit = BATCH;

/** The fingerprints are those of the pages that the editor saw. */
export async function signOff(numbers, signed) {
  const { sheets } = session.state.proof;
  const pages = Object.fromEntries(
    numbers.map((number) => [sheets[number].key, sheets[number].fingerprint]),
  );
  await post("sign-offs", { pages, signed }).catch(notifyFailure);
}

async function freeze() {
  const { round, pageRevision } = session.state;
  if (!confirm(say("freezeAsk", { round: roundName(round), next: roundName(round + 1) }))) return;
  byId("freeze").disabled = true;
  try {
    await post("rounds", { round, revision: pageRevision });
    notify(say("frozen", { round: roundName(round) }));
  } catch (error) {
    notifyFailure(error);
  } finally {
    byId("freeze").disabled = false;
  }
}

function showRounds({ round, rounds }) {
  byId("round").textContent = roundName(round);
  byId("freeze").textContent = say("freeze", { round: roundName(round) });
  const row = ({ number, date }) => {
    const when = new Date(date).toLocaleString(language, {
      dateStyle: "medium",
      timeStyle: "short",
    });
    return element(
      "p",
      {},
      roundName(number),
      span("hint", when),
      button("PDF", () => download(`rounds/${number}`)),
    );
  };
  fill(byId("frozen"), rounds.map(row));
}

const changeRow = ({ change, text, was, folio }) => [
  element(
    "span",
    {},
    span(change === "moved" ? "badge" : "badge red", say(`change-${change}`)),
    japanese("heading", text),
  ),
  span("folio", folio),
  was && element("del", { className: "detail", lang: "ja" }, was),
];

function nextUnsigned({ sheets }, viewer) {
  const unsigned = [...sheets.keys()].filter((number) => sheets[number].signOff !== "signed");
  if (!unsigned.length) return notify(say("allSigned"));
  viewer.goTo(unsigned.find((number) => number > viewer.open.at(-1)) ?? unsigned[0]);
}

/** `inPages(act)` calls `act` with the page proof, leaving the galley first if need be. */
export function startRounds(viewer, inPages) {
  const goTo = (sheet) => inPages(() => viewer.goTo(sheet));
  const changes = new List(byId("changes"), {
    row: changeRow,
    opened: ({ sheet }) => sheet !== null && goTo(sheet),
    more: () => compare((limit *= 2)),
  });
  const compare = latestOnly(
    () =>
      session.state?.rounds.length && !byId("rounds-panel").hidden
        ? get("changes", { limit }).catch(reportUnlessStale)
        : null,
    (answer) => {
      if (!answer) return;
      byId("comparison").hidden = false;
      fill(
        byId("comparison"),
        element("h2", {}, say("since", { round: roundName(answer.round) })),
        answer.total + answer.pages.length === 0 && span("hint", say("noChanges")),
        element(
          "div",
          {},
          answer.pages.map(({ sheet, folio }) => button(`p. ${folio}`, () => goTo(sheet))),
        ),
      );
      changes.show(answer.items, answer.total);
    },
  );
  let compared = "";
  on("state", (state) => {
    showRounds(state);
    if (compared !== (compared = `${state.round} ${state.pageRevision}`)) compare();
  });
  byId("rounds-tab").addEventListener("click", compare);
  byId("freeze").onclick = freeze;
  byId("next-unsigned").onclick = () => inPages((proof) => nextUnsigned(proof, viewer));
}
