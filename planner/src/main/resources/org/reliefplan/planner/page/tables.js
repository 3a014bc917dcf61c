// Plain tables, and those that sort and filter.
(() => {
  const { el, number, percent, words } = reliefplan;
  const ROWS_AT_FIRST = 15;
  const SHARE = /(^|_)(fill|use|share|probability|gap|spread|way)$/;
  const NUMERIC = /^-?[\d,.]+( min|%)?$/;

  const scrolling = (label, table) => el("div.scroll", { tabindex: 0, role: "group", "aria-label": label }, table);

  reliefplan.plainTable = ([head, ...rows], label = "Table") => {
    const right = head.map((_, at) => rows.every((row) => !row[at] || NUMERIC.test(row[at])));
    const line = (tag, row) => el("tr", {}, row.map((cell, at) => el(right[at] ? `${tag}.figure` : tag, {}, cell)));
    return scrolling(label, el("table", {}, el("thead", {}, line("th", head)), el("tbody", {}, rows.map((row) => line("td", row)))));
  };

  /** A section of a summary. A table of one column is a list, with no header. */
  reliefplan.section = ({ title, sentences, table }) =>
    el("div.part", {},
      title && el("h3", {}, title),
      sentences.map((sentence) => el("p", {}, sentence)),
      table.length > 0 &&
        (table[0].length === 1 ? el("ul", {}, table.map(([line]) => el("li", {}, line))) : reliefplan.plainTable(table, title || "Table")));

  const shown = (column, cell) =>
    typeof cell === "number" ? (SHARE.test(column) ? percent(cell) : number(cell))
      : typeof cell === "boolean" ? (cell ? "yes" : "no") : String(cell);

  const order = (a, b) =>
    typeof a === "number" && typeof b === "number" ? a - b : String(a).localeCompare(String(b), "en", { numeric: true });

  reliefplan.dataTable = ({ name, columns, rows, total = rows.length }, limit = ROWS_AT_FIRST) => {
    const right = columns.map((_, at) => rows.some((row) => typeof row[at] === "number"));
    const body = el("tbody");
    const count = el("span.muted", { role: "status" });
    let sorted = rows;
    const filter = el("input", { type: "search", placeholder: "Filter rows", "aria-label": `Filter ${name}`, oninput: () => fill() });
    const more = el("button", { onclick: () => ((limit = Infinity), fill()) }, "Show all");
    const heads = columns.map((column, at) =>
      el(right[at] ? "th.figure" : "th", { scope: "col" }, el("button.sort", { onclick: () => sort(at) }, words(column))));

    function sort(at) {
      const sign = heads[at].getAttribute("aria-sort") === "ascending" ? -1 : 1;
      heads.forEach((head) => head.removeAttribute("aria-sort"));
      heads[at].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      sorted = [...rows].sort((a, b) => sign * order(a[at], b[at]));
      fill();
    }

    function fill() {
      const wanted = filter.value.trim().toLowerCase();
      const kept = sorted.filter((row) => !wanted || row.some((cell, at) => `${cell} ${shown(columns[at], cell)}`.toLowerCase().includes(wanted)));
      body.replaceChildren(...kept.slice(0, limit).map((row) =>
        el("tr", {}, row.map((cell, at) => el(right[at] ? "td.figure" : "td", {}, shown(columns[at], cell))))));
      more.hidden = kept.length <= limit;
      count.textContent = `${Math.min(limit, kept.length)} of ${number(total)} rows`
        + (total > rows.length ? `; this page holds the first ${number(rows.length)}, and the workbook has all` : "");
    }

    fill();
    return el("div.data", {},
      el("div.bar", {}, filter, count, more),
      scrolling(name, el("table", {}, el("thead", {}, el("tr", {}, heads)), body)));
  };

  /** One of several panels at a time. Each is made when it is first chosen. */
  reliefplan.tabs = (labels, make) => {
    const panel = el("div");
    const made = [];
    const buttons = labels.map((label, at) => el("button", { onclick: () => choose(at) }, label));
    function choose(at) {
      buttons.forEach((button, each) => button.setAttribute("aria-pressed", each === at));
      panel.replaceChildren((made[at] ??= make(at)));
    }
    choose(0);
    return Object.assign(el("div", {}, el("div.tabs", {}, buttons), panel), { choose });
  };
})();
