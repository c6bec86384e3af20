// A row of tabs. Each `NAME-tab` shows the panel `NAME-panel`, and the arrows move between them.

import { all, byId } from "./dom.js";

/**
 * @param {HTMLElement} row
 * @param {(name: string) => unknown} entered called when a tab is chosen, but not by an arrow
 * @param {(name: string) => unknown} shown
 */
export function tabs(row, entered, shown = () => {}) {
  const names = all("[role=tab]", row).map(({ id }) => id.replace(/-tab$/, ""));

  /** @param {string} chosen */
  function show(chosen, enter = true) {
    for (const name of names) {
      const tab = byId(`${name}-tab`);
      tab.ariaSelected = String(name === chosen);
      tab.tabIndex = name === chosen ? 0 : -1;
      byId(`${name}-panel`).hidden = name !== chosen;
    }
    shown(chosen);
    if (enter) entered(chosen);
  }

  names.forEach((name, at) => {
    byId(`${name}-tab`).setAttribute("aria-controls", `${name}-panel`);
    byId(`${name}-tab`).onclick = () => show(name);
    byId(`${name}-tab`).onkeydown = (event) => {
      const step = { ArrowRight: 1, ArrowLeft: -1 }[event.key];
      if (!step) return;
      event.stopPropagation();
      const next = names[(at + step + names.length) % names.length];
      show(next, false);
      byId(`${next}-tab`).focus();
    };
  });
  show(names[0], false);
  return show;
}
