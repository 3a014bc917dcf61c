// One result as a page: the answer, the map, the charts, the tables and the drivers' sheets.
(() => {
  const { el, card, number, gap, words, section } = reliefplan;
  const MOST_REASONS = 4;
  const MOST_NAMES = 6;
  const MEANINGS = {
    shortfall: "aid not sent", deviation: "distance from the goals", unserved: "need not met", chebyshev: "worst distance from an ideal",
    l1: "sum of distances from the ideals", waiting: "unmet need × hours", left_behind: "people", weighted: "goals against their ideals",
    coverage: "expected need met in time", travel: "distance walked",
  };

  // In last-mile a recurring item that goes short costs a penalty, and is not in the level.
  const meaning = (level, model) => (model === "last-mile" && level.name === "unserved" ? "one-off need not met" : MEANINGS[level.name]);

  reliefplan.levelTiles = (levels, model) =>
    el("ol.tiles", { "aria-label": "What ranks plans, the most important first" }, levels.map((level) =>
      el("li", {},
        el("span", {}, words(level.name), meaning(level, model) && el("small", {}, ` ${meaning(level, model)}`)),
        el("b", {}, number(level.value)),
        el(level.gap === 0 ? "span.good" : "span.muted", {},
          level.gap === 0 ? "✓ proven best" : level.gap == null || level.gap >= 1 ? "nothing proven" : `within ${gap(level.gap)} of the best`))));

  function whoGoesShort(plan) {
    const byReason = new Map();
    for (const { site, reason } of [...plan.shortfalls].sort((a, b) => b.amount - a.amount)) {
      byReason.set(reason, (byReason.get(reason) ?? new Set()).add(plan.map.sites[site].name || plan.map.sites[site].id));
    }
    if (byReason.size === 0) return el("p.good", {}, "✓ Nobody goes short.");
    return [el("h3", {}, "Who goes short, and why"), el("ul", {}, [...byReason].slice(0, MOST_REASONS).map(([reason, names]) =>
      el("li", {}, el("strong", {}, `${words(reason)}: `), [...names].slice(0, MOST_NAMES).join(", "),
        names.size > MOST_NAMES ? ` and ${names.size - MOST_NAMES} more.` : ".")),
      byReason.size > MOST_REASONS && el("li", {}, "The table Unserved has the other reasons."))];
  }

  function answer(plan) {
    const [lead] = plan.summary;
    return el("section.card.answer", {},
      lead?.sentences.map((sentence, at) => el(at ? "p" : "p.lead", {}, sentence)),
      plan.levels.length === 0
        ? plan.summary.slice(1).map(section)
        : [whoGoesShort(plan), reliefplan.levelTiles(plan.levels, plan.model), el("p.verdict", {}, plan.verdict)],
      plan.warnings.map((warning) => el("p.warning", {}, warning)));
  }

  function progress({ progress: rows, levels, seconds }) {
    const tabs = reliefplan.tabs(levels.map((level) => words(level.name)), (at) => reliefplan.progressChart(rows, levels, at, seconds));
    const open = levels.findIndex((level) => level.gap !== 0);
    tabs.choose(open >= 0 ? open : Math.max(0, levels.findIndex((level) => level.value !== 0)));
    return card("Plan and bound over the solve", tabs);
  }

  function printSheets() {
    document.body.classList.add("sheets-only");
    addEventListener("afterprint", () => document.body.classList.remove("sheets-only"), { once: true });
    print();
  }

  function sheets(handouts) {
    const all = handouts.map((sheet, at) => el(at ? "div.sheet" : "div.sheet.chosen", {}, section(sheet)));
    const choose = (event) => all.forEach((sheet, at) => sheet.classList.toggle("chosen", at === event.target.selectedIndex));
    return el("section.card.sheets", {}, el("h2.screen", {}, "Drivers' sheets"),
      el("div.bar.screen", {},
        el("select", { "aria-label": "Vehicle", onchange: choose }, handouts.map((sheet) => el("option", {}, sheet.title))),
        el("button", { onclick: printSheets }, `Print all ${handouts.length}, one to a page`)),
      all);
  }

  reliefplan.plan = (plan, actions) => {
    const solved = plan.levels.length > 0;
    const findings = plan.summary.slice(1);
    return el("div.plan", {},
      el("div.top", {}, answer(plan), card(plan.map.geographic ? "Map" : "Network", reliefplan.map(plan.map, solved ? plan : null, actions))),
      el("div.pairs", {},
        plan.goals.length > 0 && card(`Goals against their ${plan.goals[0].kind}s`, reliefplan.goalChart(plan.goals)),
        plan.unmet.length > 1 && card("Unmet demand over time", reliefplan.unmetChart(plan)),
        plan.progress.length > 0 && progress(plan)),
      plan.hops.length > 0 && card("The fleet over time", reliefplan.ganttChart(plan)),
      solved && findings.length > 0 && card("Findings", el("div.parts", {}, findings.map(section))),
      plan.tables.length > 0 && card("Tables", reliefplan.tabs(plan.tables.map((table) => words(table.name)), (at) => reliefplan.dataTable(plan.tables[at]))),
      plan.handouts.length > 0 && sheets(plan.handouts));
  };

  reliefplan.heading = (title, line) =>
    el("header", {}, el("div", {}, el("h1", {}, title), el("p.muted", {}, line)), el("button.screen", { onclick: () => print() }, "Print"));

  reliefplan.planPage = (plan) => [
    reliefplan.heading(plan.name, `Planned by reliefplan with the model ${plan.model}${plan.seconds ? `, after ${number(Math.round(plan.seconds * 10) / 10)} s` : ""}.`),
    reliefplan.plan(plan),
    el("footer.muted", {}, plan.source && `Data: ${plan.source}`),
  ];
})();
