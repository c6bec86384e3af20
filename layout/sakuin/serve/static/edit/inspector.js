// The chosen entry: what it was made from, what is wrong with it, and the form that corrects it.

import { diagnostic, errorsOf } from "../common/diagnostics.js";
import {
  all,
  button,
  byId,
  div,
  element,
  fill,
  inputOf,
  japanese,
  onSubmit,
  span,
} from "../common/dom.js";
import { asRefusal } from "../common/http.js";
import { notify, notifyFailure } from "../common/notice.js";
import { say } from "../common/words.js";
import { correct } from "../review/history.js";
import { chosen, on, session } from "../review/session.js";
import { clicks } from "../review/view.js";
import { draftOf, identity, keepDraft, showDrafts } from "./drafts.js";
import { locatorCheck, markRefused, readingOffer } from "./fields.js";
import { shortHeading } from "./worklist.js";

/** @import { Word } from "../common/words.js" */
/** @import { Edit, Entry, Field, Finding } from "../review/types.js" */

/** @type {Field[]} */
const FIELDS = ["heading", "reading", "locators"];
const actionInputs = [...byId("entry").querySelectorAll(".action input")].map(({ id }) =>
  inputOf(id),
);

/** The entry as it stood when the editor began to type. @type {Entry | null} */
let base = null;
let sending = false;
let offering = Promise.resolve();
/** @type {(edit: Edit) => void} */
let done = () => {};

const edited = () =>
  FIELDS.filter((name) => base && inputOf(name).value.trim() !== (base.values[name] ?? ""));

/** By the ids of the fields. */
const typed = () =>
  Object.fromEntries(
    [...edited().map(inputOf), ...actionInputs.filter(({ value }) => value)].map(
      ({ id, value }) => [id, value],
    ),
  );

export function noteTyping() {
  for (const name of FIELDS) inputOf(name).classList.toggle("edited", edited().includes(name));
  const { value, dataset } = inputOf("reading");
  byId("guessed").hidden = !(edited().includes("reading")
    ? value === dataset.offered
    : base?.guessed);
  if (base) keepDraft(base.ref, typed());
}

/** @param {Entry | null} entry @param {Record<string, string>} kept */
function rebase(entry, kept) {
  if (base) keepDraft(base.ref, {});
  base = entry;
  for (const name of FIELDS) {
    const [input, value] = [inputOf(name), entry?.values[name] ?? null];
    if (input.value !== (kept[name] ?? value)) input.value = kept[name] ?? value ?? "";
    byId(`${name}-field`).hidden = value === null;
    input.required = name === "heading" && value !== null;
  }
  for (const input of actionInputs) input.value = kept[input.id] ?? "";
  byId("change-form").hidden = FIELDS.every((name) => byId(`${name}-field`).hidden);
  noteTyping();
}

/** @param {{entry: Entry | null, again?: boolean}} news */
function show({ entry, again }) {
  const typing = typed();
  const isOther = !entry || entry.ref.part !== base?.ref.part || !isSameRow(entry, base);
  if (again && !isOther && Object.keys(typing).length) {
    // Typing survives a new proof. If it is over a value that has changed, the server will say so.
    describe(entry);
    if (FIELDS.every((name) => entry.values[name] === base?.values[name])) rebase(entry, typing);
    return;
  }
  byId("entry").hidden = !entry;
  byId("no-entry").hidden = Boolean(entry);
  if (entry) describe(entry);
  base = null; // so that its draft stays
  rebase(entry, entry ? draftOf(entry.ref) : {});
  showDrafts(entry?.ref);
  if (again) return;
  fill(byId("refusal"));
  markRefused(inputOf("locators"), byId("locators-refusal"), null);
}

/** @param {Entry} one @param {Entry} other */
const isSameRow = (one, other) =>
  identity(one.ref) === identity(other.ref) || one.records[0]?.source === other.records[0]?.source;

/** @param {Entry} entry */
function describe({ ref, tail, context, findings, records, recordCount, pages }) {
  const heading = ref.path[ref.path.length - 1];
  fill(
    byId("printed"),
    japanese("hint", ref.path.slice(0, -1).join(" › ") || context?.[0]),
    japanese(heading.length > 40 ? "tail" : "heading", heading),
    japanese("hint", context?.[1]),
    japanese("tail", tail),
  );
  byId("editing").hidden = !recordCount;
  byId("read-only").hidden = recordCount > 0;
  fill(byId("findings"), findings.map(finding));
  const links = pages.slice(0, 60).map((folio) => button(folio, () => clicks.locator(folio)));
  fill(byId("in-book"), links.length > 0 && span("hint", say("inBook")), links);
  const left = recordCount - records.length;
  fill(
    byId("records"),
    recordCount > 0 && element("h2", {}, say("records")),
    records.map(({ source, fields }) => card(span("source", sourceName(source)), fields)),
    left > 0 && span("hint", say("andMore", { count: left })),
  );
}

/** @param {string} source such as terms.csv:12 */
function sourceName(source) {
  const [, file, line] = /^(.*):(\d+)$/.exec(source) ?? [];
  if (file === "corrections.yaml") return say("byCorrection");
  return line ? say("atLine", { file, line }) : source;
}

/** @param {Finding} found */
function finding(found) {
  const shown = diagnostic({ ...found, file: "", line: 0 });
  const accept = () =>
    send({ ref: session.entry?.ref, action: "accept", text: found.code }, "accepted");
  if (found.acceptable) shown.append(button(say("accept"), accept));
  return shown;
}

/** @param {HTMLElement} title @param {string[][]} fields */
function card(title, fields) {
  const rows = fields.flatMap(([name, value]) => [
    element("dt", {}, name),
    element("dd", { lang: "ja" }, value),
  ]);
  return div("card", title, element("dl", {}, rows));
}

/**
 * Corrects the entry that is shown. Resolves to whether that was done.
 * @param {Edit} edit
 * @param {Word} wording
 * @param {string[]} used the ids of the fields whose text the edit has
 */
export async function send(edit, wording, used = []) {
  const before = base;
  if (sending || !before) return false;
  sending = session.following = true; // the new proof may come before the answer
  const whole = { ref: before.ref, ...edit };
  const rest = Object.fromEntries(Object.entries(typed()).filter(([id]) => !used.includes(id)));
  try {
    await correct([whole], say(wording, { heading: edit.heading ?? shortHeading(before.ref) }));
    keepDraft(before.ref, edit.action === "delete" ? {} : rest);
    if (base && identity(base.ref) === identity(before.ref)) settle(base, whole, rest);
    else showDrafts(base?.ref); // the editor has moved on
    return true;
  } catch (error) {
    if (base === before) refuse(error);
    else notifyFailure(error);
    return false;
  } finally {
    sending = false;
  }
}

/** @param {Entry} entry @param {Edit} edit @param {Record<string, string>} rest */
function settle(entry, edit, rest) {
  const values = { ...entry.values };
  for (const name of FIELDS) values[name] = edit[name] ?? values[name];
  rebase({ ...entry, values }, edit.action === "delete" ? {} : rest);
  fill(byId("refusal"));
  done(edit);
}

/** @param {unknown} error */
function refuse(error) {
  const [current, errors] = [/** @type {Entry} */ (asRefusal(error).current), errorsOf(error)];
  if (errors[0]?.code === "locator-unreadable") {
    markRefused(inputOf("locators"), byId("locators-refusal"), errors[0]);
    return inputOf("locators").focus();
  }
  const values = FIELDS.map((name) => [say(`did-${name}`), current?.values[name] ?? ""]);
  const now =
    current &&
    card(
      element("h2", {}, say("nowReads")),
      values.filter(([, text]) => text),
    );
  fill(byId("refusal"), errors.map(diagnostic), now);
  return current && rebase(current, typed());
}

async function save() {
  await offering; // Enter may come before the fresh reading
  const values = Object.fromEntries(edited().map((name) => [name, inputOf(name).value.trim()]));
  if (edited().length) send({ action: "change", ...values }, "saved", FIELDS);
  else if (base?.guessed) send({ action: "accept", text: "guessed-reading" }, "accepted");
  else notify(say("nothingChanged"));
}

/** @param {Field} name */
export async function startEditing(name) {
  await chosen();
  const input = [name, ...FIELDS].map(inputOf).find((each) => each.offsetParent);
  (input ?? all("#entry button:enabled").find((each) => each.offsetParent))?.focus();
  if (name === "reading") input?.select();
}

export function abandonEditing() {
  rebase(base, {});
  show({ entry: session.entry });
}

/** @param {(edit: Edit) => unknown} whenDone called after each correction made here */
export function startInspector(whenDone) {
  done = whenDone;
  on("entry", show);
  showDrafts(undefined);
  byId("entry").oninput = noteTyping;
  const offer = readingOffer(
    inputOf("heading"),
    inputOf("reading"),
    () => base?.values,
    noteTyping,
  );
  inputOf("heading").oninput = () => base?.values.reading !== null && (offering = offer());
  inputOf("locators").onchange = locatorCheck(inputOf("locators"), byId("locators-refusal"));
  onSubmit("change-form", save);
}
