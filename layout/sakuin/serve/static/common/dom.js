// Building the page. Text goes in only as text nodes, so a record can never become markup.

/** @typedef {Node | string | false | 0 | null | undefined} Child */
/** @typedef {Child | Child[]} Children */

/**
 * @template {Element} T
 * @param {string} id
 * @param {new () => T} type
 */
export function find(id, type) {
  const found = document.getElementById(id);
  if (found instanceof type) return found;
  throw new Error(`The page has no ${type.name} called ${id}`);
}

/** @param {string} id */
export const byId = (id) => find(id, HTMLElement);
/** @param {string} id */
export const inputOf = (id) => find(id, HTMLInputElement);
/** @param {string} id */
export const selectOf = (id) => find(id, HTMLSelectElement);
/** @param {string} id */
export const buttonOf = (id) => find(id, HTMLButtonElement);

/** @param {string} selector @param {ParentNode} within */
export const all = (selector, within = document) =>
  [...within.querySelectorAll(selector)].filter((each) => each instanceof HTMLElement);

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {Children[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  fill(made, ...children);
  Object.assign(made, properties);
  return made;
}

/**
 * Replaces the children. Empty ones, such as the `false` of a condition, are left out.
 * @param {Element} parent
 * @param {Children[]} children
 */
export function fill(parent, ...children) {
  parent.replaceChildren(...children.flat().flatMap((child) => (child ? [child] : [])));
}

/** @param {string} className @param {Children[]} children */
export const span = (className, ...children) => element("span", { className }, ...children);
/** @param {string} className @param {Children[]} children */
export const div = (className, ...children) => element("div", { className }, ...children);
/** @param {Children[]} children */
export const hint = (...children) => element("p", { className: "hint" }, ...children);

/** @param {Children} label @param {(event: MouseEvent) => unknown} onclick */
export const button = (label, onclick, className = "") =>
  element("button", { type: "button", className, onclick }, label);

/** @param {string} text @param {HTMLElement} control */
export const labelled = (text, control) => element("label", {}, span("", text), control);

/**
 * @param {[value: string, label: string][]} options
 * @param {string} value
 * @param {(value: string) => unknown} changed
 */
export function menu(options, value, changed) {
  const items = options.map(([each, label]) => new Option(label, each));
  const select = element("select", { value, onchange: () => changed(select.value) }, items);
  return select;
}

/**
 * Text from the records: Japanese glyph forms, whatever the language of the page.
 * @param {string} className
 * @param {string | null | undefined} text
 */
export const japanese = (className, text) =>
  text && element("span", { className, lang: "ja" }, text);

/**
 * Places `target` on a page, in shares of its size, so that it follows a zoom.
 * @param {HTMLElement} target
 * @param {number[]} box left, top, right and bottom
 * @param {{width: number, height: number}} page
 */
export function position(target, [left, top, right, bottom], { width, height }) {
  Object.assign(target.style, {
    left: `${(100 * left) / width}%`,
    top: `${(100 * top) / height}%`,
    width: `${(100 * (right - left)) / width}%`,
    height: `${(100 * (bottom - top)) / height}%`,
  });
  return target;
}

/** @param {string} id @param {() => unknown} submit */
export function onSubmit(id, submit) {
  byId(id).onsubmit = (event) => {
    event.preventDefault();
    submit();
  };
}

/** @param {EventTarget | null} target @param {string} selector */
export const isIn = (target, selector) =>
  target instanceof Element && Boolean(target.closest(selector));

/** The keys that work an input method are its own: Enter picks a candidate, and submits nothing. */
export function respectInputMethods() {
  /** @param {KeyboardEvent} event */
  const shield = (event) => {
    // Safari ends the composition first, and marks its last key only by the code 229.
    if (!event.isComposing && event.keyCode !== 229) return;
    event.stopPropagation();
    if (event.key === "Enter") event.preventDefault();
  };
  addEventListener("keydown", shield, true);
}
