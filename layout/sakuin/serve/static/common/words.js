// The page's own wording. The files in words/ hold it, as [English, Japanese].

import { BOOK } from "../words/book.js";
import { DESIGN } from "../words/design.js";
import { EDIT } from "../words/edit.js";
import { FINISH } from "../words/finish.js";
import { PROOF } from "../words/proof.js";
import { START } from "../words/start.js";
import { all, byId } from "./dom.js";

const WORDS = { ...START, ...PROOF, ...EDIT, ...DESIGN, ...BOOK, ...FINISH };

/** @typedef {keyof typeof WORDS} Word */

const preferred = navigator.languages.find((tag) => /^(ja|en)\b/.test(tag)) ?? "en";
export const language = (localStorage.getItem("language") ?? preferred).startsWith("ja")
  ? "ja"
  : "en";

/** @param {string} name @returns {name is Word} */
const isWord = (name) => Object.hasOwn(WORDS, name);

/** @param {Word} name @param {Record<string, string | number>} details */
export function say(name, details = {}) {
  const wording = WORDS[name][language === "ja" ? 1 : 0];
  return wording.replace(/\{(\w+)\}/g, (_, key) => details[key].toLocaleString(language));
}

/** For a name that comes from the server, and may be a plug-in's. @param {string} name */
export const sayOr = (name, fallback = name) => (isWord(name) ? say(name) : fallback);

/** @param {number} number */
export const roundName = (number) =>
  say("round", { number, name: "初再三四五六七八九"[number - 1] ?? number });

/** @param {string | number} time */
export const sayTime = (time) =>
  new Date(time).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });

/** Fills in the wording that the HTML asks for, and works the language button. */
export function translatePage() {
  document.documentElement.lang = language;
  for (const each of all("[data-say]")) each.textContent = sayOr(each.dataset.say ?? "");
  for (const each of all("[data-label]")) {
    const label = (each.ariaLabel = sayOr(each.dataset.label ?? ""));
    if (each instanceof HTMLInputElement) each.placeholder = label;
    else if (each.matches("button, a")) each.title = label;
  }
  byId("language").onclick = () => {
    localStorage.setItem("language", language === "ja" ? "en" : "ja");
    location.reload();
  };
}
