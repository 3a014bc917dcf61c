// The charts of a plan.
import { colours, el, whenSized } from "./dom.js";
import { nameOf } from "./names.js";
import { label, language, moment, number, t } from "./texts.js";

const compact = (value) => value.toLocaleString(language, { notation: value < 1e4 ? "standard" : "compact", maximumSignificantDigits: 5 });

export const axis = (name, more = {}) => ({
  type: "value",
  name,
  nameLocation: "middle",
  nameGap: 28,
  axisLabel: { formatter: compact, hideOverlap: true },
  splitLine: { lineStyle: { color: "#edf1f4" } },
  ...more,
});
export const upright = (name, more = {}) => axis(name, { nameLocation: "end", nameGap: 12, nameTextStyle: { align: "left" }, ...more });

/** The tip gets a point and returns lines of text. */
export const chart = (title, option, { height = 260, tip = undefined, onclick = undefined } = {}) => {
  const node = el("div.chart", { role: "img", "aria-label": title, style: { height: `${height}px` } });
  let chart;
  const scalable = () => node.querySelector("svg")?.setAttribute("viewBox", `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  whenSized(
    node,
    () => {
      chart = echarts.init(node, null, { renderer: "svg" });
      chart.setOption({
        animation: false,
        textStyle: { color: colours.muted },
        grid: { left: 12, right: 24, top: 40, bottom: 30, containLabel: true },
        tooltip: {
          show: !!tip,
          confine: true,
          formatter: (point) =>
            el(
              "div",
              {},
              tip(point).map((line) => el("div", {}, line)),
            ),
        },
        ...option,
      });
      if (onclick) chart.on("click", onclick);
      scalable();
    },
    () => {
      chart.resize();
      scalable();
    },
  );
  return node;
};

export const steps = (name, data, color, type = "solid") => ({
  name,
  data,
  type: "line",
  step: "end",
  symbolSize: 5,
  showSymbol: data.length < 40,
  color,
  lineStyle: { width: 2.5, type },
});

export const goalChart = (goals) => {
  const kind = goals[0].kind;
  const good = (goal) => (goal.high ? goal.value >= goal.aim - 1e-6 : goal.value <= goal.aim * (1 + 1e-6) + 1e-6);
  const largest = (goal) => Math.max(goal.value, goal.aim) || 1;
  const caption = (goal) =>
    `${label(goal.goal)}: ${number(goal.value)}\n` +
    (kind === "ideal"
      ? t("ideal {0}", number(goal.aim))
      : `${goal.high ? t("at least {0}", number(goal.aim)) : t("at most {0}", number(goal.aim))}, ${good(goal) ? t("met") : t("missed")}`);
  return chart(
    goals.map(caption).join(". "),
    {
      legend: { right: 0, selectedMode: false },
      grid: { left: 14, right: 16, top: 28, bottom: 4, containLabel: true },
      xAxis: { show: false, max: 1.02 },
      yAxis: {
        type: "category",
        inverse: true,
        data: goals.map(caption),
        axisTick: { show: false },
        axisLabel: { color: colours.ink, lineHeight: 15 },
      },
      series: [
        {
          name: t("Plan"),
          type: "bar",
          barWidth: 14,
          color: colours.blue,
          data: goals.map((goal) => ({
            value: goal.value / largest(goal),
            itemStyle: { color: good(goal) || kind === "ideal" ? colours.blue : colours.orange },
          })),
        },
        {
          name: label(kind),
          type: "scatter",
          symbol: "rect",
          symbolSize: [3, 28],
          color: colours.ink,
          data: goals.map((goal) => goal.aim / largest(goal)),
        },
      ],
    },
    { height: 44 + 46 * goals.length },
  );
};

/** A level is drawn from when the levels before it took their last values: until then it measures other plans. */
export const progressChart = (progress, levels, at, seconds) => {
  const { name } = levels[at];
  const settled = progress.filter((row) =>
    levels.slice(0, at).every((level) => Math.abs(row[level.name] - level.value) <= 1e-6 * Math.max(1, level.value)),
  );
  const line = (column, last) => [
    ...settled.filter((row) => row[column] != null).map((row) => [row.seconds, row[column]]),
    ...(last == null ? [] : [[seconds, last]]),
  ];
  return chart(
    `${t("Plan and bound over the solve")}: ${label(name)}`,
    {
      legend: { right: 0 },
      xAxis: axis(t("seconds"), { min: 0 }),
      yAxis: upright(label(name), { scale: true }),
      series: [
        steps(t("Plan"), line(name, levels[at].value), colours.blue),
        steps(t("Bound"), line(`${name}_bound`, levels[at].bound), colours.orange, "dashed"),
      ],
    },
    { height: 230, tip: (point) => [`${point.seriesName}: ${number(point.value[1])}`, `${number(point.value[0])} s`] },
  );
};

/** Its ticks fall on round hours. */
const timeAxis = (last) => {
  const interval = [60, 180, 360, 720].find((step) => last <= 12 * step) ?? 1440 * Math.ceil(last / 1440 / 12);
  return axis("", { min: 0, max: interval * Math.ceil(last / interval), interval, axisLabel: { formatter: moment, hideOverlap: true } });
};
export const when = (clock, time) =>
  clock === "time" ? moment(time) : clock === "day" ? t("day {0}", number(time)) : t("minute {0}", number(time));

export const unmetChart = ({ unmet, clock }) =>
  chart(
    t("Unmet demand over time"),
    {
      xAxis: clock === "time" ? timeAxis(unmet.at(-1)[0]) : axis(label(clock), { minInterval: 1, min: unmet[0][0] }),
      yAxis: upright(label("unmet")),
      series: [{ ...steps(label("unmet"), unmet, colours.orange), areaStyle: { opacity: 0.12 } }],
    },
    { tip: (point) => [`${label("unmet")}: ${number(point.value[1])}`, when(clock, point.value[0])] },
  );

/** One bar for each drive with no halt and no change of load, and not one for each link of it. */
function joined(/** @type {Hop[]} */ hops) {
  const drives = [];
  for (const hop of hops) {
    const last = drives.at(-1);
    if (last?.vehicle === hop.vehicle && last.load === hop.load && Math.abs(last.arrive - hop.depart) < 1e-3)
      Object.assign(last, { to: hop.to, arrive: hop.arrive });
    else drives.push({ ...hop });
  }
  return drives;
}

export const ganttChart = (/** @type {Plan} */ { hops: all, clock, map }) => {
  const hops = joined(all);
  const vehicles = [...new Set(hops.map((hop) => hop.vehicle))].sort((a, b) => a.localeCompare(b, language, { numeric: true }));
  const rowOf = new Map(vehicles.map((vehicle, at) => [vehicle, at]));
  const bars = (name, color, loaded) => ({
    name,
    color,
    type: "custom",
    encode: { x: [1, 2], y: 0 },
    data: hops.filter((hop) => hop.load > 0 === loaded).map((hop) => ({ value: [rowOf.get(hop.vehicle), hop.depart, hop.arrive], hop })),
    renderItem: (_, api) => {
      const [start, y] = api.coord([api.value(1), api.value(0)]);
      const [end] = api.coord([api.value(2), api.value(0)]);
      const height = api.size([0, 1])[1] * (loaded ? 0.7 : 0.3);
      return { type: "rect", shape: { x: start, y: y - height / 2, width: Math.max(1, end - start - 1), height }, style: { fill: color } };
    },
  });
  return chart(
    t("The fleet over time"),
    {
      legend: { right: 0 },
      grid: { left: 14, right: 24, top: 30, bottom: 30, containLabel: true },
      xAxis:
        clock === "day"
          ? axis("", { minInterval: 1, axisLabel: { formatter: (day) => t("day {0}", day + 1) } })
          : clock === "time"
            ? timeAxis(hops.reduce((last, hop) => Math.max(last, hop.arrive), 0))
            : axis(label("minute"), { min: 0 }),
      yAxis: {
        type: "category",
        inverse: true,
        data: vehicles,
        axisTick: { show: false },
        axisLabel: { width: 130, overflow: "truncate" },
      },
      series: [bars(t("Loaded"), colours.blue, true), bars(t("Empty"), "#8794a0", false)],
    },
    {
      height: 90 + Math.min(620, 20 * vehicles.length),
      tip: ({ data: { hop } }) => [
        hop.vehicle,
        `${nameOf(map.sites[hop.from])} → ${nameOf(map.sites[hop.to])}`,
        [hop.depart, hop.arrive].map(clock === "time" ? moment : number).join(" – "),
        t("load {0}", number(hop.load)),
      ],
    },
  );
};
