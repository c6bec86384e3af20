// Everybody's corrections, the newest first, each with who made it and when.

import { latestOnly } from "../common/calls.js";
import { button, byId, element, fill, hint, inputOf, japanese, span } from "../common/dom.js";
import { get, post } from "../common/http.js";
import { List } from "../common/list.js";
import { notifyFailure } from "../common/notice.js";
import { say, sayOr, sayTime } from "../common/words.js";
import { announce, editorName, perform } from "../review/history.js";
import { on, session } from "../review/session.js";
import { lookUp } from "./search.js";

/** @typedef {Record<string, unknown>} Keys a correction as the file has it */
/** @typedef {{keys: Keys, retired: boolean, locators: string | null}} Listed */

const NOT_OPERATIONS = ["entry", "record", "part", "was", "by", "date"];
const HEADINGS = ["keywords", "author", "title", "term", "sub", "sub2", "word", "text"];
let limit = 200;

/** @param {unknown} address */
const headings = (address) =>
  typeof address === "string"
    ? [address]
    : HEADINGS.flatMap((name) => Object(address)[name]?.slice(0, 40) ?? []);

/** @param {Keys} keys */
const pathOf = (keys) => headings(keys.entry ?? keys.record ?? keys.add);

/** @param {string} name @param {unknown} value */
function operation(name, value) {
  const label = sayOr(`did-${name}`, name);
  if (value === true || value === "" || name === "add") return label;
  if (name === "break") return sayOr(`break-${value}`, label);
  if (name === "accept") return label;
  const named = typeof value === "object" ? headings(value).join(" › ") : String(value);
  return `${label}: ${named || Object.values(Object(value)).join(" ")}`;
}

/** @param {Keys} keys @param {string | null} [locators] as they print */
const summary = (keys, locators) =>
  Object.entries(keys)
    .filter(([name]) => !NOT_OPERATIONS.includes(name))
    .map(([name, value]) => operation(name, name === "locators" ? (locators ?? value) : value))
    .join("　");

/** @param {Keys} keys */
async function withdraw(keys) {
  session.following = true;
  try {
    const { undo } = await perform("review/undo", { corrections: [keys] });
    announce(say("withdrawn"), undo);
  } catch (error) {
    notifyFailure(error);
  }
}

/** @param {Listed} listed */
function row({ keys, retired, locators }) {
  const takeOut = button(
    say("withdraw"),
    (event) => {
      event.stopPropagation();
      withdraw(keys);
    },
    "quiet",
  );
  const made = [keys.by, keys.date && sayTime(String(keys.date))].filter(Boolean).join("　");
  return [
    japanese("heading", pathOf(keys).join(" › ")) || span(""),
    takeOut,
    span("detail", retired && span("badge", say("retired")), japanese("", summary(keys, locators))),
    span("detail", made),
  ];
}

/** @type {List<Listed>} */
const list = new List(byId("corrections"), {
  row,
  opened: ({ keys }) =>
    lookUp(String(keys.heading ?? (keys.merge ? headings(keys.merge) : pathOf(keys)).at(-1) ?? "")),
  more: () => (limit *= 2) && refresh(),
});

/** @param {Keys[]} lost corrections that another program has saved over */
function showLost(lost) {
  /** @param {boolean} restore */
  const decide = (restore) => post("review/lost", { restore }).then(refresh, notifyFailure);
  const named = lost.slice(0, 5).map((keys) => `${pathOf(keys).join(" › ")}（${summary(keys)}）`);
  byId("lost").hidden = !lost.length;
  fill(
    byId("lost"),
    element("strong", {}, say("lost", { count: lost.length })),
    hint(japanese("", named.join("、"))),
    button(say("restoreLost"), () => decide(true), "primary"),
    button(say("dismissLost"), () => decide(false)),
  );
}

const refresh = latestOnly(
  /** @returns {Promise<{total: number, items: Listed[], lost: Keys[], user: string} | null>} */
  () => get("review/corrections", { limit }).catch(() => null), // reported above the proof
  (answer) => {
    if (!answer) return;
    list.show(answer.items, answer.total);
    showLost(answer.lost);
    byId("no-corrections").hidden = answer.total > 0;
    byId("corrections-count").textContent = answer.total ? String(answer.total) : "";
    inputOf("editor-name").placeholder = answer.user;
  },
);

export function startCorrections() {
  on("state", ({ setting }) => setting || refresh());
  const name = inputOf("editor-name");
  name.value = editorName();
  name.oninput = () => localStorage.setItem("name", name.value.trim());
}
