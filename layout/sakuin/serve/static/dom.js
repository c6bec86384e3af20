// Building the page. Text goes in only as text nodes, so a record can never become markup.

import { say } from "./words.js";

const MOST_SHOWN = 50; // diagnostics

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  fill(made, ...children);
  return made;
}

/** Replaces the children. Empty ones, such as the `false` of a condition, are left out. */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().filter(Boolean));
}

export const span = (className, ...children) => element("span", { className }, ...children);

export const button = (label, onclick, className = "") =>
  element("button", { type: "button", className, onclick }, label);

/** Text from the records: Japanese glyph forms, whatever the language of the page. */
export const japanese = (className, text) =>
  text && element("span", { className, lang: "ja" }, text);

/** The first of them, and how many more there are, counting those `left` out already. */
export function diagnosticList(diagnostics, left = 0) {
  const count = left + Math.max(diagnostics.length - MOST_SHOWN, 0);
  const more = count > 0 && element("p", { className: "hint" }, say("andMore", { count }));
  return [...diagnostics.slice(0, MOST_SHOWN).map(diagnostic), more];
}

export function diagnostic({ severity, code, file, line, message, hint }) {
  const place = [file?.split(/[\\/]/).pop(), line].filter(Boolean).join(":");
  return element(
    "div",
    { className: `diagnostic ${severity}` },
    element("p", {}, place && span("source", place), message, span("code", code)),
    hint && element("p", { className: "hint" }, hint),
  );
}

/** The keys that work an input method are its own: Enter picks a candidate, and submits nothing. */
export function respectInputMethods() {
  const shield = (event) => {
    // Safari ends the composition first, and marks its last key only by the code 229.
    if (!event.isComposing && event.keyCode !== 229) return;
    event.stopPropagation();
    if (event.key === "Enter") event.preventDefault();
  };
  addEventListener("keydown", shield, true);
}

/** An answer that a later call has overtaken is not used; its caller waits for the later one. */
export function latestOnly(ask, use) {
  let calls = 0;
  let latest;
  const call = async (mine, values) => {
    const answer = await ask(...values);
    await (mine === calls ? use(answer, ...values) : latest);
  };
  return (...values) => (latest = call(++calls, values));
}
