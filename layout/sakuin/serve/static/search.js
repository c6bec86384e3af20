// The search panel. It searches as the editor types, and again in each new proof.

import { byId, japanese, latestOnly } from "./dom.js";
import { get } from "./http.js";
import { List, entryRow } from "./list.js";
import { choose, on } from "./session.js";
import { say } from "./words.js";

const BATCH = 100;
const PAUSE = 120; // ms after the last key
let limit = BATCH;
let timer;

const results = new List(byId("results"), {
  row: ({ ref, folio, detail }) => entryRow({ path: ref.path, folio }, japanese("", detail)),
  opened: ({ ref }) => choose(ref),
  more: () => find((limit *= 2)),
});

const find = latestOnly(
  () =>
    get("search", { query: byId("query").value, limit }).catch((error) => ({ error, items: [] })),
  ({ error, items, total }) => {
    results.show(items, total);
    const found = byId("query").value.trim()
      ? say("found", { count: total ?? 0 })
      : say("searchHelp");
    byId("search-note").textContent = error
      ? `${error.message} ${error.diagnostics[0].hint ?? ""}`
      : found;
  },
);

async function openFirst() {
  clearTimeout(timer);
  await find();
  if (results.items.length) results.focus();
  results.open(0);
}

/** Opens the entry that best matches `heading`, leaving the panel as it is. */
export async function lookUp(heading) {
  const { items } = await findHeading(heading, 1);
  choose(items[0]?.ref);
}

export const findHeading = (text, limit) =>
  get("search", { query: `"${text.replaceAll('"', "")}"`, limit }).catch(() => ({ items: [] }));

export function startSearch() {
  on("proof", () => byId("query").value && find());
  byId("query").oninput = () => {
    limit = BATCH;
    clearTimeout(timer);
    timer = setTimeout(find, PAUSE);
  };
  byId("query").addEventListener("keydown", ({ key }) => key === "ArrowDown" && openFirst());
  byId("search-form").onsubmit = (event) => {
    event.preventDefault();
    openFirst();
  };
}
