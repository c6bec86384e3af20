// The control that suits each type of value in the style schema.

import { attempt, fileName } from "../common/diagnostics.js";
import { button, div, element, fill, menu, span } from "../common/dom.js";
import { upload } from "../common/files.js";
import { post } from "../common/http.js";
import { say, sayOr } from "../common/words.js";

/** @import { Setting } from "./schema.js" */
/** @typedef {(value: unknown) => void} Changed null leaves the value to the base style */
/**
 * @typedef {object} Control
 * @property {HTMLElement} root
 * @property {(value: unknown, facts?: {fitted?: number, em: number}) => void} show
 */
/** @typedef {(setting: Setting, changed: Changed) => Control} Maker */

const LENGTH = /^([-+\d.]+)(?:\/([\d.]+))? ?(.*)$/; // 11Q, 1/4em
const OTHER = "\n"; // no value of a key
/** @type {Record<string, number>} */
const STEPS = { Q: 0.5, H: 0.5, mm: 0.5, pt: 0.5, em: 0.25 };
/** @type {Record<string, string>} */
const SPELLINGS = { q: "Q", h: "H", 級: "Q", 歯: "H" };

/** @type {Maker} */
function checkbox(_, changed) {
  const root = element("input", { type: "checkbox", onchange: () => changed(root.checked) });
  return { root, show: (value) => (root.checked = Boolean(value)) };
}

/** @type {Maker} */
function yesNoOrAutomatic(_, changed) {
  /** @type {[string, string][]} */
  const options = [
    ["null", say("automatic")],
    ["true", say("yes")],
    ["false", say("no")],
  ];
  const root = menu(options, "null", (value) => changed(JSON.parse(value)));
  return { root, show: (value) => (root.value = String(value)) };
}

/** @type {Maker} */
function number({ schema, isOptional }, changed) {
  const root = element("input", {
    type: "number",
    min: String(schema.minimum ?? ""),
    max: String(schema.maximum ?? ""),
    step: schema.type === "integer" ? "1" : "0.05",
    placeholder: isOptional ? say("automatic") : "",
    onchange: () => changed(root.value === "" ? null : Number(root.value)),
  });
  return { root, show: (value, facts) => (root.value = String(value ?? facts?.fitted ?? "")) };
}

/** A number and its unit. Another unit shows the same length. @type {Maker} */
function length(setting, changed) {
  /** @type {Record<string, number>} */
  const inMm = { Q: 0.25, H: 0.25, mm: 1, cm: 10, pt: 25.4 / 72, in: 25.4, em: 1 };
  let unit = "";
  const send = () => changed(amount.value === "" ? null : amount.value + unit);
  const placeholder = setting.isOptional ? say("automatic") : "";
  const amount = element("input", { type: "number", placeholder, onchange: send });
  const units = element("select", { ariaLabel: say("unit") });

  /** @param {number} size @param {string} its unit */
  function put(size, its) {
    units.value = unit = its;
    amount.step = String(setting.key.endsWith(".rule") ? 0.05 : (STEPS[unit] ?? 0.1));
    amount.value = Number.isFinite(size) ? String(Number(size.toFixed(3))) : "";
  }

  units.onchange = () => put((amount.valueAsNumber * inMm[unit]) / inMm[units.value], units.value);

  /** @type {Control["show"]} */
  function show(value, facts) {
    const [, above, below, written] = LENGTH.exec(String(value)) ?? [];
    const size = Number(above) / Number(below ?? 1);
    const usual = setting.unit || "mm";
    const its = (size && (SPELLINGS[written] ?? written)) || usual;
    const offered = [...new Set([usual, its, "mm", "pt", "em"])];
    fill(
      units,
      offered.map((each) => new Option(sayOr(`unit-${each}`, each), each)),
    );
    inMm.em = facts?.em ?? 1;
    put(size, its);
  }

  return { root: div("length", amount, units), show };
}

/** @type {Maker} */
function text({ schema }, changed) {
  const takesNumbers = schema.anyOf?.some(({ type }) => type === "integer");
  const read = () => (takesNumbers && /^\d+$/.test(root.value) ? Number(root.value) : root.value);
  const root = element("input", { lang: "ja", onchange: () => changed(read()) });
  return { root, show: (value) => (root.value = String(value ?? "")) };
}

/** A menu. Where the key takes any text, its last item opens a field. @type {Maker} */
function choice(setting, changed) {
  const { choices, schema, isOptional } = setting;
  const isOpen = schema.type === "string" && !schema.enum;
  const other = text(setting, changed);
  other.root.ariaLabel = `${setting.title}: ${say("otherValue")}`;
  const options = [...choices];
  if (isOptional) options.unshift(["null", say("automatic")]);
  if (isOpen) options.push([OTHER, say("otherValue")]);
  const select = menu(options, "", (value) => {
    other.root.hidden = value !== OTHER;
    if (value !== OTHER) changed(isOptional && value === "null" ? null : value);
  });
  /** @param {unknown} value */
  function show(value) {
    other.root.hidden = !isOpen || options.some(([each]) => each === String(value));
    select.value = other.root.hidden ? String(value) : OTHER;
    other.show(value);
  }
  return { root: div("stack", select, other.root), show };
}

/** Some of the choices, in order. A click brings one forward. @type {Maker} */
function sequence({ choices }, changed) {
  const root = div("chips");
  /** @param {unknown} value */
  function show(value) {
    const taken = Array.isArray(value) ? value.map(String) : [];
    const focused = root.querySelector(":focus")?.textContent;
    const names = Object.fromEntries(choices);
    const chips = taken.map((each, at) => {
      const rest = taken.filter((other) => other !== each);
      const place = at ? at - 1 : rest.length;
      const chip = button(names[each], () => changed(rest.toSpliced(place, 0, each)));
      return Object.assign(chip, { title: say("bringForward") });
    });
    fill(root, chips);
    chips.find((chip) => chip.textContent === focused)?.focus();
  }
  return { root, show };
}

/** Any of the choices. @type {Maker} */
function ticks({ choices }, changed) {
  const send = () => changed(boxes.filter((box) => box.checked).map((box) => box.value));
  const boxes = choices.map(([value]) =>
    element("input", { type: "checkbox", value, onchange: send }),
  );
  const rows = boxes.map((box, at) => element("label", { className: "tick" }, box, choices[at][1]));
  /** @param {unknown} value */
  const show = (value) =>
    boxes.forEach((box) => (box.checked = Array.isArray(value) && value.includes(box.value)));
  return { root: div("stack", rows), show };
}

/** A list with an item to a line, or a mapping with `from: to` on each. @type {Maker} */
function lines({ schema }, changed) {
  const isList = schema.type === "array";
  /** @param {string} line */
  const pair = (line) => {
    const [from, to = ""] = line.split(/[:：](.*)/).map((each) => each.trim());
    return [from, /^-?\d+$/.test(to) ? Number(to) : to];
  };
  const root = element("textarea", { rows: 2, placeholder: say(isList ? "oneToALine" : "pairs") });
  root.onchange = () => {
    const typed = root.value.split("\n").filter((line) => line.trim());
    changed(isList ? typed : typed.length ? Object.fromEntries(typed.map(pair)) : null);
  };
  /** @param {unknown} value */
  const show = (value) =>
    (root.value = Object.entries(value ?? {})
      .map(([from, to]) => (isList ? to : `${from}: ${to}`))
      .join("\n"));
  return { root, show };
}

/** The file is put in the job's folder, and the key names it. @type {Maker} */
function file({ schema }, changed) {
  const [named, outcome] = [span("hint"), div("outcome")];
  const input = element("input", { type: "file", hidden: true });
  input.onchange = () =>
    attempt(outcome, say("reading"), async () => {
      const [chosen] = input.files ?? [];
      /** @type {{name: string}} */
      const { name } = await post("review/assets", { source: (await upload(chosen)).name });
      input.value = "";
      changed(schema.type === "array" ? [name] : name);
    });
  const choose = button(say("chooseFile"), () => input.click());
  /** @param {unknown} value */
  const show = (value) => fill(named, [value ?? []].flat().map(String).map(fileName).join(", "));
  return { root: div("stack", choose, named, outcome, input), show };
}

/** A face of one's own for a role: an installed one by name, or a file. @type {Maker} */
function ownFace(setting, changed) {
  const family = text(setting, (name) => changed(name ? [{ family: name }] : null));
  const chooser = file(setting, (name) => changed([{ file: name }]));
  family.root.setAttribute("placeholder", say("faceName"));
  /** @param {unknown} value */
  function show(value) {
    const [face] = Array.isArray(value) ? value : [];
    family.show(face?.family);
    chooser.show(face?.file);
  }
  return { root: div("stack", family.root, chooser.root), show };
}

/** Null for what only a style file can say, such as tab stops. @param {Setting} setting */
export function makerFor({ schema, choices, isOptional, isBasic }) {
  const item = schema.items ?? schema.additionalProperties;
  if ([schema, schema.items].some((each) => each?.format === "path")) return file;
  if (schema.format === "faces") return ownFace;
  if (schema.format === "length") return length;
  if (schema.type === "boolean") return isOptional ? yesNoOrAutomatic : checkbox;
  if (schema.type === "integer" || schema.type === "number") return number;
  if (schema.type === "array" && choices.length) return isBasic ? sequence : ticks;
  if (schema.type === "array" || schema.type === "object")
    return typeof item === "object" && ["string", "integer"].includes(`${item.type}`)
      ? lines
      : null;
  return choices.length ? choice : text;
}
