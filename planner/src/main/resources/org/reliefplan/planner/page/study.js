// A sweep or a frontier: charts whose points lead to their plans.
(() => {
  const { el, card, number, words, colours, chart, axis, upright } = reliefplan;
  const MOST_PAIRS = 10;

  const valueOf = ({ plan }, name) => plan.levels.find((level) => level.name === name)?.value ?? plan.measures[name];

  function curves({ vary, points }, choose) {
    const names = [...new Set(points.flatMap(({ plan }) => [...plan.levels.map((level) => level.name), ...Object.keys(plan.measures)]))];
    return names.map((name) => {
      const bounds = points.map(({ plan }) => plan.levels.find((level) => level.name === name)?.bound);
      const open = bounds.some((bound, at) => bound != null && bound !== valueOf(points[at], name));
      return chart(`${words(name)} by ${vary}`, {
        legend: { show: open, right: 0 },
        xAxis: { type: "category", name: vary, nameLocation: "middle", nameGap: 28, data: points.map((point) => point.label) },
        yAxis: upright(words(name), { scale: true }),
        series: [
          { name: "Plan", type: "line", symbol: "circle", symbolSize: 11, color: colours.blue, data: points.map((point) => valueOf(point, name)) },
          { name: "Bound", type: "line", symbol: "none", color: colours.orange, lineStyle: { type: "dashed" }, data: open ? bounds : [] },
        ],
      }, { height: 220, tip: (point) => [`${vary} ${point.name}`, `${words(name)}: ${number(point.value)}`], onclick: (point) => choose(point.dataIndex) });
    });
  }

  function pairs({ goals, points, given }, choose) {
    return goals.flatMap((x, at) => goals.slice(at + 1).map((y) => [x, y])).slice(0, MOST_PAIRS).map(([x, y]) =>
      chart(`${words(y)} against ${words(x)}`, {
        legend: { show: !!given, right: 0 },
        xAxis: axis(words(x), { scale: true }),
        yAxis: upright(words(y), { scale: true }),
        series: [
          { name: "Efficient", type: "scatter", symbolSize: 20, color: colours.blue, label: { show: true, color: "#fff", formatter: "{b}" },
            data: points.map((point) => ({ name: point.label, value: [point.plan.measures[x], point.plan.measures[y]] })) },
          { name: "Given", type: "scatter", symbol: "diamond", symbolSize: 22, color: colours.orange, data: given ? [[given[x], given[y]]] : [] },
        ],
      }, {
        height: 300,
        tip: (point) => [point.seriesIndex ? "The given plan" : `Plan ${point.name}`, `${words(x)}: ${number(point.value[0])}`, `${words(y)}: ${number(point.value[1])}`],
        onclick: (point) => point.seriesIndex === 0 && choose(point.dataIndex),
      }));
  }

  reliefplan.studyPage = (study) => {
    const labels = study.points.map((point) => (study.vary ? `${study.vary} ${point.label}` : `Plan ${point.label}`));
    const plans = labels.length > 0 && reliefplan.tabs(labels, (at) => {
      const { plan } = study.points[at];
      return reliefplan.plan({ ...plan, map: study.maps[plan.map] });
    });
    const choose = (at) => {
      plans.choose(at);
      plans.scrollIntoView();
    };
    return [
      reliefplan.heading(study.name, `${labels.length} plans by reliefplan. Click a point to see its plan.`),
      plans && card(study.vary ? "Curves" : "Pairs of goals", el("div.multiples", {}, (study.vary ? curves : pairs)(study, choose))),
      card("In figures", study.summary.map(reliefplan.section)),
      plans && [el("h2", {}, "The plans"), plans],
    ];
  };
})();
