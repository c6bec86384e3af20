// The page without a job: files in, PDF out, through the public API.

import { byId, diagnosticList, element, fill } from "./dom.js";
import { request, save } from "./http.js";
import { hasWord, say, translatePage } from "./words.js";

function report(text, diagnostics = [], left = 0) {
  fill(byId("outcome"), text && element("p", {}, text), diagnosticList(diagnostics, left));
}

async function offerChoices() {
  const { kinds, styles } = await (await request("v1/styles")).json();
  const label = (name) => (hasWord(`kind-${name}`) ? say(`kind-${name}`) : name);
  fill(
    byId("kind"),
    kinds.map(({ name }) => new Option(label(name), name)),
  );
  byId("kind").value = "subject";
  const options = styles.map(
    ({ name, description }) => new Option(`${name} — ${description}`, name),
  );
  fill(byId("style"), new Option(say("suited"), ""), options);
}

function showChosen() {
  const names = [...byId("file").files].map((file) => file.name);
  byId("chosen").textContent = names.join(", ") || say("dropHere");
}

async function make(event) {
  event.preventDefault();
  if (!byId("file").files.length) return report(say("dropFirst"));
  byId("make").disabled = true;
  report(say("preparing"));
  try {
    const body = new FormData(byId("order"));
    const { name, diagnostics, left } = await save(
      await request("v1/render", { method: "POST", body }),
    );
    report(say("downloaded", { name }), diagnostics, left);
  } catch (error) {
    report(error.diagnostics ? "" : error.message, error.diagnostics);
  } finally {
    byId("make").disabled = false;
  }
}

// The whole window takes the drop: a near miss would otherwise open the file in the browser.
addEventListener("dragover", (event) => {
  event.preventDefault();
  byId("tray").classList.add("over");
});
addEventListener("dragleave", () => byId("tray").classList.remove("over"));
addEventListener("drop", (event) => {
  event.preventDefault();
  byId("tray").classList.remove("over");
  byId("file").files = event.dataTransfer.files;
  showChosen();
});
byId("file").onchange = showChosen;
byId("order").onsubmit = make;
translatePage();
offerChoices().catch((error) => report("", error.diagnostics));
