// The rest of what can be done to the chosen entry: references, moving, merging, breaks and notes.

import {
  all,
  button,
  buttonOf,
  byId,
  div,
  fill,
  inputOf,
  japanese,
  onSubmit,
  selectOf,
  span,
} from "../common/dom.js";
import { say } from "../common/words.js";
import { on, session } from "../review/session.js";
import { openAddDialog } from "./add.js";
import { suggestHeadings } from "./fields.js";
import { noteTyping, send } from "./inspector.js";

/** @import { Word } from "../common/words.js" */
/** @import { Edit, Entry, Reference } from "../review/types.js" */

/** The reference that the form is changing, or null if it adds one. @type {Reference | null} */
let changing = null;

/** @param {string | undefined} id */
function openForm(id, focus = true) {
  for (const each of all("[data-form]")) {
    const form = byId(each.dataset.form ?? "");
    form.hidden = form.id !== id;
    each.ariaPressed = String(!form.hidden);
    if (!form.hidden && focus) all("input, select", form)[0].focus();
  }
}

/** @param {Reference | null} reference */
function aimReferenceForm(reference) {
  changing = reference;
  selectOf("reference-kind").disabled = Boolean(reference);
  byId("reference-submit").textContent = say(reference ? "change" : "add");
  if (!reference) return;
  selectOf("reference-kind").value = reference.kind;
  inputOf("reference-text").value = reference.target;
  noteTyping();
  openForm("reference-form");
}

/** @param {Reference} reference */
function referenceRow(reference) {
  const { kind, target } = reference;
  const remove = () => send({ action: "reference", old: target, text: "" }, "saved");
  return div(
    "reference",
    span("badge", say(kind === "see" ? "see" : "seeAlso")),
    japanese("target", target),
    button(say("change"), () => aimReferenceForm(reference), "quiet"),
    button(say("remove"), remove, "quiet"),
  );
}

/** @param {{entry: Entry | null, again?: boolean}} news */
function show({ entry, again }) {
  if (!entry) return;
  for (const each of all("[data-can]"))
    buttonOf(each.id).disabled = !entry.can[each.dataset.can ?? ""];
  fill(byId("references"), entry.references.map(referenceRow));
  selectOf("break-kind").value = entry.break;
  if (again) return;
  aimReferenceForm(null);
  // The inspector has put back what was typed for this entry.
  openForm(all(".action").find((form) => form.querySelector("input")?.value)?.id, false);
}

/** @param {string} name @param {(text: string) => Edit} edit @param {Word} wording */
function textForm(name, edit, wording = "saved") {
  const input = inputOf(`${name}-text`);
  onSubmit(`${name}-form`, async () => {
    if (!(await send(edit(input.value), wording, [input.id]))) return;
    aimReferenceForm(null);
    openForm(undefined);
  });
  if (input.list)
    input.oninput = () =>
      suggestHeadings(input.value, name !== "reference", session.entry?.ref.number);
}

export function startActions() {
  on("entry", show);
  for (const each of all("[data-form]")) {
    const { form = "" } = each.dataset;
    each.onclick = () => {
      aimReferenceForm(null);
      openForm(byId(form).hidden ? form : undefined);
    };
  }
  textForm("merge", (text) => ({ action: "merge", text }));
  textForm("move", (text) => ({ action: "move", text }), "moved");
  textForm("note", (text) => ({ action: "note", text }), "noted");
  textForm("reference", (text) =>
    changing
      ? { action: "reference", old: changing.target, text }
      : { action: selectOf("reference-kind").value, text },
  );
  onSubmit("break-form", async () => {
    if (await send({ action: "break", text: selectOf("break-kind").value }, "saved"))
      openForm(undefined);
  });
  for (const action of ["promote", "demote"])
    byId(action).onclick = () => send({ action }, "moved");
  byId("delete").onclick = () => send({ action: "delete" }, "deleted");
  byId("add-below").onclick = () => openAddDialog({ parent: session.entry?.ref });
}
