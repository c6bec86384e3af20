// The dialog that adds an entry or a sub-entry. Closing it keeps what was typed.

import { attempt } from "../common/diagnostics.js";
import { all, byId, fill, find, inputOf, onSubmit } from "../common/dom.js";
import { say } from "../common/words.js";
import { correct } from "../review/history.js";
import { session } from "../review/session.js";
import { openPart } from "../review/view.js";
import { locatorCheck, markRefused, readingOffer, suggestHeadings } from "./fields.js";

/** @import { Ref } from "../review/types.js" */

const dialog = find("add-dialog", HTMLDialogElement);
const form = find("add-form", HTMLFormElement);
const [heading, reading, locators, see, isBelow] = [
  "heading",
  "reading",
  "locators",
  "see",
  "is-below",
].map((name) => inputOf(`add-${name}`));
const offer = readingOffer(heading, reading, () => undefined);
const check = locatorCheck(locators, byId("add-locators-refusal"));
let offering = Promise.resolve();
/** @type {Ref | undefined} */
let above;

/**
 * @param {{parent?: Ref, found?: {text: string, reading: string, folio: string}}} given
 *   `found` is text that was selected in the book
 */
export function openAddDialog({ parent, found } = {}) {
  above = parent ?? (session.entry?.can.addBelow ? session.entry.ref : undefined);
  isBelow.checked = Boolean(parent);
  byId("add-parent").hidden = !above;
  byId("add-parent-name").textContent = say("addUnder", { heading: above?.path.join(" › ") ?? "" });
  fill(byId("add-outcome"));
  markRefused(locators, byId("add-locators-refusal"), null);
  if (found) {
    [heading.value, reading.value, locators.value] = [found.text, found.reading, found.folio];
    offering = offer();
  }
  dialog.showModal();
  heading.focus();
}

async function add() {
  await Promise.all([offering, check()]);
  if (locators.ariaInvalid === "true") return locators.focus();
  const edit = {
    action: "add",
    ref: isBelow.checked ? above : null,
    part: openPart(),
    heading: heading.value.trim(),
    reading: reading.value.trim() || undefined,
    locators: locators.value.trim() || undefined,
    text: see.value.trim(),
  };
  return attempt(byId("add-outcome"), "", async () => {
    await correct([edit], say("added", { heading: edit.heading }));
    form.reset();
    dialog.close();
  });
}

export function startAdding() {
  for (const each of all(".add-entry")) each.onclick = () => openAddDialog();
  heading.oninput = () => (offering = offer());
  locators.onchange = check;
  see.oninput = () => suggestHeadings(see.value, false, undefined);
  onSubmit("add-form", async () => {
    if (form.ariaBusy) return; // a second Enter must not add it twice
    form.ariaBusy = "true";
    await add().finally(() => (form.ariaBusy = null));
  });
}
