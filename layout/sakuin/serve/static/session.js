// What the parts of the page share: the server's state, and the entry that is being worked on.

import { get, post } from "./http.js";
import { dismiss, notify, notifyFailure } from "./notice.js";
import { button, latestOnly } from "./dom.js";
import { say } from "./words.js";

const RETRY = 1500; // ms
const HEAD_START = 50; // ms
const events = new EventTarget();
export const on = (name, listener) =>
  events.addEventListener(name, ({ detail }) => listener(detail));
const tell = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

export const session = {
  stage: "page",
  state: null,
  entry: null,
  following: false, // the entry was corrected, and the view is to go where it goes
  undoable: JSON.parse(sessionStorage.getItem("undoable") ?? "[]"),
};

/** For reads. One that a new proof has overtaken is made again when that proof arrives. */
export function reportUnlessStale(error) {
  if (!["proof-stale", "offline"].includes(error.code)) notifyFailure(error);
}

let asking = null;

/** The server holds each request until its state is no longer the one that we have. */
export async function followState() {
  for (;;) {
    // A browser has six connections to share among its tabs, so a hidden one gives its own up.
    if (document.hidden)
      await new Promise((go) => document.addEventListener("visibilitychange", go, { once: true }));
    asking = new AbortController();
    const after = session.state?.stage === session.stage ? session.state.serial : "";
    try {
      const state = await get("state", { stage: session.stage, after }, asking.signal);
      if (state?.stage === session.stage) take(state);
    } catch (error) {
      if (asking.signal.aborted) continue;
      if (session.state) session.state.serial = "";
      tell("offline", error);
      await new Promise((go) => setTimeout(go, RETRY));
    }
  }
}

function take(state) {
  const isNew = state.proof && state.proof.revision !== session.state?.proof?.revision;
  session.state = state;
  tell("state", state);
  if (!isNew) return;
  const looking =
    session.entry && look(session.entry.ref, { reveal: session.following, again: true });
  if (!state.setting) session.following = false;
  // One worker answers everything about a proof, so the lists wait until the page has asked.
  Promise.resolve(looking).then(() => setTimeout(() => tell("proof"), HEAD_START));
}

export function showStage(stage) {
  if (stage === session.stage) return;
  session.stage = stage;
  session.following = true;
  asking?.abort();
}

const look = latestOnly(
  (ref, { step = 0 }) => post("entry", { stage: session.stage, ref, step }).catch((error) => error),
  (entry, _, { reveal, again }) => {
    if (entry instanceof Error && entry.code !== "entry-gone") return reportUnlessStale(entry);
    if (entry instanceof Error && !again) notifyFailure(entry);
    session.entry = entry instanceof Error ? null : entry;
    tell("entry", { entry: session.entry, reveal, again });
  },
);

let choosing = null;

export async function choose(ref, { reveal = true, step = 0 } = {}) {
  session.following = false;
  if (!ref) {
    session.entry = null;
    return tell("entry", { entry: null });
  }
  // A new proof that arrives meanwhile must look this entry up again, and not the last one.
  session.entry = { ...session.entry, ref };
  await (choosing = look(ref, { reveal, step }));
}

/** Resolves once the entry that was asked for last is shown. */
export const chosen = () => choosing;

/** Resolves once the correction is on the disk. Throws a Refusal if it is not. */
export async function correct(edit, message) {
  const slow = setTimeout(() => notify(say("setting"), { stay: true }), 700);
  try {
    const { correction } = await post("corrections", edit);
    setUndoable([...session.undoable, correction]);
    notify(message, { action: button(say("undo"), () => withdraw(correction)) });
    tell("corrected", edit);
  } catch (error) {
    dismiss();
    throw error;
  } finally {
    clearTimeout(slow);
  }
}

export async function withdraw(correction) {
  const place = session.undoable.findLastIndex(
    (each) => JSON.stringify(each) === JSON.stringify(correction),
  );
  const forget = () => setUndoable(session.undoable.filter((_, at) => at !== place));
  try {
    session.following = true;
    await post("undo", { correction });
    forget();
    notify(say("undone"));
    tell("withdrawn");
  } catch (error) {
    if (error.code === "undo-stale") forget();
    notifyFailure(error);
  }
}

let undoing = Promise.resolve();

/** In turn, so that pressing twice takes back two corrections. */
export function undo() {
  undoing = undoing.then(() => session.undoable.length && withdraw(session.undoable.at(-1)));
}

function setUndoable(corrections) {
  session.undoable = corrections.slice(-200);
  sessionStorage.setItem("undoable", JSON.stringify(session.undoable));
  tell("undoable");
}
