// The page of `sakuin serve` without a job: files in, PDF out, through the public API.

import { attempt, diagnosticList } from "../common/diagnostics.js";
import { buttonOf, byId, element, fill, find, onSubmit, selectOf } from "../common/dom.js";
import { dropZone, takeDrops } from "../common/files.js";
import { get, request, save } from "../common/http.js";
import { say, translatePage } from "../common/words.js";

/** @import { Choices } from "./table.js" */

/** @type {File[]} */
let files = [];

async function offerChoices() {
  /** @type {Choices} */
  const { kinds, styles } = await get("folder/choices");
  fill(
    selectOf("kind"),
    kinds.map(({ name, title }) => new Option(title, name)),
  );
  const options = styles.map(({ name, description }) => new Option(description, name));
  fill(selectOf("style"), new Option(say("suited"), ""), options);
}

async function make() {
  if (!files.length) return fill(byId("outcome"), say("chooseFirst"));
  const body = new FormData(find("order", HTMLFormElement));
  for (const file of files) body.append("file", file);
  buttonOf("make").disabled = true;
  await attempt(byId("outcome"), say("preparing"), async () => {
    const { name, diagnostics, left } = await save(
      await request("v1/render", {}, { method: "POST", body }),
    );
    fill(
      byId("outcome"),
      element("p", {}, say("downloaded", { name })),
      diagnosticList(diagnostics, left),
    );
  });
  buttonOf("make").disabled = false;
}

const zone = dropZone(say("dropHere"), say("dropFormats"), { multiple: true }, (dropped) => {
  files = dropped;
  fill(zone.children[1], files.map(({ name }) => name).join(", ") || say("dropHere"));
});
fill(byId("tray"), zone);
takeDrops();
translatePage();
onSubmit("order", make);
attempt(byId("outcome"), "", offerChoices);
