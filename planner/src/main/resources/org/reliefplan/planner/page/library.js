// The global that the Java API's Views.script() promises to other programs' pages.
import { benchPage } from "./bench.js";
import { progressChart } from "./charts.js";
import { dataTable } from "./data-table.js";
import { card, el } from "./dom.js";
import { planMap } from "./plan-map.js";
import { levelTiles, planPage, planView } from "./plan.js";
import { studyPage } from "./study.js";
import { section, tabs } from "./tables.js";
import { gap, label, number, percent } from "./texts.js";

const map = (view, plan, actions) => planMap(view, plan, { actions });

Object.assign(globalThis, {
  reliefplan: {
    el,
    card,
    number,
    percent,
    gap,
    words: label,
    section,
    tabs,
    dataTable,
    progressChart,
    levelTiles,
    map,
    plan: planView,
    planPage,
    studyPage,
    benchPage,
  },
});
