// The viewer of this page: which view it shows, and whether that is up to date.

import { diagnosticList } from "../common/diagnostics.js";
import { all, byId, element, fill } from "../common/dom.js";
import { jobName } from "../common/http.js";
import { say } from "../common/words.js";
import { showBearings } from "../proof/bearings.js";
import { Viewer } from "../proof/viewer.js";
import { choose, on, reportUnlessStale, session, showStage } from "./session.js";

/** @import { Diagnostic } from "../common/diagnostics.js" */
/** @import { Proof, State } from "./types.js" */

export const ZOOM_STEP = 1.25;
const LAST_READ = `sheet ${jobName}`;

let view = localStorage.getItem("view") ?? "single";
const lastRead = Number(sessionStorage.getItem(LAST_READ));
/** Done once, with the next proof to arrive. @type {((proof: Proof) => unknown) | null} */
let whenShown = () => viewer.goTo(lastRead);

/** What other parts of the page do about a click on a sheet. */
export const clicks = {
  /** @type {(folio: string) => void} */
  locator: () => {},
  /** @type {(number: number, signed: boolean) => void} */
  sign: () => {},
};

export const viewer = new Viewer(byId("viewer"), byId("sheets"), {
  picked: (ref, folio) => choose(ref, { reveal: false }).then(() => folio && clicks.locator(folio)),
  sign: (number, signed) => {
    byId("viewer").focus();
    clicks.sign(number, signed);
  },
  failed: reportUnlessStale,
  drawn: showStatus,
  moved: () => {
    showBearings(viewer);
    sessionStorage.setItem(LAST_READ, String(viewer.current));
  },
});

/** @param {string} name galley, single or spread */
export function setView(name) {
  localStorage.setItem("view", (view = name));
  for (const each of all("[data-view]")) each.ariaPressed = String(each.dataset.view === name);
  const stage = name === "galley" ? "galley" : "page";
  if (stage === viewer.proof?.stage) viewer.show(viewer.proof, name === "spread");
  else if (viewer.proof && !session.entry) {
    // The two stages have only entries in common.
    const { start } = viewer.proof.sheets[viewer.current];
    whenShown = ({ sheets }) => viewer.goTo(sheets.findLastIndex((each) => each.start <= start));
  }
  showStage(stage);
}

/** Calls `act` with the page proof, leaving the galley first. @param {(proof: Proof) => unknown} act */
export function inPages(act) {
  if (viewer.proof?.stage === "page") return act(viewer.proof);
  if (view === "galley") setView("single");
  return (whenShown = act);
}

/** The part of the volume that the editor is working on. */
export const openPart = () =>
  session.entry?.ref.part ?? viewer.proof?.sheets[viewer.current]?.part ?? 0;

/** @param {"setting" | "broken" | "current"} name */
function setStatus(name) {
  Object.assign(byId("status"), { className: name, textContent: say(name) });
}

/** Up to date is what the screen is, so the pictures in sight must be the new ones too. */
function showStatus() {
  const { setting = true, errors = [] } = session.state ?? {};
  const settled = viewer.isDrawn ? "current" : "setting";
  setStatus(setting ? "setting" : errors.length ? "broken" : settled);
}

/** @param {string | false} title @param {Diagnostic[]} errors */
function showErrors(title, errors) {
  byId("errors").hidden = !errors.length;
  fill(byId("errors"), title && element("strong", {}, title), diagnosticList(errors));
}

/** @param {State} state */
function showState({ errors, isBroken, proof }) {
  showErrors(isBroken && say(proof ? "lastGood" : "noProof"), errors);
  if (proof?.sheets.length) {
    byId("title").textContent = proof.title;
    document.title = `${proof.title} – Sakuin`;
    viewer.show(proof, view === "spread");
    whenShown?.(proof);
    whenShown = null;
  }
  showStatus();
}

export function startView() {
  for (const each of all("[data-view]")) each.onclick = () => setView(each.dataset.view ?? "");
  byId("zoom-in").onclick = () => viewer.zoom(ZOOM_STEP);
  byId("zoom-out").onclick = () => viewer.zoom(1 / ZOOM_STEP);
  byId("zoom-fit").onclick = () => viewer.zoom();
  on("state", showState);
  on("offline", ({ diagnostics }) => {
    setStatus("broken");
    showErrors(false, diagnostics);
  });
  on("entry", ({ entry, reveal = false }) =>
    viewer.choose(entry?.place ?? null, reveal && entry?.place.revision === viewer.proof?.revision),
  );
  setView(view);
}
