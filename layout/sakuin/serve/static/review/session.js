// What the parts of the page share: the server's state, and the entry that is being worked on.

import { latestOnly, pause } from "../common/calls.js";
import { asRefusal, get, post, Refusal } from "../common/http.js";
import { notifyFailure } from "../common/notice.js";

/** @import { Design } from "../design/settings.js" */
/** @import { Entry, Ref, Stage, State } from "./types.js" */
/**
 * @typedef {object} Events
 * @property {State} state
 * @property {Refusal} offline
 * @property {null} proof a new one is finished, and lists can be asked for
 * @property {{entry: Entry | null, reveal?: boolean, again?: boolean}} entry
 * @property {Design} design
 * @property {null} undone a change was undone or made again
 */

const RETRY = 1500; // ms
const HEAD_START = 50; // ms
const events = new EventTarget();

/** @template {keyof Events} K @param {K} name @param {(detail: Events[K]) => unknown} listener */
export const on = (name, listener) =>
  events.addEventListener(name, (event) => listener(/** @type {CustomEvent} */ (event).detail));

/** @template {keyof Events} K @param {K} name @param {Events[K]} detail */
export const tell = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export const session = {
  stage: /** @type {Stage} */ ("page"),
  state: /** @type {State | null} */ (null),
  entry: /** @type {Entry | null} */ (null),
  ref: /** @type {Ref | number | null} */ (null), // of that entry, or of one that is on its way
  following: false, // the entry was corrected, and the view is to go where it goes
};

/**
 * For reads. One that a new proof has overtaken is made again when that proof arrives.
 * @param {unknown} error
 */
export function reportUnlessStale(error) {
  if (!["proof-stale", "offline"].includes(asRefusal(error).code)) notifyFailure(error);
  return null;
}

let asking = new AbortController();

/** The server holds each request until its state is no longer the one that we have. */
export async function followState() {
  for (;;) {
    // A browser has six connections to share among its tabs, so a hidden one gives its own up.
    if (document.hidden)
      await new Promise((go) => document.addEventListener("visibilitychange", go, { once: true }));
    asking = new AbortController();
    const after = session.state?.stage === session.stage ? session.state.serial : "";
    try {
      /** @type {State} */
      const state = await get("review/state", { stage: session.stage, after }, asking.signal);
      if (state.stage === session.stage) take(state);
    } catch (error) {
      if (asking.signal.aborted) continue;
      if (session.state) session.state.serial = "";
      tell("offline", asRefusal(error));
      await pause(RETRY);
    }
  }
}

let finished = ""; // the last revision that was seen whole

/** A revision comes twice: with its changed pages, and then finished, with its findings. */
async function take(/** @type {State} */ state) {
  const revision = state.proof?.revision;
  const isNew = revision !== session.state?.proof?.revision;
  const isFinished = !state.setting && revision !== finished;
  session.state = state;
  tell("state", state);
  if (!revision || !(isNew || isFinished)) return;
  const { ref, following } = session;
  if (isFinished) [finished, session.following] = [revision, false];
  if (ref !== null) await look(ref, { reveal: following, again: true });
  // One worker answers everything about a proof, so the lists wait until the page has asked.
  if (isFinished) setTimeout(() => tell("proof", null), HEAD_START);
}

/** @param {Stage} stage */
export function showStage(stage) {
  if (stage === session.stage) return;
  session.stage = stage;
  session.following = true;
  asking.abort();
}

const look = latestOnly(
  /**
   * @param {Ref | number | null} ref
   * @param {{step?: number, reveal?: boolean, again?: boolean}} how
   * @returns {Promise<Entry | Refusal> | null}
   */
  (ref, { step = 0 }) =>
    ref === null
      ? null
      : post("review/entry", { stage: session.stage, ref, step }).catch(asRefusal),
  (answer, _, { reveal, again }) => {
    if (answer instanceof Refusal) {
      if (answer.code !== "entry-gone") return reportUnlessStale(answer);
      if (again && session.following) return null; // an added entry may be in the next proof
      if (!again) notifyFailure(answer);
    }
    session.entry = answer instanceof Refusal ? null : answer;
    session.ref = session.entry?.ref ?? null;
    return tell("entry", { entry: session.entry, reveal, again });
  },
);

let choosing = Promise.resolve();

/** @param {Ref | number | null | undefined} ref */
export function choose(ref, { reveal = true, step = 0 } = {}) {
  session.following = false;
  // A new proof that arrives meanwhile must look this entry up again, and not the last one.
  session.ref = ref ?? null;
  return (choosing = look(session.ref, { reveal, step }));
}

/** Resolves once the entry that was asked for last is shown. */
export const chosen = () => choosing;

/** Goes to an entry that a change has made or moved, once it is set. @param {Ref} ref */
export function follow(ref) {
  Object.assign(session, { ref, following: true });
  if (session.state && !session.state.setting) look(ref, { reveal: true, again: true });
}
