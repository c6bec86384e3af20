// The one message at the foot of the page. One that reports a problem stays until it is closed.

import { diagnosticList, errorsOf } from "./diagnostics.js";
import { button, byId, element, fill, span } from "./dom.js";
import { say } from "./words.js";

/** @import { Diagnostic } from "./diagnostics.js" */

const SHOWN_FOR = 6000; // ms
let timer = 0;

/**
 * @param {string} text
 * @param {{action?: HTMLElement, diagnostics?: Diagnostic[], left?: number, stay?: boolean}} more
 */
export function notify(text, { action, diagnostics = [], left = 0, stay = false } = {}) {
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

/** @param {unknown} error */
export function notifyFailure(error) {
  notify(say("failed"), { diagnostics: errorsOf(error) });
}
