// What the forms for an entry share: offering a reading, checking pages, and naming other entries.

import { latestOnly } from "../common/calls.js";
import { diagnostic } from "../common/diagnostics.js";
import { byId, fill } from "../common/dom.js";
import { get } from "../common/http.js";
import { openPart } from "../review/view.js";
import { findHeading } from "./search.js";

/** @import { Diagnostic } from "../common/diagnostics.js" */

/**
 * Returns a function that puts a fresh reading of `heading` into `reading`, unless one was typed.
 * @param {HTMLInputElement} heading
 * @param {HTMLInputElement} reading
 * @param {() => {heading: string | null, reading: string | null} | undefined} saved
 * @param {() => unknown} offered
 */
export function readingOffer(heading, reading, saved, offered = () => {}) {
  const isUntouched = () => ["", saved()?.reading, reading.dataset.offered].includes(reading.value);
  return latestOnly(
    /** @returns {Promise<{text: string, fresh: string} | null>} */
    async () => {
      const text = heading.value.trim();
      if (!isUntouched()) return null;
      if (!text || text === saved()?.heading) return { text, fresh: saved()?.reading ?? "" };
      /** @type {{reading: string} | null} */
      const answer = await get("review/reading", { part: openPart(), heading: text }).catch(
        () => null,
      );
      return answer && { text, fresh: answer.reading };
    },
    (answer) => {
      if (!answer || answer.text !== heading.value.trim() || !isUntouched()) return;
      const wasSelected = document.activeElement === reading; // Tab came here meanwhile
      reading.value = reading.dataset.offered = answer.fresh;
      if (wasSelected) reading.select();
      offered();
    },
  );
}

/**
 * Returns a function that says under `input` why its text is not pages, if it is not.
 * @param {HTMLInputElement} input
 * @param {HTMLElement} place
 */
export function locatorCheck(input, place) {
  input.setAttribute("aria-describedby", place.id);
  input.addEventListener("input", () => markRefused(input, place, null));
  return latestOnly(
    /** @returns {Promise<{problem: Diagnostic | null} | null>} */
    () => get("review/locators", { part: openPart(), text: input.value }).catch(() => null),
    (answer) => markRefused(input, place, answer?.problem ?? null),
  );
}

/** @param {HTMLInputElement} input @param {HTMLElement} place @param {Diagnostic | null} problem */
export function markRefused(input, place, problem) {
  input.ariaInvalid = String(Boolean(problem));
  fill(place, problem && diagnostic({ ...problem, severity: "error", file: "", line: 0 }));
}

/** Fills the list of suggestions. With `exact`, namesakes are told apart by their readings. */
export const suggestHeadings = latestOnly(
  /** @type {(text: string, exact: boolean, except?: number) => ReturnType<typeof findHeading>} */
  ((text) => findHeading(text, 20)),
  (hits, _, exact, except) => {
    const refs = hits.map(({ ref }) => ref).filter(({ part }) => part === openPart());
    const names = refs.map(({ path }) => path.join("＞"));
    const options = refs.map(({ reading, number }, at) => {
      const isShared = names.filter((name) => name === names[at]).length > 1;
      const name = exact && isShared ? `${names[at]}［${reading}］` : names[at];
      return number !== except && new Option(reading, name);
    });
    fill(byId("headings"), options);
  },
);
