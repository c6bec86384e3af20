// The first rows of a file of records, with menus for its sheet, its header row and its columns.

import { latestOnly } from "../common/calls.js";
import { busy, diagnosticList, errorsOf } from "../common/diagnostics.js";
import { div, element, fill, hint, labelled, menu } from "../common/dom.js";
import { asRefusal, Refusal } from "../common/http.js";
import { say } from "../common/words.js";

/** @import { Diagnostic } from "../common/diagnostics.js" */
/** @import { StyleChoice } from "../common/gallery.js" */
/**
 * @typedef {object} Choices
 * @property {StyleChoice[]} styles
 * @property {{name: string, title: string, style: string}[]} kinds
 * @property {[name: string, title: string][]} fields
 */
/** @typedef {{header: string, field: string}} Column */
/** @typedef {Record<string, unknown>} Keys dotted style keys; null takes one out */
/**
 * @typedef {object} Preview
 * @property {string[]} sheets
 * @property {string} sheet
 * @property {number} headerLine
 * @property {Column[]} columns none if the file is not a table
 * @property {[line: number, cells: string[]][]} rows
 * @property {Keys} [keys] that it was read with, if those that were sent did not fit
 * @property {number} records
 * @property {number} entries
 * @property {Diagnostic[]} diagnostics
 */

/** @param {number} at @returns {string} as a spreadsheet names it */
const letter = (at) =>
  (at >= 26 ? letter(Math.floor(at / 26) - 1) : "") + String.fromCharCode(65 + (at % 26));

/**
 * A column is named by its header where that is clear, as it then survives a change of order.
 * Columns that were found to share a field, such as ページ1 and ページ2, are left to be found again.
 * @param {Column[]} columns
 * @param {string[]} earlier the fields that they had
 * @returns {Keys}
 */
function columnKeys(columns, earlier) {
  const fields = new Set([...earlier, ...columns.map(({ field }) => field)].filter(Boolean));
  const pairs = [...fields].flatMap((name) => {
    const [column, another] = columns.filter(({ field }) => field === name);
    if (another) return [];
    const isClear =
      /\D/.test(column?.header ?? "") &&
      columns.filter(({ header }) => header === column.header).length === 1;
    const named = isClear ? column.header : String(columns.indexOf(column) + 1);
    return [[`input.columns.${name}`, column ? named : ""]];
  });
  return Object.fromEntries(pairs);
}

/**
 * The keys that say outright what the reader only guessed, so that it stops warning of it.
 * @param {Preview} preview
 * @returns {Keys}
 */
function guessesOf({ diagnostics, sheet, headerLine, columns }) {
  const doubted = diagnostics.flatMap(({ settings = [] }) => settings).join();
  return {
    ...(doubted.includes("input.sheet") && { "input.sheet": sheet }),
    ...(doubted.includes("input.header") && { "input.header": headerLine }),
    ...(doubted.includes("input.columns") && columnKeys(columns, [])),
  };
}

export class TablePreview {
  #root;
  #fields;
  #settled;
  /** @type {{changed: number, fields: string[], keys: Keys} | null} */
  #before = null;
  /** What the editor has chosen. @type {Keys} */
  keys = {};
  /** What the editor confirms by going on. @type {Keys} */
  guesses = {};
  isShown = false;

  /**
   * @param {HTMLElement} root
   * @param {Choices["fields"]} fields
   * @param {(keys: Keys) => Promise<Preview>} ask
   * @param {(isReadable: boolean) => unknown} settled
   */
  constructor(root, fields, ask, settled) {
    this.#root = root;
    this.#fields = fields;
    this.#settled = settled;
    this.refresh = latestOnly(
      () => {
        settled(false);
        root.ariaBusy = "true";
        if (!root.hasChildNodes()) fill(root, busy(say("reading")));
        return ask(this.keys).catch(asRefusal);
      },
      (answer) => this.#show(answer),
    );
    fill(root);
  }

  /** @param {Preview | Refusal} answer */
  #show(answer) {
    this.#root.ariaBusy = null;
    this.isShown = true;
    if (answer instanceof Refusal) return fill(this.#root, diagnosticList(errorsOf(answer)));
    this.keys = answer.keys ?? this.keys;
    this.guesses = guessesOf(answer);
    const { records, entries, diagnostics, columns } = answer;
    const isReadable = diagnostics.every(({ severity }) => severity !== "error");
    const focused = this.#root.querySelector(":focus")?.ariaLabel;
    const count =
      isReadable && element("p", { className: "done" }, say("recordsRead", { records, entries }));
    fill(
      this.#root,
      div("row", columns.length > 0 && this.#placeMenus(answer), count),
      columns.length > 0 ? div("rows", this.#table(answer)) : hint(say("notATable")),
      div("outcome", diagnosticList(diagnostics.map((each) => ({ ...each, settings: [] })))),
    );
    [...this.#root.querySelectorAll("select")]
      .find(({ ariaLabel }) => ariaLabel === focused)
      ?.focus();
    return this.#settled(isReadable);
  }

  /** Another sheet or header row has other columns, so those are found afresh. @param {Keys} keys */
  #move(keys) {
    this.#before = null;
    const kept = Object.entries(this.keys).filter(([key]) => !key.startsWith("input.columns"));
    this.keys = { ...Object.fromEntries(kept), "input.columns": null, ...keys };
    this.refresh();
  }

  /** @param {Preview} preview */
  #placeMenus({ sheets, sheet, headerLine, rows }) {
    const sheetMenu = menu(
      sheets.map((name) => [name, name]),
      sheet,
      (name) => this.#move({ "input.sheet": name, "input.header": null }),
    );
    /** @type {[string, string][]} */
    const lines = rows.map(([line]) => [String(line), say("rowNumber", { line })]);
    const headerMenu = menu([["0", say("noHeader")], ...lines], String(headerLine), (line) =>
      this.#move({ "input.header": Number(line) }),
    );
    return [
      sheets.length > 1 && labelled((sheetMenu.ariaLabel = say("sheetName")), sheetMenu),
      labelled((headerMenu.ariaLabel = say("headerRow")), headerMenu),
    ];
  }

  /** @param {Column[]} columns @param {number} changed @param {string} field */
  #assign(columns, changed, field) {
    // The arrow keys pass through other fields on their way, and must not take those for good.
    if (this.#before?.changed !== changed)
      this.#before = { changed, fields: columns.map((each) => each.field), keys: this.keys };
    const { fields, keys } = this.#before;
    columns.forEach((column, at) => {
      column.field = at === changed ? field : fields[at] === field ? "" : fields[at];
    });
    this.keys = { ...keys, ...columnKeys(columns, fields) };
    this.refresh();
  }

  /** @param {Preview} preview */
  #table({ columns, rows, headerLine }) {
    const menus = columns.map(({ field }, at) => {
      const select = menu([["", say("unusedColumn")], ...this.#fields], field, (name) =>
        this.#assign(columns, at, name),
      );
      select.ariaLabel = say("columnHolds", { column: letter(at) });
      return element("th", { className: field ? "used" : "" }, select);
    });
    const body = rows.map(([line, cells]) => {
      const className = line === headerLine ? "header" : line < headerLine ? "skipped" : "";
      const shown = columns.map(({ field }, at) =>
        element("td", { className: field ? "" : "unused" }, cells[at]),
      );
      return element("tr", { className }, element("th", {}, String(line)), shown);
    });
    const head = element("thead", {}, element("tr", {}, element("th"), menus));
    return element("table", {}, head, element("tbody", { lang: "ja" }, body));
  }
}
