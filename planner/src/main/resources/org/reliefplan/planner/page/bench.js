// The summary of a benchmark.
import { axis, chart, steps, upright } from "./charts.js";
import { dataTable } from "./data-table.js";
import { card, el } from "./dom.js";
import { heading } from "./heading.js";
import { plainTable, tabs } from "./tables.js";
import { label, number, t } from "./texts.js";

const COLOURS = ["#0b62a4", "#d55e00", "#00805c", "#a8568c", "#1c2733", "#56b4e9", "#e69f00", "#8794a0"];
const DASHES = ["solid", "dashed", "dotted"];

const line = (name, data, at) => ({
  ...steps(name, data, COLOURS[at % COLOURS.length], DASHES[at % DASHES.length]),
  showSymbol: data.length < 8,
});
const frame = { legend: { top: 0 }, grid: { left: 12, right: 24, top: 80, bottom: 30, containLabel: true } };
const tip = (point) => [point.seriesName, `${number(point.value[1])}, ${number(point.value[0])}`];

const overTime = ({ name, level, curves, bounds }, contestants) =>
  chart(
    `${t("Plan and bound over the solve")}: ${name}`,
    {
      ...frame,
      xAxis: axis(t("seconds"), { min: 0 }),
      yAxis: upright(label(level), { scale: true }),
      series: [
        ...contestants.map((contestant, at) => line(contestant, curves[contestant] ?? [], at)),
        ...Object.entries(bounds).map(([contestant, data]) => ({
          ...line(`${t("Bound")}: ${contestant}`, data, contestants.indexOf(contestant)),
          lineStyle: { width: 1 },
        })),
      ],
    },
    { height: 420, tip },
  );

const profile = (bench) =>
  chart(
    t("Performance profile"),
    {
      ...frame,
      xAxis: axis(t("times the quickest contestant's time"), { type: "log", logBase: 2, min: 1 }),
      yAxis: upright(t("Share of runs within 1% of the best known"), { max: 1 }),
      series: bench.contestants.map((contestant, at) => line(contestant, bench.profile[contestant], at)),
    },
    { height: 380, tip },
  );

export const benchPage = (bench) => [
  heading(bench.name, t("A benchmark by reliefplan. Every plan has been through the checker.")),
  card(t("Summary"), dataTable(bench.summary, {}, Infinity), el("p.muted", {}, bench.key)),
  bench.instances.length > 0 &&
    card(
      t("Plan and bound over time, first seed"),
      tabs(
        bench.instances.map((instance) => instance.name),
        (at) => overTime(bench.instances[at], bench.contestants),
      ),
    ),
  card(t("Performance profile"), profile(bench)),
  card(t("Every run"), dataTable(bench.runs)),
  card(
    t("Method"),
    plainTable([["What", "Value"], ...Object.entries(bench.method).map(([what, value]) => [label(what), String(value)])]),
    bench.report && el("p", {}, el("a", { href: bench.report }, t("Timefold's own report"))),
  ),
];
