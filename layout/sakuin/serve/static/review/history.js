// Every change goes through here. The server answers each with the requests that take it back.

import { queue } from "../common/calls.js";
import { button, buttonOf } from "../common/dom.js";
import { asRefusal, jobName, post } from "../common/http.js";
import { dismiss, notify, notifyFailure } from "../common/notice.js";
import { say } from "../common/words.js";
import { follow, session, tell } from "./session.js";

/** @import { Edit, Ref } from "./types.js" */
/** @typedef {{route: string, body: unknown}[]} Step */
/** @typedef {"undo" | "redo"} Direction */

const STORED_AS = `history ${jobName}`;
const MOST_STEPS = 200;
const SLOW = 700; // ms
const inTurn = queue(); // so that pressing twice takes back two changes

/** @type {Record<Direction, Step[]>} */
const steps = JSON.parse(sessionStorage.getItem(STORED_AS) ?? '{"undo": [], "redo": []}');

function remember() {
  steps.undo = steps.undo.slice(-MOST_STEPS);
  buttonOf("undo").disabled = !steps.undo.length;
  buttonOf("redo").disabled = !steps.redo.length;
  try {
    sessionStorage.setItem(STORED_AS, JSON.stringify(steps));
  } catch {
    sessionStorage.removeItem(STORED_AS); // too large; it then lasts until the page is reloaded
  }
}

/**
 * Resolves once the change is on the disk. Throws a Refusal if it is not.
 * @template T
 * @param {string} route
 * @param {unknown} body
 * @returns {Promise<T & {undo: Step | null}>}
 */
export const perform = (route, body) =>
  inTurn(async () => {
    /** @type {T & {undo: Step | null}} */
    const answer = await post(route, body);
    if (answer.undo) Object.assign(steps, { undo: [...steps.undo, answer.undo], redo: [] });
    remember();
    return answer;
  });

/** @param {Direction} direction @param {Step} [wanted] by default the last */
export const retrace = (direction, wanted) =>
  inTurn(async () => {
    const step = wanted ?? steps[direction].at(-1);
    if (!step || !steps[direction].includes(step)) return;
    const forget = () => (steps[direction] = steps[direction].filter((each) => each !== step));
    /** @type {Step} */
    const back = [];
    const slow = setTimeout(() => notify(say("setting"), { stay: true }), SLOW);
    session.following = true;
    try {
      for (const { route, body } of step)
        back.unshift(.../** @type {{undo: Step}} */ (await post(route, body)).undo);
      forget();
      steps[direction === "undo" ? "redo" : "undo"].push(back);
      notify(say(direction === "undo" ? "undone" : "redone"));
    } catch (error) {
      if (asRefusal(error).code === "undo-stale") forget();
      notifyFailure(error);
    }
    clearTimeout(slow);
    remember();
    tell("undone", null);
  });

/** Says that a change is made, and offers to undo it. @param {string} message @param {Step | null} step */
export function announce(message, step) {
  notify(message, step ? { action: button(say("undo"), () => retrace("undo", step)) } : {});
}

export const editorName = () => localStorage.getItem("name") ?? "";

/** All of them are made, as one step, or none. @param {Edit[]} edits @param {string} message */
export async function correct(edits, message) {
  const slow = setTimeout(() => notify(say("setting"), { stay: true }), SLOW);
  try {
    /** @type {{ref: Ref | null, undo: Step | null}} */
    const { ref, undo } = await perform("review/corrections", { edits, by: editorName() });
    if (ref && ["add", "move", "promote", "demote"].includes(edits[0].action)) follow(ref);
    announce(message, undo);
  } catch (error) {
    dismiss();
    throw error;
  } finally {
    clearTimeout(slow);
  }
}

export function startHistory() {
  buttonOf("undo").onclick = () => retrace("undo");
  buttonOf("redo").onclick = () => retrace("redo");
  remember();
}
