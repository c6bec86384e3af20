// Choosing a file: by dropping it, from the system's dialog, or from the folder that was opened.

import { attempt } from "./diagnostics.js";
import { button, div, element, fill, hint, span } from "./dom.js";
import { get, request } from "./http.js";
import { say } from "./words.js";

/** @typedef {"records" | "book" | "asset"} Purpose */
/** @typedef {{name: string, purpose: Purpose}} Source an upload, or a file of the folder */
/**
 * @typedef {object} Folder
 * @property {string} name
 * @property {Source[]} sources
 * @property {Source | null} first what `sakuin open` was given
 * @property {{name: string, title: string | null, sources: string[], changed: number}[]} jobs
 * @property {Record<Purpose, string[]>} suffixes
 */

const MOST_OFFERED = 40;

/** @returns {Promise<Folder>} */
export const readFolder = () => get("folder");

/** @param {File} file @returns {Promise<Source>} */
export async function upload(file) {
  const body = new FormData();
  body.append("file", file);
  return (await request("folder/uploads", {}, { method: "POST", body })).json();
}

/** @type {Map<HTMLElement, (files: File[]) => unknown>} */
const zones = new Map();

/** The zone that is in sight; one in a dialog comes first. */
function zoneInSight() {
  const within = document.querySelector("dialog[open]") ?? document;
  for (const zone of zones.keys()) if (!zone.isConnected) zones.delete(zone);
  return [...zones.keys()].find((zone) => within.contains(zone) && zone.offsetParent);
}

/**
 * The whole window takes a drop, since a near miss would open the file in place of the page.
 * @param {(files: File[]) => unknown} elsewhere takes files when no zone is in sight
 */
export function takeDrops(elsewhere = () => {}) {
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zoneInSight()?.classList.add("over");
  });
  addEventListener("dragleave", () => zoneInSight()?.classList.remove("over"));
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (!files.length) return;
    event.preventDefault();
    const zone = zoneInSight();
    zone?.classList.remove("over");
    ((zone && zones.get(zone)) ?? elsewhere)(files);
  });
}

/**
 * @param {string} title
 * @param {string} note
 * @param {Partial<HTMLInputElement>} properties of its file input
 * @param {(files: File[]) => unknown} take
 */
export function dropZone(title, note, properties, take) {
  const input = element("input", { ...properties, type: "file" });
  input.onchange = () => {
    take([...(input.files ?? [])]);
    input.value = ""; // so that the same file can be chosen again
  };
  const text = [element("strong", {}, title), span("hint", note)];
  const zone = element("label", { className: "drop-zone" }, input, text);
  zones.set(zone, take);
  return zone;
}

/**
 * Fills `place` with a drop zone and the suitable files of the folder.
 * @param {HTMLElement} place
 * @param {{title: string, note: string, purposes: Purpose[], multiple?: boolean}} wanted
 * @param {(sources: Source[]) => Promise<unknown> | unknown} chosen
 */
export async function offerFiles(place, { title, note, purposes, multiple = false }, chosen) {
  const outcome = element("div", { className: "outcome", role: "status" });
  /** @param {() => Promise<Source[]>} sources */
  const take = (sources) => attempt(outcome, say("reading"), async () => chosen(await sources()));
  fill(place, outcome);
  const folder = await attempt(outcome, "", readFolder);
  if (!folder) return;
  const accept = purposes.flatMap((purpose) => folder.suffixes[purpose]).join();
  const zone = dropZone(title, note, { accept, multiple }, (files) =>
    take(() => Promise.all(files.slice(0, multiple ? undefined : 1).map(upload))),
  );
  const offered = folder.sources
    .filter(({ purpose }) => purposes.includes(purpose))
    .slice(0, MOST_OFFERED)
    .map((source) => {
      const choice = button(source.name, () => take(async () => [source]), "file");
      return Object.assign(choice, { title: source.name, lang: "ja" });
    });
  fill(place, zone, outcome, offered.length > 0 && [hint(say("inFolder")), div("files", offered)]);
}
