// The keys of the whole page. Lists, tabs and the book's page take their own first.

import { byId, isIn } from "../common/dom.js";
import { dismiss } from "../common/notice.js";
import { openAddDialog } from "../edit/add.js";
import { abandonEditing, startEditing } from "../edit/inspector.js";
import { acceptItem, isInWorklist, worklist } from "../edit/worklist.js";
import { signOpenPages } from "../proof/rounds.js";
import { retrace } from "./history.js";
import { mode, setMode } from "./modes.js";
import { choose, session } from "./session.js";
import { viewer, ZOOM_STEP } from "./view.js";

const NOT_REPEATED = ["a", "s", "z", "y"]; // a key held down must not vouch for anything

let cameFrom = byId("viewer");

/** Takes the keyboard back to the list or the proof, after a correction or Esc. */
export const returnFocus = () => (cameFrom.offsetParent ? cameFrom : byId("viewer")).focus();

function back() {
  dismiss();
  if (isIn(document.activeElement, "#inspector")) abandonEditing();
  else if (document.activeElement === byId("viewer")) choose(null);
  else cameFrom = byId("viewer");
  returnFocus();
}

/** @param {number} step */
function stepEntry(step) {
  const from = session.entry?.ref ?? viewer.proof?.sheets[viewer.current].start;
  choose(from, { step: session.entry ? step : 0 });
}

/** @param {string} name */
function showList(name) {
  setMode("correct");
  byId(`${name}-tab`).click();
}

function edit() {
  if (mode() !== "correct") setMode("correct");
  startEditing(isInWorklist() && worklist.item?.code.includes("reading") ? "reading" : "heading");
}

/** @param {string} name @param {string} id of where the keyboard goes */
async function enterMode(name, id) {
  await setMode(name);
  byId(id).focus();
}

const forward = () => (viewer.proof?.rightBound ? -1 : 1);

/** @type {Record<string, (() => unknown) | undefined>} */
const KEYS = {
  ArrowRight: () => viewer.turn(forward()),
  ArrowLeft: () => viewer.turn(-forward()),
  PageDown: () => viewer.turn(1),
  PageUp: () => viewer.turn(-1),
  Home: () => viewer.goTo(0),
  End: () => viewer.goTo(Infinity),
  "+": () => viewer.zoom(ZOOM_STEP),
  "=": () => viewer.zoom(ZOOM_STEP),
  "-": () => viewer.zoom(1 / ZOOM_STEP),
  0: () => viewer.zoom(),
  1: () => enterMode("correct", "viewer"),
  2: () => enterMode("design", "choose-style"),
  3: () => enterMode("book", "candidates"),
  "/": () => showList("search"),
  w: () => showList("worklist"),
  g: () => byId("jump").focus(),
  j: () => stepEntry(1),
  k: () => stepEntry(-1),
  i: () => openAddDialog(),
  s: signOpenPages,
  a: () => isInWorklist() && acceptItem(),
  Enter: edit,
};

/** @param {KeyboardEvent} event @param {string} name */
function actionFor({ ctrlKey, metaKey, altKey, shiftKey }, name) {
  if (!(ctrlKey || metaKey || altKey)) return viewer.proof && KEYS[name];
  if (altKey || !["z", "y"].includes(name)) return null;
  return () => retrace(name === "y" || shiftKey ? "redo" : "undo");
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const { key, target, repeat, ctrlKey, metaKey } = event;
  if (event.defaultPrevented || document.querySelector("dialog[open]")) return;
  if (key === "Escape") return back();
  // A field has its own undo. A menu or a tick box has none, so there it is the page's.
  if (isIn(target, "input:not([type=checkbox]), textarea")) return;
  if (isIn(target, "input, select") && !(ctrlKey || metaKey)) return;
  if (key === "Enter" && isIn(target, "button, summary, a")) return;
  const name = key.length === 1 ? key.toLowerCase() : key;
  const action = actionFor(event, name);
  if (!action) return;
  event.preventDefault();
  if (!(repeat && NOT_REPEATED.includes(name))) action();
}

export function startKeyboard() {
  addEventListener("keydown", onKey);
  addEventListener("focusin", ({ target }) => {
    if (target instanceof HTMLElement && target.matches("ol, #viewer")) cameFrom = target;
  });
}
