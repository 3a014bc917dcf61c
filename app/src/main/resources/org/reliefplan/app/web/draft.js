// The tables of a draft, edited in place, with their faults marked.
import { card, el, select } from "page/dom.js";
import { recall, remember } from "page/preferences.js";
import { tabs } from "page/tables.js";
import { label, language, said, t } from "page/texts.js";
import { download, get, post } from "./api.js";
import { textOf, undoing, valueOf } from "./cells.js";
import { draftMap } from "./draft-map.js";
import { accountCard, doubts } from "./drop.js";
import { Grid } from "./grid.js";
import { Saver } from "./saver.js";
import { button, faultTable, field, go, header, reload, replace, showAlert } from "./shell.js";

const MILLIS_BEFORE_SAVING = 400;
const MOST_FAULTS_LISTED = 12;

/** The model's tables and any others that the data has. Columns that are needed or in use come first. */
function tablesOf(declared, data) {
  const others = Object.keys(data)
    .filter((name) => Array.isArray(data[name]) && !declared.some((table) => table.name === name))
    .map((name) => ({ name, columns: [] }));
  const rank = (table) => (table.name === "settings" ? 1 : table.needed || data[table.name] ? 0 : 2);
  return [...declared, ...others]
    .sort((a, b) => rank(a) - rank(b))
    .map((table) => {
      const inUse = new Set();
      for (const row of [data[table.name] ?? []].flat()) for (const name in row) inUse.add(name);
      const own = [...inUse]
        .filter((name) => !table.columns.some((column) => column.name === name))
        .map((name) => ({ name, type: "text", meaning: t("This model does not read it.") }));
      const order = (column) => (column.needed || inUse.has(column.name) ? 0 : 1);
      return {
        ...table,
        columns: [...[...table.columns].sort((a, b) => order(a) - order(b)), ...own].map((column) => ({
          ...column,
          label: label(column.name),
        })),
      };
    });
}

function settingsForm(/** @type {Column[]} */ columns, /** @type {GridHost} */ host) {
  const inputs = columns.map((column) =>
    el("input", {
      "data-column": column.name,
      placeholder: column.choices?.join(", "),
      onchange: ({ target }) => (
        host.edit([{ table: "settings", row: 0, cells: { [column.name]: valueOf(target.value, column, language) } }]),
        update(true)
      ),
    }),
  );
  const update = (all = false) =>
    inputs.forEach((input, at) => {
      const fault = host.faultAt("settings", 0, columns[at].name);
      if (all || input !== document.activeElement) input.value = textOf(host.data.settings?.[columns[at].name], columns[at], language);
      Object.assign(input, {
        className: fault ? (fault.warning ? "doubtful" : "faulty") : "",
        title: fault?.message ?? columns[at].meaning,
      });
    });
  update();
  return {
    node: el(
      "div.fields",
      {},
      columns.map((column, at) => field(column.label, inputs[at])),
    ),
    update,
    refresh: update,
    reveal: (_, name) => inputs.find((input) => input.dataset.column === name)?.focus(),
  };
}

export async function draftScreen(/** @type {string} */ id) {
  const [{ about, data }, { models }] = await Promise.all([get(`drafts/${id}`), get("models")]);
  const saver = new Saver(data, about.revision, {
    send: (batch) => post(`drafts/${id}/edits`, batch),
    recall: () => recall(`draft.${id}`),
    remember: (text) => remember(`draft.${id}`, text),
  });
  const known = models.some(({ model }) => model === data.model);
  const tables = tablesOf(known ? (await get(`models/${data.model}/tables`)).tables : [], data);
  const [status, list, views, history] = [el("span.saved", { role: "status" }), el("div.faults"), new Map(), []];
  let [faults, timer, mapIsStale] = [new Map(), 0, false];

  const host = {
    data,
    faultAt: (table, row, column) => faults.get(`${table} ${row} ${column}`),
    edit(/** @type {Edit[]} */ edits, undone = false) {
      const back = undoing(data, edits);
      if (!undone && back) history.push(back);
      if (!back && !undone) history.length = 0;
      saver.add(edits);
      views.forEach((view) => (edits.some((edit) => edit.remove) ? view.refresh() : view.update()));
      mapIsStale ||= edits.some(({ table }) => table === "sites" || table === "links");
      status.textContent = t("Saving …");
      clearTimeout(timer);
      timer = window.setTimeout(check, MILLIS_BEFORE_SAVING);
    },
    reveal(table, row, column) {
      const at = tables.findIndex(({ name }) => name === table);
      if (at >= 0) panels.choose(at);
      views.get(table)?.reveal(Math.max(0, row), column);
    },
    join: () =>
      saver
        .flush()
        .then(() => post(`drafts/${id}/join`))
        .then(reload),
  };

  async function check() {
    if (mapIsStale) map.refresh();
    mapIsStale = false;
    try {
      await saver.flush();
      status.textContent = t("Saved.");
      const found = await get(`drafts/${id}/faults`);
      if (saver.waiting.length === 0)
        showFaults([...found.faults, ...found.warnings.map((fault) => ({ ...fault, warning: true }))], found.faults.length);
    } catch (refusal) {
      status.textContent = t("Not saved yet. Your edits are kept in this browser.");
      if (refusal.status === 0 && status.isConnected) timer = window.setTimeout(check, 3000);
      else if (status.isConnected) showAlert(refusal);
    }
  }

  function showFaults(/** @type {Fault[]} */ all, errors) {
    faults = new Map([...all].reverse().map((fault) => [`${fault.table} ${fault.row} ${fault.column}`, fault]));
    views.forEach((view) => view.update());
    const place = (fault) =>
      [fault.table && label(fault.table), fault.row > 0 && t("row {0}", fault.row), fault.column && label(fault.column)]
        .filter(Boolean)
        .join(", ");
    replace(
      list,
      el(errors ? "p.warning" : "p.good", {}, errors ? t("Faults to mend before it can be solved: {0}", errors) : `✓ ${t("No faults.")}`),
      el(
        "ul",
        {},
        all
          .slice(0, MOST_FAULTS_LISTED)
          .map((fault) =>
            el(
              fault.warning ? "li.muted" : "li",
              {},
              el("button.link", { onclick: () => host.reveal(fault.table, fault.row - 1, fault.column) }, place(fault)),
              place(fault) && ": ",
              said(fault.message),
            ),
          ),
      ),
    );
  }

  const panels = tabs(
    tables.map((table) => label(table.name) + (table.needed ? " *" : "")),
    (at) => {
      const { name, columns } = tables[at];
      return views.set(name, name === "settings" ? settingsForm(columns, host) : new Grid(name, columns, host)).get(name).node;
    },
  );
  const map = draftMap(host, tables.find(({ name }) => name === "sites")?.columns.find(({ name }) => name === "role")?.choices ?? []);
  const setHeader =
    (name) =>
    ({ target }) => (host.edit([{ cells: { [name]: target.value } }]), name === "model" && saver.flush().then(reload, showAlert));
  timer = window.setTimeout(check);
  return [
    header(
      t("Edit the data"),
      status,
      button(t("Undo"), async () => history.length > 0 && host.edit(history.pop(), true)),
      button(t("Download as a workbook"), () => saver.flush().then(() => download(`drafts/${id}/file`))),
      button(
        t("Go on to solve"),
        async () => (await saver.flush(), go(`instance/${(await post(`drafts/${id}/instance`)).id}`)),
        "button.primary",
      ),
    ),
    accountCard(id),
    doubts.of === id && doubts.faults.length > 0 && card(t("Worth a look"), faultTable(doubts.faults)),
    el(
      "div.top.even",
      {},
      card(
        t("Tables"),
        el(
          "div.fields",
          {},
          field(t("Name"), el("input", { name: "name", value: data.name, onchange: setHeader("name") })),
          field(
            t("What to plan"),
            select(
              { name: "model", onchange: setHeader("model") },
              [...(known ? [] : [["", ""]]), ...models.map(({ model }) => [model, label(`model.${model}`)])],
              data.model,
            ),
          ),
        ),
        panels,
        list,
      ),
      card(t("Map"), map),
    ),
  ];
}
