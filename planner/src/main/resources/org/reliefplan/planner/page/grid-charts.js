// A sweep with two things varied, as heat maps, or with repeats, as curves with their range.
import { chart, upright } from "./charts.js";
import { colours } from "./dom.js";
import { label, number, t } from "./texts.js";

const MOST_LABELLED_CELLS = 64;

const named = (/** @type {string} */ name) => name.split(".").map(label).join(": ");

const category = (name, data, more = {}) => ({ type: "category", name: named(name), nameLocation: "middle", nameGap: 28, data, ...more });

/** A point's figure is its mean, standard deviation, least and most, or empty. */
const figureLines = (grid, name, [mean, deviation, least, most], at) =>
  mean == null
    ? [grid.statuses[at]]
    : [
        `${label(name)}: ${number(mean)}`,
        grid.repeats > 1 && t("Standard deviation {0}, from {1} to {2}", number(deviation), number(least), number(most)),
      ].filter(Boolean);

function heatMap(grid, { name, points }, choose) {
  const [down, across] = grid.values;
  const means = points.flatMap((point) => point.slice(0, 1));
  const [least, most] = [Math.min(...means), Math.max(...means)];
  const cells = points.map(([mean], at) => ({
    value: [at % across.length, Math.floor(at / across.length), mean ?? least],
    itemStyle: { borderColor: "#fff", borderWidth: 1, ...(mean == null && { color: colours.rule }) },
    label: {
      show: mean == null || points.length <= MOST_LABELLED_CELLS,
      color: mean > (least + most) / 2 ? "#fff" : colours.ink,
      formatter: () => (mean == null ? grid.statuses[at] : number(mean)),
    },
  }));
  return chart(
    `${label(name)} – ${grid.names.map(named).join(", ")}`,
    {
      title: { text: label(name), textStyle: { fontSize: 14, color: colours.ink } },
      grid: { left: 36, right: 12, top: 36, bottom: 30, containLabel: true },
      xAxis: category(grid.names[1], across),
      yAxis: category(grid.names[0], down, { inverse: true, nameGap: 46 }),
      visualMap: {
        min: least,
        max: most > least ? most : least + 1,
        show: most > least,
        orient: "horizontal",
        right: 4,
        top: 0,
        itemWidth: 10,
        itemHeight: 70,
        text: [number(most), number(least)],
        inRange: { color: ["#eef5fb", colours.blue] },
      },
      series: [{ type: "heatmap", data: cells }],
    },
    {
      height: Math.min(480, 130 + 36 * down.length),
      tip: ({ dataIndex, value }) => [
        `${named(grid.names[0])} ${down[value[1]]}, ${named(grid.names[1])} ${across[value[0]]}`,
        ...figureLines(grid, name, points[dataIndex], dataIndex),
      ],
      onclick: ({ dataIndex }) => choose(dataIndex),
    },
  );
}

function curve(grid, { name, points }, choose) {
  const line = (part, more) => ({ type: "line", data: points.map((point) => point[part] ?? null), ...more });
  const edge = { name: t("Least and most"), symbol: "none", color: colours.sky, lineStyle: { type: "dashed" } };
  return chart(
    `${label(name)} – ${named(grid.names[0])}`,
    {
      legend: { right: 0 },
      xAxis: category(grid.names[0], grid.values[0]),
      yAxis: upright(label(name), { scale: true }),
      series: [line(0, { name: t("Mean"), symbol: "circle", symbolSize: 11, color: colours.blue }), line(2, edge), line(3, edge)],
    },
    {
      height: 220,
      tip: ({ dataIndex }) => figureLines(grid, name, points[dataIndex], dataIndex),
      onclick: ({ dataIndex }) => choose(dataIndex),
    },
  );
}

/** `choose` gets the place of a point's plan among those on the page. */
export const gridCharts = (grid, /** @type {(at: number) => void} */ choose) =>
  grid.figures
    .filter(({ points }) => points.some((point) => point.length > 0))
    .map((figure) =>
      (grid.names.length > 1 ? heatMap : curve)(grid, figure, (point) => grid.plans.includes(point) && choose(grid.plans.indexOf(point))),
    );
