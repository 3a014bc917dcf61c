// One result as a page: the answer, the map, the charts, the tables and the drivers' sheets.
import { ganttChart, goalChart, progressChart, unmetChart } from "./charts.js";
import { dataTable, mentions, wholeTable } from "./data-table.js";
import { card, el, whileShown } from "./dom.js";
import { heading, translationNote } from "./heading.js";
import { nameOf, siteNames, withoutIds } from "./names.js";
import { planMap } from "./plan-map.js";
import { sheetsCard } from "./sheets.js";
import { section, tabs } from "./tables.js";
import { capital, gap, label, number, said, some, t } from "./texts.js";

const MOST_REASONS = 4;
const MEANINGS = {
  shortfall: t("aid not sent"),
  deviation: t("distance from the goals"),
  unserved: t("need not met"),
  chebyshev: t("worst distance from an ideal"),
  l1: t("sum of distances from the ideals"),
  waiting: t("unmet need × hours"),
  left_behind: t("people"),
  weighted: t("goals against their ideals"),
  coverage: t("expected need met in time"),
  travel: t("people × km walked"),
};

// In last-mile a recurring item that goes short costs a penalty, and is not in the level.
const meaning = (level, model) => (model === "last-mile" && level.name === "unserved" ? t("one-off need not met") : MEANINGS[level.name]);

export const levelTiles = (/** @type {Level[]} */ levels, /** @type {string} */ model) =>
  el(
    "ol.tiles",
    { "aria-label": t("What ranks plans, the most important first") },
    levels.map((level) =>
      el(
        "li",
        {},
        el("span", {}, label(level.name), meaning(level, model) && el("small", {}, ` ${meaning(level, model)}`)),
        el("b", {}, number(level.value)),
        el(
          level.gap === 0 ? "span.good" : "span.muted",
          {},
          level.gap === 0
            ? `✓ ${t("proven best")}`
            : level.gap == null || level.gap >= 1
              ? t("nothing proven")
              : t("within {0} of the best", gap(level.gap)),
        ),
      ),
    ),
  );

function whoGoesShort(/** @type {Plan} */ plan, names) {
  const byReason = new Map();
  for (const { site, reason } of [...plan.shortfalls].sort((a, b) => b.amount - a.amount)) {
    byReason.set(reason, (byReason.get(reason) ?? new Set()).add(nameOf(plan.map.sites[site])));
  }
  if (byReason.size === 0) return el("p.good", {}, `✓ ${t("Nobody goes short.")}`);
  return [
    el("h3", {}, t("Who goes short, and why")),
    el(
      "ul",
      {},
      [...byReason]
        .slice(0, MOST_REASONS)
        .map(([reason, sites]) => el("li", {}, el("strong", {}, `${capital(said(withoutIds(reason, names)))}: `), `${some([...sites])}.`)),
      byReason.size > MOST_REASONS && el("li", {}, t("The first table below has the other reasons.")),
    ),
  ];
}

const answer = (/** @type {Plan} */ plan, names) =>
  el(
    "section.card.answer",
    {},
    plan.summary[0]?.sentences.map((sentence, at) => el(at ? "p" : "p.lead", {}, said(withoutIds(sentence, names)))),
    plan.levels.length === 0
      ? plan.summary.slice(1).map((part) => section(part, names))
      : [whoGoesShort(plan, names), levelTiles(plan.levels, plan.model), el("p.verdict", {}, said(plan.verdict))],
    plan.warnings.map((warning) => el("p.warning", {}, warning)),
  );

function progress(/** @type {Plan} */ { progress: rows, levels, seconds }) {
  const open = levels.findIndex((level) => level.gap !== 0);
  return card(
    t("Plan and bound over the solve"),
    tabs(
      levels.map((level) => label(level.name)),
      (at) => progressChart(rows, levels, at, seconds),
      open >= 0
        ? open
        : Math.max(
            0,
            levels.findIndex((level) => level.value !== 0),
          ),
    ),
  );
}

/** On screen one table at a time, and on paper all of them with all their rows. */
function tablesCard(/** @type {Plan} */ plan, /** @type {TableContext} */ context) {
  const panels = tabs(
    plan.tables.map((table) => label(table.name)),
    (at) => dataTable(plan.tables[at], context),
  );
  const paper = el("div.paper");
  whileShown(
    paper,
    "beforeprint",
    () => document.querySelector(".alone") || paper.replaceChildren(...plan.tables.map((table) => wholeTable(table, context))),
  );
  whileShown(paper, "afterprint", () => paper.replaceChildren());
  const onRows = (/** @type {Site} */ site) =>
    el(
      "div",
      {},
      plan.tables.map(
        (table, at) =>
          table.rows.some((row) => mentions(table, row, site.id)) &&
          el(
            "button",
            { onclick: () => (panels.choose(at).only(site.id), panels.scrollIntoView(), panels.querySelector("input").focus()) },
            t("Its rows in {0}", label(table.name)),
          ),
      ),
    );
  return { node: card(t("Tables"), el("div.screen", {}, panels), paper), onRows };
}

/** `actions` gives the buttons for the details of a site or a link. */
export function planView(/** @type {Plan} */ plan, /** @type {MapActions} */ actions = undefined) {
  const solved = plan.levels.length > 0;
  const names = siteNames(plan.map.sites);
  const findings = plan.summary.slice(1);
  const tables = tablesCard(plan, { names, items: plan.items, clock: plan.clock, onSite: (index) => map.reveal(index) });
  const map = planMap(plan.map, solved ? plan : null, { actions, onRows: tables.onRows });
  return el(
    "div.plan",
    {},
    el("div.top", {}, answer(plan, names), card(plan.map.geographic ? t("Map") : t("Network"), map)),
    el(
      "div.pairs",
      {},
      plan.goals.length > 0 &&
        card(plan.goals[0].kind === "ideal" ? t("Goals against their ideals") : t("Goals against their targets"), goalChart(plan.goals)),
      plan.unmet.length > 1 && card(t("Unmet demand over time"), unmetChart(plan)),
      plan.progress.length > 0 && progress(plan),
    ),
    plan.hops.length > 0 && card(t("The fleet over time"), ganttChart(plan)),
    solved &&
      findings.length > 0 &&
      card(
        t("Findings"),
        el(
          "div.parts",
          {},
          findings.map((part) => section(part, names)),
        ),
      ),
    plan.tables.length > 0 && tables.node,
    plan.handouts.length > 0 && sheetsCard(plan, names),
  );
}

export const planPage = (/** @type {Plan} */ plan) => [
  heading(plan.name, t("Planned by reliefplan with the model {0}.", plan.model)),
  planView(plan),
  el("footer.muted", {}, plan.source && t("Data: {0}", plan.source), translationNote()),
];
