// The three ways of working, each with its own panels around the proof.

import { openBook } from "../book/book.js";
import { all } from "../common/dom.js";
import { jobName } from "../common/http.js";
import { openDesign } from "../design/panel.js";
import { inPages, openPart } from "./view.js";

const STORED_AS = `mode ${jobName}`;

export const mode = () => document.body.dataset.mode;

/**
 * @param {string} name correct, design or book
 * @param {string} [goal] a setting of the design, or a folio of the book
 */
export function setMode(name, goal) {
  sessionStorage.setItem(STORED_AS, (document.body.dataset.mode = name));
  for (const each of all("#modes button")) each.ariaPressed = String(each.dataset.mode === name);
  for (const each of all("[data-in]")) each.hidden = each.dataset.in !== name;
  if (name === "design") inPages(() => {});
  if (name === "design") return openDesign(openPart(), goal);
  return name === "book" ? openBook(goal) : null;
}

export function startModes() {
  for (const each of all("#modes button")) each.onclick = () => setMode(each.dataset.mode ?? "");
  const asked = location.hash === "#book" ? "book" : "correct"; // a job just started from a book
  setMode(sessionStorage.getItem(STORED_AS) ?? asked);
}
