// What was typed for an entry and not yet saved. It outlasts a click elsewhere, and a reload.

import { button, byId, fill, hint } from "../common/dom.js";
import { jobName } from "../common/http.js";
import { say } from "../common/words.js";
import { choose } from "../review/session.js";

/** @import { Ref } from "../review/types.js" */
/** @typedef {{ref: Ref, typed: Record<string, string>}} Draft by the ids of the fields */

const STORED_AS = `drafts ${jobName}`;

/** @type {Map<string, Draft>} */
const drafts = new Map(JSON.parse(sessionStorage.getItem(STORED_AS) ?? "[]"));

/** @param {Ref} ref */
export const identity = ({ part, path, reading }) => JSON.stringify([part, path, reading]);

export const draftCount = () => drafts.size;

/** @param {Ref} ref */
export const draftOf = (ref) => drafts.get(identity(ref))?.typed ?? {};

/** @param {Ref} ref @param {Record<string, string>} typed empty to drop the draft */
export function keepDraft(ref, typed) {
  if (Object.keys(typed).length) drafts.set(identity(ref), { ref, typed });
  else drafts.delete(identity(ref));
  sessionStorage.setItem(STORED_AS, JSON.stringify([...drafts]));
}

/** Lists those of other entries, so that none is forgotten. @param {Ref | undefined} open */
export function showDrafts(open) {
  const others = [...drafts].filter(([key]) => key !== (open && identity(open)));
  const rows = others.flatMap(([, { ref, typed }]) => {
    const go = button(ref.path.join(" › ").slice(0, 30), () => choose(ref), "link");
    const drop = () => {
      keepDraft(ref, {});
      showDrafts(open);
    };
    go.title = Object.values(typed).join(" / ");
    return [go, button(say("discard"), drop, "quiet")];
  });
  fill(byId("drafts"), rows.length > 0 && hint(say("unsaved")), rows);
}

addEventListener("beforeunload", (event) => drafts.size && event.preventDefault());
