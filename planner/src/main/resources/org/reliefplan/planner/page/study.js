// A study: a stress test, or a sweep or a frontier with charts whose points lead to their plans.
import { axis, chart, upright } from "./charts.js";
import { card, colours, el } from "./dom.js";
import { gridCharts } from "./grid-charts.js";
import { heading, translationNote } from "./heading.js";
import { planView } from "./plan.js";
import { stressView } from "./stress.js";
import { section, tabs } from "./tables.js";
import { label, number, said, t } from "./texts.js";

const MOST_PAIRS = 10;

const valueOf = ({ plan }, name) => plan.levels.find((level) => level.name === name)?.value ?? plan.measures[name];

function curves({ vary, points }, choose) {
  const names = [...new Set(points.flatMap(({ plan }) => [...plan.levels.map((level) => level.name), ...Object.keys(plan.measures)]))];
  return names.map((name) => {
    const bounds = points.map(({ plan }) => plan.levels.find((level) => level.name === name)?.bound);
    const open = bounds.some((bound, at) => bound != null && bound !== valueOf(points[at], name));
    return chart(
      `${label(name)} – ${label(vary)}`,
      {
        legend: { show: open, right: 0 },
        xAxis: { type: "category", name: label(vary), nameLocation: "middle", nameGap: 28, data: points.map((point) => point.label) },
        yAxis: upright(label(name), { scale: true }),
        series: [
          {
            name: t("Plan"),
            type: "line",
            symbol: "circle",
            symbolSize: 11,
            color: colours.blue,
            data: points.map((point) => valueOf(point, name)),
          },
          {
            name: t("Bound"),
            type: "line",
            symbol: "none",
            color: colours.orange,
            lineStyle: { type: "dashed" },
            data: open ? bounds : [],
          },
        ],
      },
      {
        height: 220,
        tip: (point) => [`${label(vary)} ${point.name}`, `${label(name)}: ${number(point.value)}`],
        onclick: (point) => choose(point.dataIndex),
      },
    );
  });
}

function pairs({ goals, points, given }, choose) {
  return goals
    .flatMap((x, at) => goals.slice(at + 1).map((y) => [x, y]))
    .slice(0, MOST_PAIRS)
    .map(([x, y]) =>
      chart(
        `${label(y)} – ${label(x)}`,
        {
          legend: { show: !!given, right: 0 },
          xAxis: axis(label(x), { scale: true }),
          yAxis: upright(label(y), { scale: true }),
          series: [
            {
              name: t("Efficient"),
              type: "scatter",
              symbolSize: 20,
              color: colours.blue,
              label: { show: true, color: "#fff", formatter: "{b}" },
              data: points.map((point) => ({ name: point.label, value: [point.plan.measures[x], point.plan.measures[y]] })),
            },
            {
              name: t("The given plan"),
              type: "scatter",
              symbol: "diamond",
              symbolSize: 22,
              color: colours.orange,
              data: given ? [[given[x], given[y]]] : [],
            },
          ],
        },
        {
          height: 300,
          tip: (point) => [
            point.seriesIndex ? t("The given plan") : `${t("Plan")} ${point.name}`,
            `${label(x)}: ${number(point.value[0])}`,
            `${label(y)}: ${number(point.value[1])}`,
          ],
          onclick: (point) => point.seriesIndex === 0 && choose(point.dataIndex),
        },
      ),
    );
}

/** `controlOf` gives what stands above a plan, by its place in the study. */
export function studyView(study, /** @type {(at: number) => HTMLElement} */ controlOf = undefined) {
  if (study.stress) return stressView(study.stress);
  const labels = study.points.map((point) =>
    study.vary ? `${label(study.vary)} ${point.label}` : study.goals ? `${t("Plan")} ${point.label}` : said(point.label),
  );
  const plans =
    labels.length > 0 &&
    tabs(labels, (at) => {
      const { plan } = study.points[at];
      return el(
        "div",
        {},
        plan.levels.length > 0 && controlOf && el("p.screen", {}, controlOf(at)),
        planView({ ...plan, map: study.maps[plan.map] }),
      );
    });
  const choose = (at) => {
    plans.choose(at);
    plans.scrollIntoView();
  };
  return [
    study.grid &&
      card(
        study.grid.names.length > 1 ? t("Heat maps") : t("Curves"),
        plans && el("p.muted.screen", {}, t("Click a point to see its plan.")),
        el("div.multiples", {}, gridCharts(study.grid, choose)),
      ),
    plans &&
      (study.vary || study.goals) &&
      card(
        study.vary ? t("Curves") : t("Pairs of goals"),
        el("p.muted.screen", {}, t("Click a point to see its plan.")),
        el("div.multiples", {}, (study.vary ? curves : pairs)(study, choose)),
      ),
    study.summary.length > 0 &&
      card(
        t("In figures"),
        study.summary.map((part) => section(part)),
      ),
    plans && [el("h2", {}, t("The plans")), plans],
  ];
}

export const studyPage = (study) => [heading(study.name, t("A study by reliefplan.")), studyView(study), translationNote()];
