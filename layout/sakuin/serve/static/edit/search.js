// The search panel. It searches as the editor types, and again in each new proof.

import { latestOnly } from "../common/calls.js";
import { byId, inputOf, japanese, onSubmit } from "../common/dom.js";
import { asRefusal, get, Refusal } from "../common/http.js";
import { entryRow, List } from "../common/list.js";
import { say } from "../common/words.js";
import { choose, on } from "../review/session.js";

/** @import { Ref } from "../review/types.js" */
/** @typedef {{ref: Ref, folio: string, detail: string}} Hit */

const BATCH = 100;
const PAUSE = 120; // ms after the last key
const query = inputOf("query");
let limit = BATCH;
let timer = 0;

/**
 * @param {string} words
 * @param {number} most
 * @returns {Promise<{items: Hit[], total: number} | Refusal>}
 */
const search = (words, most) =>
  get("review/search", { query: words, limit: most }).catch(asRefusal);

/** @type {List<Hit>} */
const results = new List(byId("results"), {
  row: ({ ref, folio, detail }) => entryRow({ path: ref.path, folio }, japanese("", detail)),
  opened: ({ ref }) => choose(ref),
  more: () => (limit *= 2) && refresh(),
});

const refresh = latestOnly(
  () => search(query.value, limit),
  (answer) => {
    const note = byId("search-note");
    if (answer instanceof Refusal) {
      results.show([]);
      note.textContent = `${answer.message} ${answer.diagnostics[0].hint ?? ""}`;
    } else {
      results.show(answer.items, answer.total);
      note.textContent = say(query.value.trim() ? "found" : "searchHelp", { count: answer.total });
    }
  },
);

async function openFirst() {
  clearTimeout(timer);
  await refresh();
  if (results.items.length) results.focus();
  results.open(0);
}

/** @param {string} text @param {number} most */
export async function findHeading(text, most) {
  const answer = await search(`"${text.replaceAll('"', "")}"`, most);
  return answer instanceof Refusal ? [] : answer.items;
}

/** Opens the entry that best matches `heading`, leaving the panel as it is. @param {string} heading */
export async function lookUp(heading) {
  const [best] = await findHeading(heading, 1);
  choose(best?.ref);
}

export function startSearch() {
  on("proof", () => query.value && refresh());
  query.oninput = () => {
    limit = BATCH;
    clearTimeout(timer);
    timer = setTimeout(refresh, PAUSE);
  };
  query.addEventListener("keydown", ({ key }) => key === "ArrowDown" && openFirst());
  onSubmit("search-form", openFirst);
}
