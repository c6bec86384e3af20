// The chosen entry: what it was made from, what is wrong with it, and the forms that correct it.

import { button, byId, diagnostic, element, fill, japanese, latestOnly, span } from "./dom.js";
import { notify } from "./notice.js";
import { findHeading } from "./search.js";
import { chosen, correct, on, session } from "./session.js";
import { say } from "./words.js";

const FIELDS = ["heading", "reading", "locators"];
const inputs = Object.fromEntries(FIELDS.map((name) => [name, byId("change-form").elements[name]]));
let base = null; // the entry as it stood when the editor began to type
let sending = false;
let done = () => {};

const edited = () =>
  FIELDS.filter((name) => base && inputs[name].value.trim() !== (base.values[name] ?? ""));
const isTyping = () =>
  edited().length > 0 || [...document.querySelectorAll(".action input")].some((each) => each.value);

function show({ entry, again }) {
  // What is half typed survives a new proof. If the entry has changed, the server will say so.
  const keep = again && isTyping();
  if (!entry && keep) return;
  byId("entry").hidden = !entry;
  byId("no-entry").hidden = Boolean(entry);
  if (entry) describe(entry);
  if (keep && FIELDS.some((name) => entry.values[name] !== base.values[name])) return;
  if (keep) return rebase(entry, FIELDS);
  rebase(entry, []);
  if (!again) {
    fill(byId("refusal"));
    openForm(null);
  }
}

function rebase(entry, kept) {
  base = entry;
  for (const [name, input] of Object.entries(inputs)) {
    const value = entry?.values[name] ?? null;
    if (!kept.includes(name) && input.value !== value) input.value = value ?? "";
    input.closest("label").hidden = value === null;
    input.required = name === "heading" && value !== null;
  }
  byId("change-form").hidden = FIELDS.every((name) => inputs[name].closest("label").hidden);
  markEdited();
}

function markEdited() {
  for (const name of FIELDS) inputs[name].classList.toggle("edited", edited().includes(name));
}

function describe({ ref, tail, context, guessed, can, findings, records, recordCount }) {
  const heading = ref.path.at(-1);
  fill(
    byId("printed"),
    japanese("hint", ref.path.slice(0, -1).join(" › ") || context?.[0]),
    japanese(heading.length > 40 ? "tail" : "heading", heading),
    japanese("hint", context?.[1]),
    japanese("tail", tail),
  );
  byId("guessed").hidden = !guessed;
  for (const each of byId("actions").children) each.disabled = !can[each.dataset.say];
  byId("editing").hidden = !recordCount;
  byId("read-only").hidden = recordCount > 0;
  fill(
    byId("findings"),
    findings.map((each) => finding(each, ref)),
  );
  const left = recordCount - records.length;
  fill(
    byId("records"),
    recordCount > 0 && element("h2", {}, say("records")),
    records.map(({ source, fields }) => card(span("source", source), fields)),
    left > 0 && span("hint", say("andMore", { count: left })),
  );
}

function finding(found, ref) {
  const shown = diagnostic({ ...found, file: "", line: 0 });
  const accept = () => send({ ref, action: "accept", text: found.code }, "accepted");
  if (found.acceptable) shown.append(button(say("accept"), accept));
  return shown;
}

function card(title, fields) {
  const rows = fields.flatMap(([name, value]) => [
    element("dt", {}, name),
    element("dd", { lang: "ja" }, value),
  ]);
  return element("div", { className: "card" }, title, element("dl", {}, rows));
}

async function send(edit, wording) {
  if (sending) return;
  sending = true;
  const before = base;
  const heading = edit.heading ?? before.ref.path.at(-1).slice(0, 30);
  const typed = Object.fromEntries(edited().map((name) => [name, inputs[name].value.trim()]));
  try {
    await correct({ ref: before.ref, ...edit }, say(wording, { heading }));
    if (base !== before) return; // the editor has moved on
    session.following = true;
    if (edit.action === "change") rebase({ ...before, values: { ...before.values, ...typed } }, []);
    fill(byId("refusal"));
    openForm(null);
    done({ ref: before.ref, ...edit });
  } catch (error) {
    refuse(error, before);
  } finally {
    sending = false;
  }
}

function refuse({ diagnostics, current }, before) {
  const values = FIELDS.filter((name) => current?.values[name]).map((name) => [
    say(name),
    current.values[name],
  ]);
  fill(
    byId("refusal"),
    diagnostics.map(diagnostic),
    current && card(element("h2", {}, say("nowReads")), values),
  );
  if (base !== before) notify(say("broken"), { diagnostics });
  else if (current) rebase(current, edited());
}

function openForm(id) {
  for (const each of byId("actions").querySelectorAll("[data-form]")) {
    const form = byId(each.dataset.form);
    form.hidden = form.id !== id;
    each.ariaPressed = !form.hidden;
    if (form.hidden) form.reset();
    else form.elements.text.focus();
  }
}

const suggest = latestOnly(
  (text) => findHeading(text, 20),
  ({ items }) => {
    const others = items.filter(
      ({ ref }) => ref.part === base?.ref.part && ref.number !== base.ref.number,
    );
    const isShared = (name) => items.filter(({ ref }) => ref.path.join("＞") === name).length > 1;
    const option = ({ ref }) => {
      const name = ref.path.join("＞");
      const merging = !byId("merge-form").hidden;
      return new Option(
        ref.reading,
        merging && isShared(name) ? `${name}［${ref.reading}］` : name,
      );
    };
    fill(byId("headings"), others.map(option));
  },
);

function onSubmit(id, submit) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    submit(Object.fromEntries(new FormData(event.target)));
  };
}

export async function startEditing(name = "heading") {
  await chosen();
  const input = [inputs[name], ...Object.values(inputs)].find((each) => each.offsetParent);
  input?.focus();
  if (name === "reading") input?.select();
}

export function abandonEditing() {
  if (session.entry?.values) show({ entry: session.entry });
}

/** `whenDone(edit)` is called after each correction made here. */
export function startInspector(whenDone) {
  done = whenDone;
  on("entry", show);
  byId("change-form").oninput = markEdited;
  onSubmit("change-form", () => {
    const values = Object.fromEntries(edited().map((name) => [name, inputs[name].value.trim()]));
    if (edited().length) send({ action: "change", ...values }, "saved");
    else if (base.guessed) send({ action: "accept", text: "guessed-reading" }, "accepted");
    else notify(say("nothingChanged"));
  });
  onSubmit("merge-form", ({ text }) => send({ action: "merge", text }, "saved"));
  onSubmit("reference-form", (edit) => send(edit, "saved"));
  onSubmit("note-form", ({ text }) => send({ action: "note", text }, "noted"));
  byId("delete").onclick = () => send({ action: "delete" }, "deleted");
  for (const each of byId("actions").querySelectorAll("[data-form]")) {
    each.onclick = () => openForm(byId(each.dataset.form).hidden ? each.dataset.form : null);
  }
  for (const each of document.querySelectorAll("[list=headings]"))
    each.oninput = () => suggest(each.value);
}
