// The 入稿 dialog: the shop's options, the preflight of the final, and all that is left undone.

import { latestOnly } from "../common/calls.js";
import { attempt, busy, diagnosticList, errorsOf } from "../common/diagnostics.js";
import {
  button,
  buttonOf,
  byId,
  div,
  element,
  fill,
  find,
  hint,
  inputOf,
  span,
} from "../common/dom.js";
import { asRefusal, get, Refusal, request, save } from "../common/http.js";
import { say } from "../common/words.js";
import { styleSections } from "../design/schema.js";
import { changeStyle, refreshDesign, settingRow } from "../design/settings.js";
import { draftCount } from "../edit/drafts.js";
import { openGuesses } from "../edit/guesses.js";
import { nextUnsigned } from "../proof/rounds.js";
import { setMode } from "../review/modes.js";
import { inPages } from "../review/view.js";

/** @import { Diagnostic } from "../common/diagnostics.js" */
/** @import { Children } from "../common/dom.js" */
/**
 * @typedef {object} Verdict
 * @property {string | null} final names the PDF that was checked; null if none could be made
 * @property {number} pages
 * @property {Diagnostic[]} problems
 * @property {Diagnostic[]} preflight
 * @property {number} guesses
 * @property {number} findings
 * @property {string[]} unsigned folios
 */

const ALSO_FOR_THE_SHOP = ["folio.hidden"];
const FOR_THIS_TIME = "press.pages"; // saved in the style, it would cut every later final short
const dialog = find("finish-dialog", HTMLDialogElement);

/** @type {Verdict | null} */
let verdict = null;
let isBuilt = false;

async function buildOptions() {
  const settings = (await styleSections()).flatMap((section) => section.settings);
  const forShop = settings.filter(({ key, isBasic }) => isBasic && key.startsWith("press."));
  const rows = [...forShop, ...settings.filter(({ key }) => ALSO_FOR_THE_SHOP.includes(key))]
    .filter(({ key }) => key !== FOR_THIS_TIME)
    .map((setting) =>
      settingRow(setting, async (keys) => {
        await changeStyle(keys, true);
        check();
      }),
    );
  fill(byId("shop-options"), rows);
  isBuilt = true;
}

/** @param {string} name @param {"good" | "open" | "bad"} state @param {string} text @param {Children[]} more */
function line(name, state, text, ...more) {
  const mark = span("mark", { good: "✓", open: "!", bad: "×" }[state]);
  const made = div(`check ${state}`, mark, div("", element("strong", {}, text), ...more));
  made.dataset.check = name;
  return made;
}

/** @param {string} label @param {() => unknown} go */
const leaveFor = (label, go) =>
  button(
    label,
    () => {
      dialog.close();
      setMode("correct");
      go();
    },
    "link",
  );

/** @param {Diagnostic[]} found */
const errorsIn = (found) => found.filter(({ severity }) => severity === "error");

/** @param {Verdict} checked */
function pdfLine({ final, pages, problems, preflight }) {
  if (!final) return line("pdf", "bad", say("finalRefused"), diagnosticList(errorsIn(problems)));
  if (errorsIn(preflight).length)
    return line("pdf", "bad", say("preflightFailed"), diagnosticList(preflight));
  return line(
    "pdf",
    "good",
    say("preflightPassed", { count: pages }),
    hint(say("preflightCovers")),
    diagnosticList(preflight),
  );
}

/** @param {Verdict} checked */
function editorialLines({ guesses, findings, unsigned }) {
  const folios = unsigned.slice(0, 20).join(", ") + (unsigned.length > 20 ? "…" : "");
  const toGuesses = button(say("toGuesses"), () => openGuesses().then(check), "link");
  const toFindings = leaveFor(say("toFindings"), () => byId("worklist-tab").click());
  const toUnsigned = leaveFor(say("toUnsigned"), () => inPages(nextUnsigned));
  return [
    guesses
      ? line("guesses", "open", say("guessesRemain", { count: guesses }), toGuesses)
      : line("guesses", "good", say("noGuesses")),
    findings
      ? line("findings", "open", say("findingsRemain", { count: findings }), toFindings)
      : line("findings", "good", say("noFindings")),
    unsigned.length
      ? line(
          "unsigned",
          "open",
          say("unsignedRemain", { count: unsigned.length }),
          hint(say("folio", { folio: folios })),
          toUnsigned,
        )
      : line("unsigned", "good", say("allSigned")),
    draftCount() > 0 && line("drafts", "open", say("draftsRemain", { count: draftCount() })),
  ];
}

function allow() {
  const isOpen = Boolean(verdict?.final && byId("checks").querySelector(".open, .bad"));
  byId("knowingly-field").hidden = !isOpen;
  buttonOf("save-final").disabled = !verdict?.final || (isOpen && !inputOf("knowingly").checked);
}

const check = latestOnly(
  /** @returns {Promise<Verdict | Refusal>} */
  () => {
    verdict = null;
    fill(byId("checks"), busy(say("preflighting")));
    fill(byId("finish-outcome"));
    allow();
    return get("review/final", { pages: inputOf("final-pages").value.normalize("NFKC") }).catch(
      asRefusal,
    );
  },
  (answer) => {
    if (answer instanceof Refusal) return fill(byId("checks"), diagnosticList(errorsOf(answer)));
    verdict = answer;
    fill(byId("checks"), pdfLine(answer), editorialLines(answer));
    return allow();
  },
);

/** @param {string} route */
const saveFrom = (route) =>
  attempt(byId("finish-outcome"), say("preparing"), async () => {
    const { name } = await save(await request(route));
    fill(byId("finish-outcome"), element("p", { className: "done" }, say("downloaded", { name })));
  });

export function openFinish() {
  inputOf("knowingly").checked = false;
  inputOf("final-pages").value = "";
  dialog.showModal();
  check();
  attempt(byId("finish-outcome"), "", () =>
    Promise.all([isBuilt || buildOptions(), refreshDesign()]),
  );
}

export function startFinish() {
  byId("finish").onclick = openFinish;
  byId("knowingly").onchange = allow;
  byId("final-pages").onchange = check;
  byId("save-final").onclick = () => saveFrom(`review/final/${verdict?.final}`);
  byId("save-workbook").onclick = () => saveFrom("review/workbook");
}
