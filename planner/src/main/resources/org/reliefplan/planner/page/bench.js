// The summary of a benchmark.
(() => {
  const { el, card, number, words, chart, axis, upright, steps } = reliefplan;
  const COLOURS = ["#0b62a4", "#d55e00", "#00805c", "#a8568c", "#1c2733", "#56b4e9", "#e69f00", "#8794a0"];
  const DASHES = ["solid", "dashed", "dotted"];

  const line = (name, data, at) => ({ ...steps(name, data, COLOURS[at % COLOURS.length], DASHES[at % DASHES.length]), showSymbol: data.length < 8 });
  const frame = { legend: { top: 0 }, grid: { left: 12, right: 24, top: 80, bottom: 30, containLabel: true } };
  const tip = (point) => [point.seriesName, `${number(point.value[1])} at ${number(point.value[0])}`];

  const overTime = ({ name, level, curves, bounds }, contestants) =>
    chart(`Plan and bound over time on ${name}`, {
      ...frame,
      xAxis: axis("seconds", { min: 0 }),
      yAxis: upright(words(level), { scale: true }),
      series: [
        ...contestants.map((contestant, at) => line(contestant, curves[contestant] ?? [], at)),
        ...Object.entries(bounds).map(([contestant, data]) => ({
          ...line(`bound of ${contestant}`, data, contestants.indexOf(contestant)), lineStyle: { width: 1 } })),
      ],
    }, { height: 420, tip });

  const profile = (bench) =>
    chart("Performance profile", {
      ...frame,
      xAxis: axis("times the quickest contestant's time", { type: "log", logBase: 2, min: 1 }),
      yAxis: upright("Share of runs within 1% of the best known", { max: 1 }),
      series: bench.contestants.map((contestant, at) => line(contestant, bench.profile[contestant], at)),
    }, { height: 380, tip });

  reliefplan.benchPage = (bench) => [
    reliefplan.heading(bench.name, "A benchmark by reliefplan. Every plan has been through the checker."),
    card("Summary", reliefplan.dataTable(bench.summary, Infinity), el("p.muted", {}, bench.key)),
    bench.instances.length > 0 && card("Plan and bound over time, first seed",
      reliefplan.tabs(bench.instances.map((instance) => instance.name), (at) => overTime(bench.instances[at], bench.contestants))),
    card("Performance profile", profile(bench)),
    card("Every run", reliefplan.dataTable(bench.runs)),
    card("Method", reliefplan.plainTable([["What", "Value"], ...Object.entries(bench.method).map(([what, value]) => [words(what), String(value)])]),
      bench.report && el("p", {}, el("a", { href: bench.report }, "Timefold's own report"))),
  ];
})();
