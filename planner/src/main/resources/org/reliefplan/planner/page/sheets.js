// The drivers' sheets. Each stands alone on its page.
import { el, select } from "./dom.js";
import { withoutIds } from "./names.js";
import { plainTable } from "./tables.js";
import { language, number, said, t } from "./texts.js";

function wayBack(/** @type {Sheet} */ { back, depot }) {
  if (!back) return t("The last trip of this vehicle ends at the depot.");
  const journey = t("After the last trip, from {0} to {1}", back.from, depot) + (back.km ? `, ${number(back.km)} km` : "");
  return back.road ? `${journey}${back.by ? `, ${t("by {0}", back.by)}` : ""}.` : `${journey}. ${t("The plan knows no road for it.")}`;
}

function sheet(/** @type {Plan} */ plan, /** @type {Sheet} */ own, names) {
  const facts = [
    [t("Plan"), plan.name],
    [t("Printed"), new Date().toLocaleDateString(language, { dateStyle: "long" })],
    [t("Depot"), own.depot],
    [t("Load"), own.load ? said(own.load) : t("none")],
    [t("Way back"), wayBack(own)],
  ];
  return el(
    "div.sheet",
    {},
    el("h3", {}, said(withoutIds(own.title, names))),
    el(
      "dl.facts",
      {},
      facts.map(([term, fact]) => [el("dt", {}, term), el("dd", {}, fact)]),
    ),
    own.sentences.map((sentence) => el("p", {}, said(sentence))),
    plainTable(own.table, own.title, names),
  );
}

/** Prints these and nothing else of the page. */
function printAlone(/** @type {HTMLElement[]} */ sheets) {
  const paper = document.body.appendChild(el("div.paper.alone", {}, sheets));
  addEventListener("afterprint", () => paper.remove(), { once: true });
  print();
}

export function sheetsCard(/** @type {Plan} */ plan, /** @type {SiteNames} */ names) {
  const made = (at) => sheet(plan, plan.handouts[at], names);
  const shown = el("div", {}, made(0));
  const list = select(
    { "aria-label": t("Vehicle"), onchange: () => shown.replaceChildren(made(list.value)) },
    plan.handouts.map((own, at) => [at, said(withoutIds(own.title, names))]),
  );
  return el(
    "section.card.sheets.screen",
    {},
    el("h2", {}, t("Drivers' sheets")),
    el(
      "div.bar",
      {},
      list,
      el("button", { onclick: () => printAlone([made(list.value)]) }, t("Print this sheet")),
      el(
        "button",
        { onclick: () => printAlone(plan.handouts.map((_, at) => made(at))) },
        t("Print all {0}, one to a page", plan.handouts.length),
      ),
    ),
    shown,
  );
}
