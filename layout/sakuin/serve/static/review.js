// The review page: puts its parts together, and works the bar, the tabs and the keyboard.

import { showBearings, startBearings } from "./bearings.js";
import { startCorrections } from "./corrections.js";
import { byId, diagnosticList, element, fill, respectInputMethods } from "./dom.js";
import { startDownloads } from "./downloads.js";
import { abandonEditing, startEditing, startInspector } from "./inspector.js";
import { dismiss } from "./notice.js";
import { signOff, startRounds } from "./rounds.js";
import { startSearch } from "./search.js";
import { choose, followState, on, reportUnlessStale, session, showStage, undo } from "./session.js";
import { Viewer } from "./viewer.js";
import { say, translatePage } from "./words.js";
import { acceptItem, isAtEntry, moveOn, startWorklist, worklist } from "./worklist.js";

const ZOOM_STEP = 1.25;
let view = localStorage.getItem("view") ?? "single";
let cameFrom = byId("viewer"); // where Esc and a finished correction take the keyboard back to
const lastRead = Number(sessionStorage.getItem("sheet"));
let whenShown = () => viewer.goTo(lastRead); // done once, with the next proof to arrive

const viewer = new Viewer(byId("viewer"), {
  picked: (ref) => choose(ref, { reveal: false }),
  sign: (number, signed) => {
    byId("viewer").focus();
    signOff([number], signed);
  },
  failed: reportUnlessStale,
  moved: () => {
    showBearings(viewer);
    sessionStorage.setItem("sheet", viewer.current);
  },
});

function setView(name) {
  localStorage.setItem("view", (view = name));
  for (const each of byId("views").children) each.ariaPressed = each.dataset.view === name;
  const stage = name === "galley" ? "galley" : "page";
  if (stage === viewer.proof?.stage) viewer.show(viewer.proof, name === "spread");
  else if (viewer.proof && !session.entry) {
    const { start } = viewer.proof.sheets[viewer.current]; // the two stages have only entries in common
    whenShown = ({ sheets }) => viewer.goTo(sheets.findLastIndex((sheet) => sheet.start <= start));
  }
  showStage(stage);
}

function inPages(act) {
  if (viewer.proof?.stage === "page") return act(viewer.proof);
  setView("single");
  whenShown = act;
}

function showStatus(name, title = "", errors = []) {
  Object.assign(byId("status"), { className: name, textContent: say(name) });
  byId("errors").hidden = !errors.length;
  fill(byId("errors"), title && element("strong", {}, title), diagnosticList(errors));
}

function showState({ setting, errors, isBroken, proof }) {
  const title = isBroken && say(proof ? "lastGood" : "noProof");
  showStatus(setting ? "setting" : errors.length ? "broken" : "current", title, errors);
  if (!proof?.sheets.length) return;
  byId("title").textContent = proof.title;
  document.title = `${proof.title} – Sakuin`;
  viewer.show(proof, view === "spread");
  whenShown?.(proof);
  whenShown = null;
}

function showTab(id) {
  for (const tab of document.querySelectorAll("[role=tab]")) {
    tab.ariaSelected = tab.id === id;
    byId(tab.id.replace("-tab", "-panel")).hidden = tab.id !== id;
  }
  if (id === "search-tab") byId("query").focus();
  if (id === "worklist-tab") {
    worklist.focus();
    worklist.open(Math.max(worklist.at, 0));
  }
}

function stepEntry(step) {
  const from = session.entry?.ref ?? viewer.proof.sheets[viewer.current].start;
  choose(from, { step: session.entry ? step : 0 });
}

function signOpenPages() {
  const { sheets, stage } = viewer.proof;
  if (stage === "page")
    signOff(
      viewer.open,
      viewer.open.some((number) => sheets[number].signOff !== "signed"),
    );
}

function back() {
  if (!byId("notice").hidden) dismiss();
  if (byId("inspector").contains(document.activeElement)) abandonEditing();
  else if (document.activeElement === byId("viewer")) choose(null);
  else cameFrom = byId("viewer");
  cameFrom.focus();
}

const forward = () => (viewer.proof.rightBound ? -1 : 1);
const inWorklist = () => document.activeElement === byId("worklist");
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
  "/": () => showTab("search-tab"),
  g: () => byId("jump").focus(),
  w: () => showTab("worklist-tab"),
  j: () => stepEntry(1),
  k: () => stepEntry(-1),
  s: signOpenPages,
  a: () => inWorklist() && acceptItem(),
  Enter: () =>
    startEditing(inWorklist() && worklist.item?.code.includes("reading") ? "reading" : "heading"),
};

function onKey(event) {
  const { key, target, ctrlKey, metaKey, altKey, shiftKey, repeat } = event;
  if (key === "Escape") return back();
  if (target.matches("input, select") || (key === "Enter" && target.matches("button, summary")))
    return;
  const name = key.length === 1 ? key.toLowerCase() : key;
  const command = ctrlKey || metaKey || altKey;
  const action = command
    ? name === "z" && !altKey && !shiftKey && undo
    : viewer.proof && KEYS[name];
  if (!action) return;
  event.preventDefault();
  if (!(repeat && ["a", "s", "z"].includes(name))) action(); // a key held down must not vouch for anything
}

function startBar() {
  for (const each of byId("views").children) each.onclick = () => setView(each.dataset.view);
  for (const tab of document.querySelectorAll("[role=tab]")) tab.onclick = () => showTab(tab.id);
  byId("zoom-in").onclick = () => viewer.zoom(ZOOM_STEP);
  byId("zoom-out").onclick = () => viewer.zoom(1 / ZOOM_STEP);
  byId("zoom-fit").onclick = () => viewer.proof && viewer.zoom();
  byId("undo").onclick = undo;
  const allowUndo = () => (byId("undo").disabled = !session.undoable.length);
  on("undoable", allowUndo);
  allowUndo();
}

translatePage();
respectInputMethods();
addEventListener("keydown", onKey);
addEventListener("focusin", ({ target }) => target.matches("ol, #viewer") && (cameFrom = target));
on("state", showState);
on("offline", ({ diagnostics }) => showStatus("broken", "", diagnostics));
on("entry", ({ entry, reveal }) =>
  viewer.choose(entry?.place, reveal && entry?.place.revision === viewer.proof?.revision),
);
startInspector(({ ref, action }) => {
  cameFrom.focus();
  if (inWorklist() && isAtEntry(ref) && action !== "note") moveOn();
});
startBar();
startBearings(viewer);
startSearch();
startWorklist();
startCorrections();
startRounds(viewer, inPages);
startDownloads();
showTab("search-tab");
byId("viewer").focus();
setView(view);
followState();
