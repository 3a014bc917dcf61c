// A table that is edited in place. Only the rows in view are on the page, so its length does not matter.
import { el, whenSized } from "page/dom.js";
import { folded, matcher } from "page/search.js";
import { language, number, t } from "page/texts.js";
import { parseClipboard, pasted, textOf, valueOf } from "./cells.js";

const ROW_HEIGHT = 32;
const SPARE_ROWS = 4;
const STEPS = { ArrowDown: 1, Enter: 1, ArrowUp: -1, PageDown: 15, PageUp: -15 };

export class Grid {
  /** @param {Column[]} columns @param {GridHost} host */
  constructor(/** @type {string} */ table, columns, host) {
    this.table = table;
    this.columns = columns;
    this.host = host;
    /** The lines on the page, by their place among the rows that are shown. */
    this.lines = new Map();
    this.body = el("div.rows", { role: "rowgroup" });
    this.count = el("span.muted", { role: "status" });
    this.hint = el("p.muted.hint", { role: "status" }, t("Type in a cell, or paste from a spreadsheet. The last row is for new entries."));
    this.filter = el("input", {
      type: "search",
      placeholder: t("Filter rows"),
      "aria-label": t("Filter rows"),
      oninput: () => ((this.pane.scrollTop = 0), this.refresh()),
    });
    const head = el(
      "div.line.head",
      { role: "row" },
      el("span.place", { role: "columnheader" }, "#"),
      columns.map((column) =>
        el("span", { role: "columnheader", title: `${column.name}: ${column.meaning}` }, column.label, column.needed && " *"),
      ),
    );
    this.pane = el(
      "div.grid",
      {
        role: "grid",
        onscroll: () => this.draw(),
        onchange: (event) => this.commit(event.target),
        onkeydown: (event) => this.key(event),
        onpaste: (event) => this.paste(event),
        onfocusin: (event) => this.explain(event.target),
      },
      head,
      this.body,
    );
    this.node = el(
      "div",
      {},
      el("div.bar", {}, this.filter, this.count),
      this.pane,
      this.hint,
      columns.map(
        (column) =>
          column.choices?.length > 0 &&
          el(
            "datalist",
            { id: `${table}-${column.name}` },
            column.choices.map((value) => el("option", { value })),
          ),
      ),
    );
    whenSized(
      this.pane,
      () => this.draw(),
      () => this.draw(),
    );
    this.refresh();
  }

  get rows() {
    return this.host.data[this.table] ?? [];
  }

  /** The row of the table at a place on the screen. The place after the last is for a new row. */
  rowAt(/** @type {number} */ place) {
    return this.shown ? (this.shown[place] ?? this.rows.length) : place;
  }

  get places() {
    return (this.shown ?? this.rows).length + 1;
  }

  /** After rows came or went, or the filter changed. */
  refresh() {
    const fits = matcher(this.filter.value);
    this.shown = this.filter.value.trim() ? this.rows.flatMap((row, at) => (fits(folded(Object.values(row).join(" "))) ? [at] : [])) : null;
    this.update();
  }

  /** After cells or faults changed. The cell that is being typed in stays as it is. */
  update() {
    this.body.style.height = `${this.places * ROW_HEIGHT}px`;
    this.pane.setAttribute("aria-rowcount", this.places + 1);
    this.count.textContent = t("{0} of {1} rows", number(this.places - 1), number(this.rows.length));
    this.draw();
    this.lines.forEach((line, place) => this.fill(line, place));
  }

  draw() {
    const first = Math.max(0, Math.floor(this.pane.scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const last = Math.min(this.places - 1, first + Math.ceil((this.pane.clientHeight || 600) / ROW_HEIGHT) + 2 * SPARE_ROWS);
    const spare = [];
    for (const [place, line] of this.lines) {
      if ((place < first || place > last) && !(line.contains(document.activeElement) && place < this.places)) {
        this.lines.delete(place);
        spare.push(line);
      }
    }
    // Lines are used again, and kept in their order for the Tab key.
    for (let place = last; place >= first; place--) {
      if (!this.lines.has(place)) {
        this.lines.set(place, this.fill(spare.pop() ?? this.newLine(), place));
        this.body.insertBefore(this.lines.get(place), this.lines.get(place + 1) ?? null);
      }
    }
    spare.forEach((line) => line.remove());
  }

  newLine() {
    const remove = el(
      "button.remove",
      { type: "button", tabindex: -1, title: t("Remove this row (Ctrl+Delete)"), onclick: () => this.remove(line.place) },
      "×",
    );
    const line = el(
      "div.line",
      { role: "row" },
      el("span.place", { role: "rowheader" }, el("span"), remove),
      this.columns.map((column, at) =>
        el(
          "span",
          { role: "gridcell" },
          Object.assign(
            el("input", {
              autocomplete: "off",
              "data-column": column.name,
              list: column.choices?.length > 0 && `${this.table}-${column.name}`,
            }),
            { at },
          ),
        ),
      ),
    );
    return line;
  }

  fill(line, /** @type {number} */ place) {
    const row = this.rowAt(place);
    Object.assign(line, { place }).style.top = `${place * ROW_HEIGHT}px`;
    line.setAttribute("aria-rowindex", place + 2);
    line.firstChild.firstChild.textContent = row < this.rows.length ? row + 1 : "+";
    line.firstChild.lastChild.hidden = row >= this.rows.length;
    for (const input of line.querySelectorAll("input")) {
      const column = this.columns[input.at];
      const fault = this.host.faultAt(this.table, row + 1, column.name);
      if (input !== document.activeElement || input.value === input.filled)
        input.value = input.filled = textOf(this.rows[row]?.[column.name], column, language);
      Object.assign(input, {
        title: fault?.message ?? "",
        className: fault ? (fault.warning ? "doubtful" : "faulty") : "",
        ariaInvalid: String(Boolean(fault && !fault.warning)),
        ariaLabel: `${column.label}, ${row + 1}`,
      });
    }
    return line;
  }

  explain(input) {
    if (input.at !== undefined) this.hint.textContent = input.title || this.columns[input.at].meaning;
  }

  commit(input) {
    if (input.value === input.filled) return;
    const [column, row] = [this.columns[input.at], this.rowAt(input.closest(".line").place)];
    const value = valueOf(input.value, column, language);
    if (row === this.rows.length) this.shown?.push(row);
    input.filled = input.value;
    this.host.edit([{ table: this.table, row, cells: { [column.name]: value } }]);
  }

  remove(/** @type {number} */ place) {
    if (this.rowAt(place) < this.rows.length && confirm(t("Remove row {0}?", this.rowAt(place) + 1)))
      this.host.edit([{ table: this.table, row: this.rowAt(place), remove: true }]);
  }

  key(event) {
    const input = event.target;
    const place = input.closest(".line")?.place;
    const across = { ArrowLeft: input.selectionEnd === 0 ? -1 : 0, ArrowRight: input.selectionStart === input.value?.length ? 1 : 0 }[
      event.key
    ];
    if (event.key === "Escape") input.value = input.filled;
    else if (event.key === "Delete" && event.ctrlKey) this.remove(place);
    else if (place !== undefined && (STEPS[event.key] || across)) {
      event.preventDefault();
      this.commit(input);
      this.focus(place + (STEPS[event.key] ?? 0), input.at + (across ?? 0));
    }
  }

  focus(/** @type {number} */ wanted, /** @type {number} */ column) {
    const place = Math.max(0, Math.min(this.places - 1, wanted));
    this.pane.scrollTop = Math.min(place * ROW_HEIGHT, Math.max(this.pane.scrollTop, (place + 3) * ROW_HEIGHT - this.pane.clientHeight));
    this.draw();
    const input = this.lines.get(place).querySelectorAll("input")[Math.max(0, Math.min(this.columns.length - 1, column))];
    input.focus();
    input.select();
  }

  /** Goes to a row of the table, counted from 0. */
  reveal(/** @type {number} */ row, /** @type {string} */ column) {
    this.filter.value = "";
    this.refresh();
    this.focus(
      row,
      this.columns.findIndex(({ name }) => name === column),
    );
  }

  paste(event) {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n\r]/.test(text) || event.target.at === undefined) return;
    event.preventDefault();
    const [block, { place }] = [parseClipboard(text), event.target.closest(".line")];
    const targets = Array.from({ length: Math.min(block.length, this.places - 1 - place) }, (_, at) => this.rowAt(place + at));
    event.target.value = event.target.filled;
    this.host.edit(pasted(block, this.table, targets, this.rows.length, this.columns, event.target.at, language));
    this.refresh();
  }
}
