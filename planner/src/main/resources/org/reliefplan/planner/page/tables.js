// Plain tables, the sections of a summary, and tabs.
import { el } from "./dom.js";
import { withoutIds } from "./names.js";
import { localised } from "./numbers.js";
import { label, language, said, t } from "./texts.js";

const NUMERIC = /^-?[\d,.]+( min|%)?$/;

/** Their cells are the users' own words, and are never translated. */
const NAMING = /^(Site|Name|Place|From|To|Centre|Road|Item|Vehicle|Scenario|Route|By way of|Way there)$/;

/** Their cells are the program's names of goals, levels and settings. */
const TERMS = /^(Best for|Criterion|Goal|Level|Limit)$/;

export const scrolling = (name, ...children) => el("div.scroll", { tabindex: 0, role: "group", "aria-label": name }, children);

/** A column of ids gives way to the column of names beside it. */
function byNames(/** @type {string[][]} */ table) {
  const at = table[0].findIndex((head, place) => head === "Site" && table[0][place + 1] === "Name");
  return at < 0 ? table : table.map((row, line) => [...row.slice(0, at), (line > 0 && row[at + 1]) || row[at], ...row.slice(at + 2)]);
}

export function plainTable(/** @type {string[][]} */ table, name = t("Table"), /** @type {SiteNames} */ names = undefined) {
  const [head, ...rows] = byNames(table);
  const right = head.map((_, at) => rows.every((row) => !row[at] || NUMERIC.test(row[at])));
  const shown = (cell, at) =>
    NAMING.test(head[at])
      ? withoutIds(cell, names)
      : TERMS.test(head[at]) && /^[a-z][a-z_1]+$/.test(cell)
        ? label(cell)
        : right[at]
          ? localised(cell, language)
          : said(withoutIds(localised(cell, language), names));
  const line = (tag, cells) =>
    el(
      "tr",
      {},
      cells.map((cell, at) => el(right[at] ? `${tag}.figure` : tag, {}, cell)),
    );
  return scrolling(
    name,
    el(
      "table",
      {},
      el("thead", {}, line("th", head.map(label))),
      el(
        "tbody",
        {},
        rows.map((row) => line("td", row.map(shown))),
      ),
    ),
  );
}

/** A table of one column is a list, with no header. */
export const section = (/** @type {Section} */ { title, sentences, table }, /** @type {SiteNames} */ names = undefined) =>
  el(
    "div.part",
    {},
    title && el("h3", {}, said(title)),
    sentences.map((sentence) => el("p", {}, said(withoutIds(sentence, names)))),
    table.length > 0 &&
      (table[0].length === 1
        ? el(
            "ul",
            {},
            table.map(([line]) => el("li", {}, line)),
          )
        : plainTable(table, title || undefined, names)),
  );

/** One of several panels at a time. Each is made when it is first chosen, and `choose` returns it. */
export function tabs(/** @type {any[]} */ labels, /** @type {(at: number) => any} */ make, first = 0) {
  const panel = el("div");
  const made = [];
  const buttons = labels.map((text, at) => el("button", { type: "button", onclick: () => choose(at) }, text));
  function choose(/** @type {number} */ at) {
    buttons.forEach((button, each) => button.setAttribute("aria-pressed", each === at));
    panel.replaceChildren((made[at] ??= make(at)));
    return made[at];
  }
  if (labels.length > 0) choose(first);
  return Object.assign(el("div", {}, el("div.tabs", {}, buttons), panel), { choose });
}
