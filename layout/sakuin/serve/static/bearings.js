// Finding one's way in the volume: the row of groups, the jump field, and the strip of all pages.

import { button, byId, fill } from "./dom.js";
import { notify } from "./notice.js";
import { say } from "./words.js";

const hiragana = (text) =>
  text.replace(/[ァ-ヶ]/g, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
const fold = (text) =>
  hiragana(text.normalize("NFKC").toLowerCase()).replace(/[^\p{L}\p{N}.]/gu, "");
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name);

function goToGroup(viewer, group) {
  if (group.box) viewer.reveal(group);
  else viewer.goTo(group.sheet);
  byId("viewer").focus();
}

/** The parts of a volume can share folios and groups, so the one that is open comes first. */
function jump(viewer, text) {
  const { sheets, groups } = viewer.proof;
  const wanted = fold(text);
  const inOpenPart = (found) =>
    found.find(({ sheet }) => sheets[sheet].part === sheets[viewer.current].part) ?? found[0];
  const folios = sheets.map(({ folio }, sheet) => ({ label: folio, sheet }));
  const place =
    wanted &&
    (inOpenPart(folios.filter(({ label }) => fold(label) === wanted)) ??
      inOpenPart(groups.filter(({ label }) => fold(label) === wanted)) ??
      inOpenPart(groups.filter(({ label }) => fold(label).startsWith(wanted))) ??
      inOpenPart(groups.filter(({ label }) => fold(label)[0] === wanted.normalize("NFD")[0])));
  if (!place) return notify(say("noSuchPlace", { text }));
  byId("jump").value = "";
  goToGroup(viewer, place);
}

function drawStrip({ proof, open }) {
  const canvas = byId("strip");
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map(
    (size) => size * devicePixelRatio,
  );
  const pen = Object.assign(canvas, { width, height }).getContext("2d");
  if (proof.rightBound) pen.transform(-1, 0, 0, 1, width, 0);
  const each = width / proof.sheets.length;
  const paint = (name, from, to, isPainted) => {
    pen.fillStyle = colour(name);
    proof.sheets.forEach((sheet, number) => {
      if (!isPainted(sheet, number)) return;
      pen.fillRect(
        number * each,
        from * height,
        Math.max(each - (each > 6 ? 2 : -1), 2),
        (to - from) * height,
      );
    });
  };
  paint("--rule", 0.15, 0.65, () => true);
  paint("--vermilion", 0.15, 0.65, needsReading);
  paint("--green", 0.15, 0.65, ({ signOff }) => signOff === "signed");
  paint("--indigo", 0.78, 1, (_, number) => open.includes(number));
}

const needsReading = ({ changed, signOff }) =>
  signOff === "lapsed" || (changed && signOff !== "signed");

let listed = null; // what the row of groups was last made for

function listGroups(viewer) {
  const { groups, sheets, revision } = viewer.proof;
  const { part } = sheets[viewer.current];
  const shown = groups.filter((group) => !group.box || sheets[group.sheet].part === part);
  if (listed !== (listed = `${revision} ${part}`)) {
    fill(
      byId("groups"),
      shown.map((group) =>
        button(group.label, () => goToGroup(viewer, group), group.box ? "" : "part"),
      ),
    );
  }
  const running = shown.findLastIndex((group) => group.sheet < viewer.open[0]);
  shown.forEach((group, at) => {
    const isOpen = viewer.open.includes(group.sheet) || at === running;
    byId("groups").children[at].ariaCurrent = group.box
      ? isOpen
      : sheets[group.sheet].part === part;
  });
}

export function showBearings(viewer) {
  const { sheets, stage } = viewer.proof;
  const count = sheets.filter(needsReading).length;
  const signed = sheets.filter(({ signOff }) => signOff === "signed").length;
  byId("position").textContent = `${viewer.current + 1} / ${sheets.length}`;
  byId("changed-count").textContent = count ? say("changedCount", { count }) : "";
  byId("progress").textContent =
    stage === "page" ? say("progress", { signed, count: sheets.length }) : "";
  byId("zoom-fit").textContent = `${viewer.percent}%`;
  listGroups(viewer);
  drawStrip(viewer);
}

export function startBearings(viewer) {
  byId("jump-form").onsubmit = (event) => {
    event.preventDefault();
    if (viewer.proof) jump(viewer, byId("jump").value);
  };
  byId("strip").onclick = ({ offsetX, target }) => {
    if (!viewer.proof) return;
    const share = offsetX / target.clientWidth;
    viewer.goTo(
      Math.floor((viewer.proof.rightBound ? 1 - share : share) * viewer.proof.sheets.length),
    );
  };
}
