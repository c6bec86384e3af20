// From the JSON Schema of a style to the list of settings that the page can offer.

import { get } from "../common/http.js";
import { language } from "../common/words.js";

/**
 * @typedef {object} Label an entry of style/japanese.yaml
 * @property {string} [title]
 * @property {string} [about]
 * @property {Record<string, string>} [choices]
 * @property {string} [unit]
 * @property {boolean} [basic]
 */
/**
 * @typedef {{
 *   type?: string | string[], format?: string, description?: string, enum?: (string | number)[],
 *   minimum?: number, maximum?: number, anyOf?: Schema[], items?: Schema, $ref?: string,
 *   additionalProperties?: Schema | boolean, properties?: Record<string, Schema>,
 *   $defs?: Record<string, Schema>, "x-label"?: Label,
 * }} Schema
 */
/**
 * @typedef {object} Setting
 * @property {string} key dotted
 * @property {string} title
 * @property {string} about
 * @property {Schema} schema of its value, when that is not null
 * @property {boolean} isOptional it may be null, and is then decided by Sakuin
 * @property {boolean} isBasic
 * @property {string} unit
 * @property {[value: string, label: string][]} choices
 */
/** @typedef {{key: string, title: string, settings: Setting[]}} Section */
/** @typedef {{schema: Schema, order: string[], forms: Record<string, string>}} Described */

const inJapanese = language === "ja";

/** @param {string} name */
const inEnglish = (name) => name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");

/** @param {string} name @param {Schema} schema */
const titleOf = (name, schema) => (inJapanese && schema["x-label"]?.title) || inEnglish(name);

/** @param {Schema} schema @param {Label} label @returns {[string, string][]} */
function choicesOf(schema, { choices = {} }) {
  const members = [schema.items ?? schema].flatMap((each) => each.anyOf ?? [each]);
  const listed = members.flatMap((each) => each.enum ?? []).map(String);
  const values = new Set([...Object.keys(choices), ...listed]);
  return [...values].map((value) => [value, (inJapanese && choices[value]) || value || "—"]);
}

/** @param {string} key @param {string} title @param {Schema} whole @returns {Setting} */
function settingOf(key, title, whole) {
  const label = whole["x-label"] ?? {};
  const members = whole.anyOf?.filter(({ type }) => type !== "null");
  const schema = members?.length === 1 ? members[0] : whole;
  return {
    key,
    title,
    schema,
    about: (inJapanese ? label.about : whole.description) ?? "",
    isOptional: members?.length !== whole.anyOf?.length,
    isBasic: Boolean(label.basic),
    unit: label.unit ?? "",
    choices: choicesOf(schema, label),
  };
}

/** @param {Described} described @returns {Section[]} */
function sectionsOf({ schema: root, order, forms }) {
  /** @param {Schema | boolean | undefined} schema */
  const held = (schema) =>
    typeof schema === "object" ? root.$defs?.[schema.$ref?.split("/").pop() ?? ""] : undefined;

  /** @param {string} above @param {Schema} section @returns {Setting[]} */
  const settingsIn = (above, section, prefix = "") =>
    Object.entries(section.properties ?? {}).flatMap(([name, schema]) => {
      const [key, title] = [`${above}.${name}`, prefix + titleOf(name, schema)];
      const inner = held(schema);
      return inner ? settingsIn(key, inner, `${title} › `) : [settingOf(key, title, schema)];
    });

  /** @type {Section[]} */
  const sections = [];
  /** @type {Setting[]} */
  const loose = [];
  for (const [key, schema] of Object.entries(root.properties ?? {})) {
    const [title, inner] = [titleOf(key, schema), held(schema)];
    const form = key === "paragraphs" && held(schema.additionalProperties);
    if (inner) sections.push({ key, title, settings: settingsIn(key, inner) });
    else if (schema["x-label"]?.basic) loose.push(settingOf(key, title, schema));
    else if (key === "fonts") {
      const label = { about: schema["x-label"]?.about, basic: true };
      const settings = choicesOf({}, schema["x-label"] ?? {}).map(([role, name]) =>
        settingOf(`${key}.${role}`, name, { ...schema, format: "faces", "x-label": label }),
      );
      sections.push({ key, title, settings });
    } else if (form) {
      for (const [name, japanese] of Object.entries(forms)) {
        const path = `${key}.${name}`;
        const named = inJapanese ? japanese : `${inEnglish(name)} paragraphs`;
        sections.push({ key: path, title: named, settings: settingsIn(path, form) });
      }
    }
  }
  /** @param {Section} section */
  const rank = ({ key }) => order.indexOf(key.split(".")[0]);
  sections.sort((one, other) => rank(one) - rank(other));
  sections[0].settings.unshift(...loose);
  return sections;
}

/** @type {Promise<Section[]> | null} */
let sections = null;

export function styleSections() {
  sections ??= /** @type {Promise<Described>} */ (get("folder/schema")).then(sectionsOf);
  sections.catch(() => (sections = null));
  return sections;
}

/** @param {unknown} values a style @param {string} key @returns {unknown} */
export const valueAt = (values, key) =>
  key.split(".").reduce((held, step) => Object(held)[step], values);
