// Everybody's corrections, the newest first. Any of them can be withdrawn.

import { button, byId, japanese, latestOnly, span } from "./dom.js";
import { get } from "./http.js";
import { List } from "./list.js";
import { lookUp } from "./search.js";
import { on, withdraw } from "./session.js";
import { say } from "./words.js";

const BATCH = 200;
const LABELS = {
  heading: "heading",
  reading: "newReading",
  locators: "locators",
  see: "see",
  see_also: "seeAlso",
  delete: "delete",
  merge: "mergeInto",
  accept: "accept",
  note: "note",
  add: "add",
};
const ADDRESSING = ["entry", "record", "part", "was"];
const HEADINGS = ["keywords", "author", "title", "term", "sub", "sub2", "word", "text"];
let limit = BATCH;

const headings = (address) => HEADINGS.map((name) => address[name]?.slice(0, 40)).filter(Boolean);
const addressOf = (correction) => correction.entry ?? correction.record ?? correction.add;

function operation([name, value]) {
  const label = LABELS[name] ? say(LABELS[name]) : name;
  if (value === true) return label;
  if (name === "merge") return `${label}: ${headings(value).join(" › ")}`;
  return `${label}: ${typeof value === "object" ? Object.values(value).join(" ") : value}`;
}

function row(correction) {
  const operations = Object.entries(correction).filter(([name]) => !ADDRESSING.includes(name));
  const onWithdraw = (event) => {
    event.stopPropagation();
    withdraw(correction);
  };
  return [
    japanese("heading", headings(addressOf(correction)).join(" › ")) || span(""),
    button(say("withdraw"), onWithdraw, "quiet"),
    japanese("detail", operations.map(operation).join("　")),
  ];
}

export function startCorrections() {
  const opened = (each) =>
    lookUp(each.heading ?? headings(each.merge ?? addressOf(each)).at(-1) ?? "");
  const list = new List(byId("corrections"), { row, opened, more: () => refresh((limit *= 2)) });
  const refresh = latestOnly(
    () => get("corrections", { limit }).catch(() => null), // a broken file is reported above the proof
    (answer) => {
      if (!answer) return;
      list.show(answer.items, answer.total);
      byId("no-corrections").hidden = answer.total > 0;
      byId("corrections-count").textContent = answer.total || "";
    },
  );
  on("state", ({ setting }) => setting || refresh());
  on("corrected", refresh);
  on("withdrawn", refresh);
}
