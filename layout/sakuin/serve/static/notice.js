// The one message at the foot of the proof. One that reports a problem stays until it is closed.

import { button, byId, diagnosticList, element, fill, span } from "./dom.js";
import { say } from "./words.js";

const SHOWN_FOR = 6000; // ms
let timer;

export function notify(text, { action = null, diagnostics = [], left = 0, stay = false } = {}) {
  fill(
    byId("notice"),
    element("p", {}, span("", text), action, button(say("close"), dismiss, "quiet")),
    diagnosticList(diagnostics, left),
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
