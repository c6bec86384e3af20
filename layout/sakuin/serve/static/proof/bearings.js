// Finding one's way in the volume: the row of groups, the jump field, and the strip of all pages.

import { button, byId, fill, find, inputOf, onSubmit } from "../common/dom.js";
import { notify } from "../common/notice.js";
import { say } from "../common/words.js";

/** @import { Group, Proof, SheetFacts } from "../review/types.js" */
/** @import { Viewer } from "./viewer.js" */

/** @param {string} text */
const fold = (text) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60))
    .replace(/[^\p{L}\p{N}.]/gu, "");

/** @param {SheetFacts} sheet */
const needsReading = ({ changed, signOff }) =>
  signOff === "lapsed" || (changed && signOff !== "signed");

/** @param {Viewer} viewer @param {Group} group */
function goToGroup(viewer, group) {
  if (group.box) viewer.reveal(group);
  else viewer.goTo(group.sheet);
  byId("viewer").focus();
}

/**
 * The parts of a volume can share folios and groups, so the one that is open comes first.
 * @param {Viewer} viewer
 * @param {Proof} proof
 * @param {string} text
 */
function jump(viewer, { sheets, groups }, text) {
  const wanted = fold(text);
  /** @param {Group[]} places @param {(label: string) => boolean} matches */
  const first = (places, matches) => {
    const found = places.filter(({ label }) => matches(fold(label)));
    return (
      found.find(({ sheet }) => sheets[sheet].part === sheets[viewer.current].part) ?? found[0]
    );
  };
  const folios = sheets.map(({ folio }, sheet) => ({ label: folio, sheet }));
  const place =
    wanted &&
    (first(folios, (label) => label === wanted) ??
      first(groups, (label) => label === wanted) ??
      first(groups, (label) => label.startsWith(wanted)) ??
      first(groups, (label) => label[0] === wanted.normalize("NFD")[0]));
  if (!place) return notify(say("noSuchPlace", { text }));
  inputOf("jump").value = "";
  return goToGroup(viewer, place);
}

/** @param {Proof} proof @param {number[]} open */
function drawStrip({ sheets, rightBound }, open) {
  const canvas = find("strip", HTMLCanvasElement);
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map(
    (size) => size * devicePixelRatio,
  );
  const context = Object.assign(canvas, { width, height }).getContext("2d");
  if (!context) return;
  if (rightBound) context.transform(-1, 0, 0, 1, width, 0);
  const each = width / sheets.length;
  const mark = Math.max(each - (each > 6 ? 2 : -1), 2);
  /**
   * @param {string} colour
   * @param {[number, number]} band from and to, as shares of the height
   * @param {(sheet: SheetFacts, number: number) => unknown} isPainted
   */
  const paint = (colour, [from, to], isPainted) => {
    context.fillStyle = getComputedStyle(canvas).getPropertyValue(colour);
    sheets.forEach((sheet, number) => {
      if (isPainted(sheet, number))
        context.fillRect(number * each, from * height, mark, (to - from) * height);
    });
  };
  paint("--rule", [0.15, 0.65], () => true);
  paint("--vermilion", [0.15, 0.65], needsReading);
  paint("--green", [0.15, 0.65], ({ signOff }) => signOff === "signed");
  paint("--indigo", [0.78, 1], (_, number) => open.includes(number));
}

let listed = ""; // what the row of groups was last made for

/** @param {Viewer} viewer @param {Proof} proof */
function listGroups(viewer, { groups, sheets }) {
  const { part } = sheets[viewer.current];
  const shown = groups.filter((group) => !group.box || sheets[group.sheet]?.part === part);
  if (listed !== (listed = JSON.stringify(shown))) {
    const buttons = shown.map((group) => {
      const made = button(group.label, () => goToGroup(viewer, group), group.box ? "" : "part");
      return Object.assign(made, { tabIndex: -1 }); // the keyboard has the jump field
    });
    fill(byId("groups"), buttons);
  }
  const running = shown.findLastIndex((group) => group.sheet < viewer.open[0]);
  shown.forEach((group, at) => {
    const isOpen = viewer.open.includes(group.sheet) || at === running;
    const isCurrent = group.box ? isOpen : sheets[group.sheet]?.part === part;
    byId("groups").children[at].ariaCurrent = String(isCurrent);
  });
}

/** @param {Viewer} viewer */
export function showBearings(viewer) {
  if (!viewer.proof) return;
  const { sheets, stage } = viewer.proof;
  const count = sheets.filter(needsReading).length;
  const signed = sheets.filter(({ signOff }) => signOff === "signed").length;
  byId("position").textContent = `${viewer.current + 1} / ${sheets.length}`;
  byId("changed-count").textContent = count ? say("changedCount", { count }) : "";
  byId("progress").textContent =
    stage === "page" ? say("progress", { signed, count: sheets.length }) : "";
  byId("zoom-fit").textContent = `${viewer.percent}%`;
  listGroups(viewer, viewer.proof);
  drawStrip(viewer.proof, viewer.open);
}

/** @param {Viewer} viewer */
export function startBearings(viewer) {
  onSubmit("jump-form", () => viewer.proof && jump(viewer, viewer.proof, inputOf("jump").value));
  byId("strip").onclick = ({ offsetX }) => {
    if (!viewer.proof) return;
    const { rightBound, sheets } = viewer.proof;
    const share = offsetX / byId("strip").clientWidth;
    viewer.goTo(Math.floor((rightBound ? 1 - share : share) * sheets.length));
  };
}
