// A table that sorts and filters, and whose sites lead to the map.
import { el } from "./dom.js";
import { SITE_COLUMNS, withoutIds } from "./names.js";
import { folded, matcher } from "./search.js";
import { scrolling } from "./tables.js";
import { label, language, moment, number, percent, said, t } from "./texts.js";

const ROWS_AT_FIRST = 15;
const ROWS_AT_A_TIME = 100;
const SHARE = /(^|_)(fill|use|share|probability|gap|spread|way)$/;
const TIMES = /^(arrive|start|depart)$/;
const IN_WORDS = /^(reason|why|because|buys|to_do|then_on_board|what is wrong)$/;

/** How each cell is shown. The `context` has the plan's `names`, `items` and `clock`, where there is a plan. */
function presenter(/** @type {string[]} */ columns, /** @type {TableContext} */ { names, items, clock }) {
  const item = columns.indexOf("item");
  return (/** @type {any[]} */ row, /** @type {number} */ at) => {
    const [cell, column] = [row[at], columns[at]];
    if (typeof cell === "number") {
      const unit = column === "amount" && items?.[row[item]]?.unit;
      return SHARE.test(column)
        ? percent(cell)
        : clock === "time" && TIMES.test(column)
          ? moment(cell)
          : unit
            ? `${number(cell)} ${unit}`
            : number(cell);
    }
    if (typeof cell === "boolean") return cell ? t("yes") : t("no");
    if (at === item) return items?.[cell]?.name || cell;
    const text = String(cell);
    return (
      (SITE_COLUMNS.has(column) && names?.get(text)?.name) ||
      (IN_WORDS.test(column) ? said(withoutIds(text, names)) : withoutIds(text, names))
    );
  };
}

const visible = (columns, /** @type {TableContext} */ { names }) =>
  columns.map((_, at) => at).filter((at) => !(names && columns[at] === "name" && columns.includes("site")));

/** With every row, for paper. */
export function wholeTable(/** @type {DataTable} */ { name, columns, rows }, /** @type {TableContext} */ context) {
  const shown = presenter(columns, context);
  const cells = (tag, row, text) =>
    el(
      "tr",
      {},
      visible(columns, context).map((at) => el(typeof row[at] === "number" ? `${tag}.figure` : tag, {}, text(at))),
    );
  return el(
    "div.part",
    {},
    el("h3", {}, label(name)),
    el(
      "table",
      {},
      el(
        "thead",
        {},
        cells("th", rows[0], (at) => label(columns[at])),
      ),
      el(
        "tbody",
        {},
        rows.map((row) => cells("td", row, (at) => shown(row, at))),
      ),
    ),
  );
}

export const mentions = (/** @type {DataTable} */ { columns }, /** @type {any[]} */ row, /** @type {string} */ id) =>
  columns.some((column, at) => SITE_COLUMNS.has(column) && row[at] === id);

/** Its method `only` keeps the rows of one site. */
export function dataTable(/** @type {DataTable} */ table, /** @type {TableContext} */ context = {}, limit = ROWS_AT_FIRST) {
  const { name, columns, rows, total = rows.length } = table;
  const shown = presenter(columns, context);
  const places = visible(columns, context);
  const right = columns.map((_, at) => rows.slice(0, 200).some((row) => typeof row[at] === "number"));
  const [body, count, texts] = [el("tbody"), el("span.muted", { role: "status" }), new Map()];
  let [sorted, kept, site] = [rows, rows, ""];
  const filter = el("input", { type: "search", placeholder: t("Filter rows"), "aria-label": t("Filter rows"), oninput: () => only("") });
  const more = el("button", { type: "button", onclick: () => extend(ROWS_AT_A_TIME) }, t("Show more"));
  const heads = columns.map((column, at) =>
    el(right[at] ? "th.figure" : "th", { scope: "col" }, el("button.sort", { onclick: () => sort(at) }, label(column))),
  );

  function sort(at) {
    const sign = heads[at].getAttribute("aria-sort") === "ascending" ? -1 : 1;
    heads.forEach((head) => head.removeAttribute("aria-sort"));
    heads[at].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const { compare } = new Intl.Collator(language, { numeric: true });
    const keyed = rows.map((row) => ({ row, key: right[at] ? Number(row[at]) || 0 : shown(row, at) }));
    sorted = keyed.sort(right[at] ? (a, b) => sign * (a.key - b.key) : (a, b) => sign * compare(a.key, b.key)).map(({ row }) => row);
    fill();
  }

  function textOf(row) {
    if (!texts.has(row))
      texts.set(
        row,
        folded(row.map((cell, at) => (typeof cell === "number" && rows.length > 5000 ? cell : `${cell} ${shown(row, at)}`)).join(" ")),
      );
    return texts.get(row);
  }

  function line(row) {
    const at = columns.findLastIndex((column, place) => SITE_COLUMNS.has(column) && context.names?.has(row[place]));
    const leads = at >= 0 && context.onSite;
    return el(
      leads ? "tr.leads" : "tr",
      { onclick: () => leads && context.onSite(context.names.get(row[at]).at) },
      places.map((place) =>
        el(
          right[place] ? "td.figure" : "td",
          {},
          leads && place === at ? el("button.link", { title: t("Find it on the map") }, shown(row, place)) : shown(row, place),
        ),
      ),
    );
  }

  function extend(by) {
    body.append(...kept.slice(body.children.length, body.children.length + by).map(line));
    more.hidden = kept.length <= body.children.length;
    count.textContent =
      t("{0} of {1} rows", number(body.children.length), number(kept === sorted ? total : kept.length)) +
      (total > rows.length ? `. ${t("This page holds the first {0}; the workbook has all.", number(rows.length))}` : "");
  }

  function fill() {
    const fits = matcher(filter.value);
    kept = site
      ? sorted.filter((row) => mentions(table, row, site))
      : filter.value.trim()
        ? sorted.filter((row) => fits(textOf(row)))
        : sorted;
    body.replaceChildren();
    extend(limit);
  }

  function only(/** @type {string} */ id) {
    site = id;
    if (id) filter.value = context.names.get(id).name;
    fill();
  }

  fill();
  const pane = scrolling(
    label(name),
    el(
      "table",
      {},
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          places.map((at) => heads[at]),
        ),
      ),
      body,
    ),
  );
  pane.addEventListener(
    "scroll",
    () => pane.scrollTop > 0 && pane.scrollTop + 2 * pane.clientHeight > pane.scrollHeight && extend(ROWS_AT_A_TIME),
  );
  return Object.assign(el("div.data", {}, el("div.bar", {}, filter, count, more), pane), { only });
}
