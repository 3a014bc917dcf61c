// What every screen uses: its alerts, its buttons, and the way to the next.
import { dataTable } from "page/data-table.js";
import { el, present } from "page/dom.js";
import { label, said, t } from "page/texts.js";

export const faultTable = (/** @type {Fault[]} */ faults) =>
  dataTable({
    name: "faults",
    columns: ["where", "column", "value", "what is wrong"],
    rows: faults.map((fault) => [
      [fault.file, fault.cell || [fault.table && label(fault.table), fault.row > 0 && t("row {0}", fault.row)].filter(Boolean).join(", ")]
        .filter(Boolean)
        .join(": "),
      fault.column?.replace(/^--/, ""),
      fault.value,
      fault.message,
    ]),
  });

export const reload = () => dispatchEvent(new Event("hashchange"));

function tokenForm() {
  const field = el("input", { type: "password", autocomplete: "off" });
  const keep = (event) => {
    event.preventDefault();
    sessionStorage.setItem("token", field.value.trim());
    reload();
  };
  return el(
    "form.bar",
    { onsubmit: keep },
    el("label", {}, t("This server needs its token:"), " ", field),
    el("button.primary", {}, t("Continue")),
  );
}

export const refusalView = (refusal) =>
  el("div", {}, el("strong", {}, said(refusal.error ?? String(refusal))), refusal.faults?.length > 0 && faultTable(refusal.faults));

/** Null hides it. */
export function showAlert(refusal) {
  const box = document.getElementById("alert");
  box.hidden = !refusal;
  if (!refusal) return;
  box.replaceChildren(refusal.status === 401 ? tokenForm() : refusalView(refusal));
  box.focus();
}

/** A listener that shows its failure, and cannot be set off twice at once. */
export function action(/** @type {(event: any) => unknown} */ work) {
  let busy = false;
  return async (event) => {
    event.preventDefault();
    if (busy) return;
    busy = true;
    document.body.classList.add("busy");
    showAlert(null);
    try {
      await work(event);
    } catch (refusal) {
      showAlert(refusal);
    }
    document.body.classList.remove("busy");
    busy = false;
  };
}

export const button = (text, work, tag = "button") => el(tag, { type: "button", onclick: action(work) }, text);

export const field = (text, input, hint = undefined) => el("label", { title: hint }, text, input);

export const header = (title, line, ...controls) =>
  el("header", {}, el("div", {}, el("h1", {}, title), el("p.muted", {}, line)), el("div.bar.screen", {}, controls));

export function go(/** @type {string} */ place) {
  location.hash = `#/${place}`;
}

/** ECharts holds on to a chart until it is told to let go. */
export function replace(/** @type {HTMLElement} */ parent, ...children) {
  parent.querySelectorAll(".chart").forEach((chart) => echarts.dispose(chart));
  parent.replaceChildren(...present(children));
}

/** Looks again and again while the node is on the page, and goes on when the server has been away. */
export function follow(/** @type {HTMLElement} */ node, /** @type {number} */ millis, /** @type {() => Promise<unknown>} */ look) {
  const notice = el("p.warning.lost", { role: "status" }, t("The server does not answer. This page goes on by itself when it is back."));
  const again = () =>
    setTimeout(async () => {
      if (!node.isConnected) return;
      try {
        await look();
        notice.remove();
      } catch (refusal) {
        if (refusal.status === 401 || refusal.status === 404) return reload();
        node.before(notice);
      }
      again();
    }, millis);
  again();
}
