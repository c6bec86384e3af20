// The design panel: every setting of the style, the base style, and fitting a number of pages.

import { attempt } from "../common/diagnostics.js";
import { all, byId, element, fill, find, inputOf, onSubmit, selectOf } from "../common/dom.js";
import { Gallery } from "../common/gallery.js";
import { get, request } from "../common/http.js";
import { notifyFailure } from "../common/notice.js";
import { say } from "../common/words.js";
import { perform } from "../review/history.js";
import { on } from "../review/session.js";
import { inPages, viewer } from "../review/view.js";
import { styleSections } from "./schema.js";
import { changeStyle, design, refreshDesign, scope, settingRow } from "./settings.js";

/** @import { Choices } from "../start/table.js" */
/** @import { Design } from "./settings.js" */

const IN_FINISH_DIALOG = "press";
const WHOLE = "whole";

/** @type {{key: string, row: HTMLElement, isBasic: boolean, words: string}[]} */
const settings = [];
/** @type {Promise<void> | null} */
let built = null;

async function build() {
  const sections = (await styleSections()).filter(({ key }) => key !== IN_FINISH_DIALOG);
  const groups = sections.map((section, at) => {
    const rows = section.settings.map((setting) => {
      const { key, title, about, isBasic } = setting;
      const row = settingRow(setting);
      const words = `${section.title} ${title} ${about} ${key}`.toLowerCase();
      if (row) settings.push({ key, row, isBasic, words });
      return row;
    });
    const group = element("details", { open: at < 3 }, element("summary", {}, section.title), rows);
    group.dataset.section = section.key;
    return group;
  });
  fill(byId("settings"), groups);
  filter();
}

function filter() {
  const wanted = inputOf("setting-search").value.trim().toLowerCase();
  const everything = inputOf("all-settings").checked;
  for (const { row, isBasic, words } of settings)
    row.hidden = wanted ? !words.includes(wanted) : !(isBasic || everything);
  for (const group of byId("settings").querySelectorAll("details")) {
    group.hidden = !group.querySelector(".setting:not([hidden])");
    group.open ||= Boolean(wanted) && !group.hidden;
  }
  byId("no-setting").hidden = settings.some(({ row }) => !row.hidden);
}

/** @param {Design} shown */
function showDesign({ parts, hanmen }) {
  byId("hanmen").textContent = say("hanmen", hanmen);
  byId("margins").textContent = say("margins", hanmen);
  const select = selectOf("design-part");
  select.hidden = parts.length < 2;
  const options = parts.map(
    ({ title }, part) => new Option(title || say("partNumber", { number: part + 1 }), `${part}`),
  );
  fill(select, options, new Option(say("allParts"), WHOLE));
  select.value = scope.isWhole ? WHOLE : String(scope.part);
}

async function fit() {
  const pages = Number(inputOf("fit-pages").value);
  await attempt(byId("fit-outcome"), say("fitting"), async () => {
    /** @type {{pages: number, size: number, pitch: number, undo: unknown}} */
    const { undo, ...fitted } = await perform("review/fit", { pages });
    fill(byId("fit-outcome"), say(undo ? "fitted" : "fitsAlready", fitted));
    await refreshDesign();
  });
}

function startGallery() {
  const gallery = new Gallery(byId("base-styles"));
  const dialog = find("styles-dialog", HTMLDialogElement);
  byId("choose-style").onclick = async () => {
    dialog.showModal();
    /** @type {Choices | null} */
    const choices = await attempt(byId("styles-outcome"), "", () => get("folder/choices"));
    gallery.show(choices?.styles ?? [], String(design?.base), (style, signal) =>
      request("review/thumbnail", { part: scope.part, style }, { signal }),
    );
    gallery.focus();
  };
  dialog.onclose = () => gallery.stop();
  onSubmit("styles-form", () =>
    attempt(byId("styles-outcome"), "", async () => {
      const isChosen = dialog.querySelector(":checked") && gallery.chosen !== design?.base;
      if (isChosen) await changeStyle({ extends: gallery.chosen });
      dialog.close();
    }),
  );
}

/** @param {number} part of the page that is open @param {string} [key] the setting to go to */
export async function openDesign(part, key) {
  if (!scope.isWhole) scope.part = part;
  built ??= build().catch((error) => {
    built = null;
    notifyFailure(error);
  });
  await Promise.all([built, refreshDesign()]);
  const found = settings.find((each) => each.key === key);
  if (!found) return;
  inputOf("setting-search").value = "";
  inputOf("all-settings").checked ||= !found.isBasic;
  filter();
  found.row.closest("details")?.setAttribute("open", "");
  all("input, select, textarea, button", found.row)[0].focus();
}

export function startDesign() {
  on("design", showDesign);
  on("proof", () => design && refreshDesign());
  on("undone", () => {
    fill(byId("fit-outcome"));
    if (design) refreshDesign();
  });
  on("state", ({ proof, setting }) => {
    byId("page-count").classList.toggle("stale", setting);
    if (proof?.stage !== "page") return;
    byId("page-count").textContent = say("pageCount", { count: proof.sheets.length });
  });
  byId("setting-search").oninput = byId("all-settings").onchange = filter;
  byId("design-part").onchange = () => {
    const { value } = selectOf("design-part");
    scope.isWhole = value === WHOLE;
    if (!scope.isWhole) {
      scope.part = Number(value);
      inPages(({ sheets }) => viewer.goTo(sheets.findIndex(({ part }) => part === scope.part)));
    }
    refreshDesign();
  };
  onSubmit("fit-form", fit);
  startGallery();
}
