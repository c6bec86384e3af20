// The 原稿 dialog: how the job's records are read, and replacing them with a new version.

import { attempt, diagnosticList, fileName } from "../common/diagnostics.js";
import { buttonOf, byId, element, fill, find, selectOf } from "../common/dom.js";
import { offerFiles, upload } from "../common/files.js";
import { get, post } from "../common/http.js";
import { List } from "../common/list.js";
import { say } from "../common/words.js";
import { changeRow, goToSheet } from "../proof/rounds.js";
import { TablePreview } from "../start/table.js";

/** @import { Diagnostic } from "../common/diagnostics.js" */
/** @import { Change, Comparison } from "../proof/rounds.js" */
/** @import { Choices } from "../start/table.js" */
/** @typedef {{part: number, number: number, name: string}} Input */

const dialog = find("records-dialog", HTMLDialogElement);

/** @type {Input[]} */
let inputs = [];
/** @type {TablePreview | null} */
let table = null;
let source = ""; // the new version, once one is chosen

/** @type {List<Change>} */
const changes = new List(byId("records-changes"), {
  row: changeRow,
  opened: ({ sheet }) => goToSheet(sheet),
});

const wanted = () => ({ ...inputs[selectOf("records-input").selectedIndex], source });

/** @param {boolean} isDone */
function showStep(isDone) {
  byId("records-choice").hidden = buttonOf("take-records").hidden = isDone;
  byId("records-result").hidden = !isDone;
}

/** @param {string} chosen empty for the file that the job has */
async function preview(chosen) {
  source = chosen;
  /** @type {Choices} */
  const { fields } = await get("folder/choices");
  const take = buttonOf("take-records");
  take.textContent = source ? say("replaceWith", { name: fileName(source) }) : say("readThus");
  table = new TablePreview(
    byId("records-table"),
    fields,
    (keys) => post("review/records/preview", { ...wanted(), keys }),
    (isReadable) =>
      (take.disabled = !isReadable || !(source || Object.keys(table?.keys ?? {}).length)),
  );
  await table.refresh();
}

async function takeRecords() {
  /** @type {{changes: Comparison | null, kept: string | null, unapplied: Diagnostic[]}} */
  const answer = await post("review/records", { ...wanted(), keys: table?.keys });
  const { items = [], total = 0, pages = [] } = answer.changes ?? {};
  const summary = total ? say("recordsChanged", { total, pages: pages.length }) : say("noChanges");
  const { kept, unapplied } = answer;
  fill(
    byId("records-summary"),
    element("p", { className: "done" }, say("recordsTaken"), answer.changes && summary),
    kept && element("p", { className: "hint" }, say("keptAs", { name: kept })),
    unapplied.length > 0 && element("strong", {}, say("unapplied", { count: unapplied.length })),
    diagnosticList(unapplied),
  );
  changes.show(items);
  showStep(true);
  changes.focus();
}

/** @param {File} [dropped] a new version */
export function openRecords(dropped) {
  showStep(false);
  fill(byId("records-table"));
  buttonOf("take-records").disabled = true;
  dialog.showModal();
  const offer = { title: say("dropRecords"), note: say("recordsHelp") };
  offerFiles(byId("records-offer"), { ...offer, purposes: ["records"] }, ([{ name }]) =>
    preview(name),
  );
  attempt(byId("records-outcome"), "", async () => {
    inputs = await get("review/records");
    fill(
      selectOf("records-input"),
      inputs.map(({ name }) => new Option(name)),
    );
    await preview(dropped ? (await upload(dropped)).name : "");
  });
}

export function startRecords() {
  byId("records-button").onclick = () => openRecords();
  byId("records-input").onchange = () =>
    attempt(byId("records-outcome"), "", () => preview(source));
  byId("take-records").onclick = () =>
    attempt(byId("records-outcome"), say("setting"), takeRecords);
}
