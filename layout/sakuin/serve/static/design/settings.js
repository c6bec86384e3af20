// Settings of the job's style as rows of a form. The design panel and the 入稿 dialog are made of them.

import { latestOnly } from "../common/calls.js";
import { diagnosticList, errorsOf } from "../common/diagnostics.js";
import { button, div, element, fill, hint, isIn } from "../common/dom.js";
import { get } from "../common/http.js";
import { say } from "../common/words.js";
import { perform } from "../review/history.js";
import { on, tell } from "../review/session.js";
import { makerFor } from "./controls.js";
import { valueAt } from "./schema.js";

/** @import { Setting } from "./schema.js" */
/**
 * @typedef {object} Design the style of one part
 * @property {number} part
 * @property {{title: string, kind: string}[]} parts
 * @property {unknown} base
 * @property {Record<string, unknown>} values
 * @property {string[]} own the keys that the job itself gives
 * @property {Record<string, number>} fitted
 * @property {number} em the body size in mm
 * @property {Record<string, number>} hanmen in mm
 */

/** Which part of a volume is shown, and whether a change goes to all of them. */
export const scope = { part: 0, isWhole: false };

/** @type {Design | null} */
export let design = null;

export const refreshDesign = latestOnly(
  // A job that cannot be read is reported above the proof.
  () =>
    /** @type {Promise<Design>} */ (get("review/design", { part: scope.part })).catch(() => null),
  (answer) => {
    design = answer ?? design;
    if (answer) tell("design", answer);
  },
);

/** Throws a Refusal, and then nothing has changed. @param {Record<string, unknown>} keys */
export async function changeStyle(keys, isWhole = scope.isWhole) {
  const parts = isWhole && design ? [...design.parts.keys()] : [scope.part];
  await perform("review/design", { changes: parts.map((part) => ({ part, keys })) });
  await refreshDesign();
}

let rows = 0;

/**
 * Null if the page has no control for it.
 * @param {Setting} setting
 * @param {(keys: Record<string, unknown>) => Promise<unknown>} change
 */
export function settingRow(setting, change = changeStyle) {
  const maker = makerFor(setting);
  if (!maker) return null;
  const { key, title, about } = setting;
  const refusal = element("div", { className: "outcome", role: "alert" });
  let unsaved = 0; // changes on their way; a new proof must not put older values back
  let isTyping = false;

  /** @param {unknown} value */
  async function changed(value) {
    isTyping = false;
    unsaved += 1;
    try {
      await change({ [key]: value });
      fill(refusal);
    } catch (error) {
      const errors = errorsOf(error).map((each) => ({ ...each, file: "", line: 0, settings: [] }));
      fill(refusal, diagnosticList(errors));
    }
    unsaved -= 1;
    show();
  }

  function show() {
    if (!design || unsaved || isTyping || refusal.hasChildNodes()) return;
    control.show(valueAt(design.values, key), { fitted: design.fitted[key], em: design.em });
    reset.disabled = !design.own.includes(key);
    row.classList.toggle("own", !reset.disabled);
  }

  const control = maker(setting, changed);
  const field = control.root.querySelector("input, select, button") ?? control.root;
  field.id = `setting-${++rows}`;
  const reset = button(
    "↺",
    () => changed(null).then(() => document.getElementById(field.id)?.focus()),
    "reset quiet",
  );
  reset.title = reset.ariaLabel = say("resetSetting", { title });
  const label = element("label", { htmlFor: field.id, title: about }, title);
  const row = div("setting", label, control.root, reset, about && hint(about), refusal);
  row.dataset.key = key;
  row.oninput = ({ target }) => (isTyping = isIn(target, "input:not([type=checkbox]), textarea"));
  row.addEventListener("focusout", () => (isTyping = false));
  on("design", show);
  on("undone", () => fill(refusal));
  show();
  return row;
}
