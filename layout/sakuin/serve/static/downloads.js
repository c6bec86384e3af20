// Saving the galley, the page proof, the final and frozen rounds.

import { byId } from "./dom.js";
import { request, save } from "./http.js";
import { notify, notifyFailure } from "./notice.js";
import { say } from "./words.js";

export async function download(route, { withWarnings = false } = {}) {
  notify(say("preparing"), { stay: true });
  try {
    const { name, diagnostics, left } = await save(await request(`review/${route}`));
    notify(say("downloaded", { name }), withWarnings ? { diagnostics, left } : {});
  } catch (error) {
    notifyFailure(error);
  }
}

export function startDownloads() {
  const menu = byId("downloads");
  for (const each of menu.querySelectorAll("button")) {
    const { stage } = each.dataset;
    // A proof's warnings are in the work list; a final's are the last chance.
    each.onclick = () => download(`download/${stage}`, { withWarnings: stage === "final" });
  }
  addEventListener("click", ({ target }) => (menu.open &&= target === menu.firstElementChild));
}
