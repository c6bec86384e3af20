// Saving proofs, the index in other formats, the corrected records, and frozen rounds.

import { button, byId, element, fill, find, isIn } from "../common/dom.js";
import { get, request, save } from "../common/http.js";
import { notify, notifyFailure } from "../common/notice.js";
import { say, sayOr } from "../common/words.js";

/** @import { Query } from "../common/http.js" */

const MOST_ASKED_FOR = ["docx", "indesign", "icml", "txt"];
const menu = find("downloads", HTMLDetailsElement);

/** @param {string} route @param {Query} query */
export async function download(route, query = {}) {
  notify(say("preparing"), { stay: true });
  try {
    const { name } = await save(await request(route, query));
    notify(say("downloaded", { name }));
  } catch (error) {
    notifyFailure(error);
  }
}

/** @param {string} label @param {string} route @param {string} [to] */
function item(label, route, to = "pdf") {
  const made = button(label, () => {
    menu.querySelector("summary")?.focus();
    download(`review/${route}`, { to });
  });
  made.dataset.download = `${route}.${to}`;
  return made;
}

async function listFormats() {
  /** @type {string[]} */
  const formats = await get("folder/formats").catch(() => []);
  const others = [...new Set([...MOST_ASKED_FOR, ...formats])].filter((name) => name !== "pdf");
  fill(
    byId("download-list"),
    item(say("galleyPdf"), "download/galley"),
    item(say("pagePdf"), "download/page"),
    item(say("workbook"), "workbook", "xlsx"),
    element("h2", {}, say("otherFormats")),
    others.map((name) => item(sayOr(`format-${name}`, name), "download/page", name)),
  );
}

export function startDownloads() {
  listFormats();
  addEventListener("click", ({ target }) => (menu.open &&= isIn(target, "#downloads summary")));
  addEventListener("focusin", ({ target }) => (menu.open &&= isIn(target, "#downloads")));
}
