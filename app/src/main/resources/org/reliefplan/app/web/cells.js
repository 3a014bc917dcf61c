// The cells of a draft: what is typed or pasted into them, and the edits that follow.
import { exact, parseNumber } from "page/numbers.js";

/** The rows and cells that a spreadsheet puts on the clipboard. A cell in quotation marks may hold tabs and line breaks. */
export function parseClipboard(/** @type {string} */ text) {
  const rows = [[]];
  const cell = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n|\n|\r|$)/y;
  for (let found = cell.exec(text); found; found = cell.exec(text)) {
    rows.at(-1).push(found[1]?.replaceAll('""', '"') ?? found[2]);
    if (found[3] !== "\t" && cell.lastIndex >= text.length) break;
    if (found[3] !== "\t") rows.push([]);
  }
  return rows;
}

/** Null for a blank. Text that is no number stays text, so that the checker can say what is wrong with it. */
export function valueOf(/** @type {string} */ typed, /** @type {Column} */ column, /** @type {string} */ language) {
  const text = typed.trim();
  const figure = /^(number|whole)$/.test(column.type) ? parseNumber(text, language, column.most < 1000) : NaN;
  if (column.type === "flag" && /^(true|yes|oui|s[ií]|false|non?)$/i.test(text)) return !/^[fn]/i.test(text);
  return text === "" ? null : Number.isNaN(figure) ? text : figure;
}

export function textOf(value, /** @type {Column} */ column, /** @type {string} */ language) {
  if (typeof value === "number" && /^(number|whole)$/.test(column.type)) return exact(value, language);
  return Array.isArray(value) ? value.join(", ") : String(value ?? "");
}

/**
 * The edits for a block that is pasted at a cell. If its first line names columns, each goes to its own.
 *
 * @param {number[]} targets the rows from that cell down, as they are shown; the rest of the block goes after the table's `count` rows
 * @param {Column[]} columns
 * @returns {Edit[]}
 */
export function pasted(/** @type {string[][]} */ block, table, targets, count, columns, /** @type {number} */ first, language) {
  const plain = (text) =>
    text
      .trim()
      .toLowerCase()
      .replace(/[\s-]+/g, "_");
  const named = block[0].map((head) =>
    columns.find((column) => [column.name, plain(column.label ?? "")].includes(plain(head)) && head.trim()),
  );
  const headed = block.length > 1 && 2 * named.filter(Boolean).length > named.length;
  const into = headed ? named : columns.slice(first);
  return block
    .slice(headed ? 1 : 0)
    .map((line, at) => ({
      table,
      row: at < targets.length ? targets[at] : count + at - targets.length,
      cells: Object.fromEntries(
        line.flatMap((text, place) => (into[place] ? [[into[place].name, valueOf(text, into[place], language)]] : [])),
      ),
    }));
}

/** Does here what the server does with the same edit. */
export function applyEdit(/** @type {Record<string, any>} */ data, /** @type {Edit} */ { table, row, cells, remove }) {
  if (remove) data[table].splice(row, 1);
  if (remove && data[table].length === 0) delete data[table];
  if (remove) return;
  const target = !table ? data : table === "settings" ? (data.settings ??= {}) : ((data[table] ??= [])[row] ??= {});
  for (const [column, value] of Object.entries(cells)) {
    if (value === null) delete target[column];
    else target[column] = value;
  }
}

/** The edits that take some back, or null if one of them removes a row. */
export function undoing(/** @type {Record<string, any>} */ data, /** @type {Edit[]} */ edits) {
  if (edits.some((edit) => edit.remove)) return null;
  return edits
    .map(({ table, row, cells }) => {
      const old = !table ? data : table === "settings" ? (data.settings ?? {}) : data[table]?.[row];
      return old
        ? { table, row, cells: Object.fromEntries(Object.keys(cells).map((column) => [column, old[column] ?? null])) }
        : { table, row, remove: true };
    })
    .reverse();
}
