// The one message at the foot of the proof. One that reports a problem stays until it is closed.

import { button, byId, diagnostic, element, fill, span } from "./dom.js";
import { say } from "./words.js";

const SHOWN_FOR = 6000; // ms
const MOST_SHOWN = 50;
let timer;

export function notify(text, { action = null, diagnostics = [], left = 0, stay = false } = {}) {
  const count = left + Math.max(diagnostics.length - MOST_SHOWN, 0);
  fill(
    byId("notice"),
    element("p", {}, span("", text), action, button(say("close"), dismiss, "quiet")),
    diagnostics.slice(0, MOST_SHOWN).map(diagnostic),
    count > 0 && span("hint", say("andMore", { count })),
  );
  byId("notice").hidden = false;
  clearTimeout(timer);
  if (!stay && !diagnostics.length) timer = setTimeout(dismiss, SHOWN_FOR);
}

export function dismiss() {
  byId("notice").hidden = true;
}

export function notifyFailure(error) {
  const message = { severity: "error", code: error.name, message: error.message };
  const diagnostics = error.diagnostics ?? [message];
  const errors = diagnostics.filter((each) => each.severity === "error");
  notify(say("broken"), { diagnostics: errors });
}
