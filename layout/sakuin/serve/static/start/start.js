// The first page of `sakuin open`: the jobs of the folder, and the steps that start a new one.

import { attempt, fileName } from "../common/diagnostics.js";
import {
  all,
  buttonOf,
  byId,
  element,
  fill,
  inputOf,
  japanese,
  onSubmit,
  respectInputMethods,
  selectOf,
  span,
} from "../common/dom.js";
import { offerFiles, readFolder, takeDrops } from "../common/files.js";
import { Gallery } from "../common/gallery.js";
import { get, post, send } from "../common/http.js";
import { say, sayTime, translatePage } from "../common/words.js";
import { TablePreview } from "./table.js";

/** @import { Folder, Source } from "../common/files.js" */
/** @import { Choices, Preview } from "./table.js" */

const LIKELY_KINDS = ["subject", "author", "title"];
const LACKS_COLUMN = ["column-missing", "kind-needs-column"];

const gallery = new Gallery(byId("styles"));
/** @type {Promise<Choices>} */
const choices = get("folder/choices").then(listKinds);
/** @type {{records: string[], book: string[]}} */
let files = { records: [], book: [] };
/** @type {TablePreview | null} */
let table = null;

/** @param {string} name */
const addressOf = (name) => `./?${new URLSearchParams({ job: name })}`;

/** The job as it has been chosen so far. */
const draft = () => ({
  ...files,
  kind: selectOf("kind").value,
  title: inputOf("job-title").value.trim(),
  keys: table?.keys ?? {},
});

/** @param {string} name */
function showStep(name) {
  gallery.stop();
  for (const each of all("main > [id$=-step]")) each.hidden = each.id !== `${name}-step`;
  for (const each of all("#steps li"))
    each.ariaCurrent = each.dataset.step === name ? "step" : null;
}

/** A table of authors or titles has no terms, and so gets the first kind that can read it. */
async function firstPreview() {
  for (const kind of LIKELY_KINDS) {
    /** @type {Preview} */
    const preview = await post("folder/preview", { ...draft(), kind });
    if (preview.diagnostics.some(({ code }) => LACKS_COLUMN.includes(code))) continue;
    selectOf("kind").value = kind;
    return preview;
  }
  return post("folder/preview", draft());
}

/** @param {Source[]} sources */
async function take(sources) {
  const { fields } = await choices; // a server that has just started takes a moment over them
  /** @param {string} wanted */
  const named = (wanted) =>
    sources.filter(({ purpose }) => purpose === wanted).map(({ name }) => name);
  files = { records: named("records"), book: named("book") };
  for (const each of all(".chosen-files"))
    each.textContent = sources.map(({ name }) => fileName(name)).join("、");
  table = null;
  if (!files.records.length) {
    selectOf("kind").value = "subject";
    await post("folder/book", draft()); // a scan or a locked file is refused here
    return chooseStyle();
  }
  table = new TablePreview(
    byId("table"),
    fields,
    (keys) => (table?.isShown ? post("folder/preview", { ...draft(), keys }) : firstPreview()),
    (isReadable) => (buttonOf("to-styles").disabled = !isReadable),
  );
  showStep("table");
  selectOf("kind").focus();
  return table.refresh();
}

async function chooseStyle() {
  const { styles, kinds } = await choices;
  const suited = kinds.find(({ name }) => name === draft().kind)?.style ?? "";
  byId("sample-note").hidden = files.records.length > 0;
  showStep("style");
  gallery.show(styles, suited, (style, signal) =>
    send("folder/thumbnail", { ...draft(), style }, signal),
  );
  gallery.focus();
}

async function create() {
  gallery.stop();
  buttonOf("create").disabled = true;
  // Of several files, only the first was shown.
  const keys = { ...table?.keys, ...(files.records.length === 1 && table?.guesses) };
  await attempt(byId("create-outcome"), say("creating"), async () => {
    /** @type {{job: string}} */
    const { job } = await post("folder/jobs", { ...draft(), keys, style: gallery.chosen });
    location.assign(addressOf(job) + (files.records.length ? "" : "#book"));
  });
  buttonOf("create").disabled = false;
}

/** @param {Choices} given */
function listKinds(given) {
  const options = given.kinds.map(({ name, title }) => new Option(title, name));
  fill(selectOf("kind"), options);
  return given;
}

/** @param {Folder} folder */
function listJobs({ name, jobs }) {
  byId("folder").textContent = name;
  byId("jobs-section").hidden = !jobs.length;
  const links = jobs.map((job) =>
    element(
      "a",
      { href: addressOf(job.name) },
      japanese("heading", job.title ?? job.name),
      span("hint", sayTime(job.changed * 1000)),
      japanese("hint wide", [job.name, ...job.sources].join("　")),
    ),
  );
  fill(byId("jobs"), links);
}

async function start() {
  const wanted = { title: say("dropFirst"), note: say("dropFirstHelp"), multiple: true };
  offerFiles(byId("offer"), { ...wanted, purposes: ["records", "book"] }, take);
  const [folder] = await Promise.all([readFolder(), choices]);
  listJobs(folder);
  if (folder.first) await take([folder.first]);
}

translatePage();
respectInputMethods();
takeDrops();
showStep("files");
inputOf("job-title").value = say("defaultTitle");
byId("kind").onchange = () => table?.refresh();
byId("back-to-files").onclick = () => showStep("files");
byId("back-to-table").onclick = () => showStep(table ? "table" : "files");
byId("to-styles").onclick = chooseStyle;
onSubmit("style-step", create);
attempt(byId("start-outcome"), "", start);
