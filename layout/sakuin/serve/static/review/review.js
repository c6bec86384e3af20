// The page of one job: puts its parts together.

import { dropBook, startBook } from "../book/book.js";
import { linkSettings } from "../common/diagnostics.js";
import { all, byId, find, inputOf, respectInputMethods } from "../common/dom.js";
import { takeDrops } from "../common/files.js";
import { tabs } from "../common/tabs.js";
import { translatePage } from "../common/words.js";
import { startDesign } from "../design/panel.js";
import { startActions } from "../edit/actions.js";
import { startAdding } from "../edit/add.js";
import { startCorrections } from "../edit/corrections.js";
import { startGuesses } from "../edit/guesses.js";
import { startInspector } from "../edit/inspector.js";
import { startSearch } from "../edit/search.js";
import { isAtEntry, isInWorklist, moveOn, startWorklist, worklist } from "../edit/worklist.js";
import { startDownloads } from "../finish/downloads.js";
import { openFinish, startFinish } from "../finish/finish.js";
import { openRecords, startRecords } from "../finish/records.js";
import { startBearings } from "../proof/bearings.js";
import { compareRounds, startRounds } from "../proof/rounds.js";
import { startHistory } from "./history.js";
import { returnFocus, startKeyboard } from "./keyboard.js";
import { setMode, startModes } from "./modes.js";
import { followState } from "./session.js";
import { clicks, startView, viewer } from "./view.js";

/** @param {string} name */
function enterList(name) {
  if (name === "search") inputOf("query").focus();
  if (name !== "worklist") return;
  worklist.focus();
  worklist.open(Math.max(worklist.at, 0));
}

/** @param {string} key */
function openSetting(key) {
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  if (/^input\.(sheet|header|columns)/.test(key)) openRecords();
  else if (key.startsWith("press.")) openFinish();
  else setMode("design", key);
}

/** @param {File[]} files */
async function takeFile([file]) {
  if (document.querySelector("dialog[open]")) return;
  if (!/\.pdf$/i.test(file.name)) return openRecords(file);
  await setMode("book");
  await dropBook(file);
}

translatePage();
respectInputMethods();
linkSettings(openSetting);
takeDrops(takeFile);
for (const each of all("[data-closes]"))
  each.onclick = () => find(each.closest("dialog")?.id ?? "", HTMLDialogElement).close();
clicks.locator = (folio) => document.body.classList.contains("has-book") && setMode("book", folio);

startHistory();
startKeyboard();
startInspector(({ ref, action }) => {
  returnFocus();
  if (isInWorklist() && ref && isAtEntry(ref) && action !== "note") moveOn();
});
startActions();
startAdding();
startGuesses();
startSearch();
startWorklist();
startCorrections();
startRounds();
startBearings(viewer);
startDesign();
startBook();
startRecords();
startDownloads();
startFinish();
tabs(byId("list-tabs"), enterList, (name) => name === "rounds" && compareRounds());
startView();
startModes();
byId("viewer").focus();
followState();
