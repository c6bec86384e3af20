// Showing what the server has found. It comes worded in the language of the page.

import { button, div, element, fill, hint, span } from "./dom.js";
import { asRefusal } from "./http.js";
import { say } from "./words.js";

/**
 * @typedef {object} Diagnostic
 * @property {string} severity
 * @property {string} code
 * @property {string} message
 * @property {string} [hint]
 * @property {string} [file]
 * @property {number} [line]
 * @property {string[]} [settings] style keys that may cure it
 */

const MOST_SHOWN = 50;

/** @type {((key: string) => void) | null} */
let openSetting = null;

/** Diagnostics then link to the settings that they name. @param {(key: string) => void} open */
export function linkSettings(open) {
  openSetting = open;
}

/** @param {string} path */
export const fileName = (path) => path.split(/[\\/]/).pop() ?? "";

/** @param {Diagnostic} found */
export function diagnostic({ severity, code, file = "", line, message, settings, ...found }) {
  const place = line ? say("atLine", { file: fileName(file), line: String(line) }) : fileName(file);
  const [key] = settings ?? [];
  const shown = div(
    `diagnostic ${severity}`,
    element("p", {}, place && span("source", place), message),
    found.hint && hint(found.hint),
    key && openSetting && button(say("openSetting"), () => openSetting?.(key), "link"),
  );
  shown.dataset.code = code;
  return shown;
}

/**
 * The first of them, and how many more there are, counting those `left` out already.
 * @param {Diagnostic[]} diagnostics
 */
export function diagnosticList(diagnostics, left = 0) {
  const count = left + Math.max(diagnostics.length - MOST_SHOWN, 0);
  const more = count > 0 && hint(say("andMore", { count }));
  return [...diagnostics.slice(0, MOST_SHOWN).map(diagnostic), more];
}

/** @param {unknown} error */
export const errorsOf = (error) =>
  asRefusal(error).diagnostics.filter(({ severity }) => severity === "error");

/** @param {string} text */
export const busy = (text) => element("p", { className: "busy" }, text);

/**
 * Says in `place` that a task is under way, and then why it failed, if it did.
 * @template T
 * @param {HTMLElement} place
 * @param {string} text
 * @param {() => Promise<T>} task
 * @returns {Promise<T | null>}
 */
export async function attempt(place, text, task) {
  const waiting = busy(text);
  fill(place, text && waiting);
  try {
    return await task();
  } catch (error) {
    fill(place, diagnosticList(errorsOf(error)));
    return null;
  } finally {
    waiting.remove();
  }
}
