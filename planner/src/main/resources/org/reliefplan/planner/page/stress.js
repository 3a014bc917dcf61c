// A stress test: its figures, how they spread over the draws, and a map of who goes short and which losses hurt.
import { axis, chart, upright } from "./charts.js";
import { card, colours, el, select } from "./dom.js";
import { MapFrame } from "./map-frame.js";
import { nameOf, siteNames } from "./names.js";
import { roadName } from "./plan-map.js";
import { courseOf, flowGroups, repairedRows, roadGroups, siteMarks } from "./scene.js";
import { section } from "./tables.js";
import { label, number, percent, t } from "./texts.js";

const CHANCES = [t("Never"), t("In up to 10% of draws"), t("In 10–25% of draws"), t("In 25–50% of draws"), t("In over half of the draws")];

const stepOf = (/** @type {number} */ chance) => [0, 0.1, 0.25, 0.5, 1].findIndex((most) => chance <= most);

/** @type {Record<string, Stroke>} */
const LOSSES = {
  vehicle: { label: t("Route of a vehicle whose loss hurts most"), color: colours.green, weight: 3, dash: [6, 6] },
  group: { label: t("Roads that are lost together"), color: colours.sky, weight: 9, opacity: 0.7 },
  road: { label: t("Road whose loss hurts most"), color: colours.purple, weight: 6 },
};

function stressMap({ plan, sites, losses, level, compares }) {
  const { map } = plan;
  const rows = new Map(map.links.map((link) => [link.row, link]));
  const found = new Map(sites.map((site) => [site.site, site]));
  const lossLines = (loss) => [
    t("Chance of its loss: {0}", percent(loss.chance)),
    t("If it alone is lost, {0} gets worse by {1}", label(level), number(loss.harm)),
  ];
  const siteLines = (index) => {
    const own = found.get(index);
    return [
      nameOf(map.sites[index]),
      own && t("Chance of going short: {0}", percent(own.short_chance)),
      own && compares && t("Chance of more unmet than planned: {0}", percent(own.worse_than_planned_chance)),
      own && t("Unmet on average: {0} of {1}", number(own.mean_unmet), number(own.mean_need)),
      ...losses.filter((loss) => loss.kind === "site" && loss.sites[0] === index).flatMap(lossLines),
    ];
  };
  const open = (item, place) =>
    item?.loss
      ? frame.popup(place, [item.loss.label, ...lossLines(item.loss)])
      : item?.link
        ? frame.popup(place, [roadName(map, item.link)])
        : map.sites[item?.index] && frame.popup(map.sites[item.index].at, siteLines(item.index));
  const shown = select({ "aria-label": t("Colour the sites by"), onchange: show }, [
    ["short_chance", t("Chance of going short")],
    ...(compares ? [["worse_than_planned_chance", t("Chance of more unmet than planned")]] : []),
  ]);
  const routes = select({ "aria-label": t("Vehicle"), onchange: show }, [
    ...losses.filter((loss) => loss.kind === "vehicle").map((loss) => [loss.label, loss.label]),
    ["", t("No vehicle")],
  ]);
  const frame = new MapFrame(map.geographic, open, shown, routes.options.length > 1 && routes);

  const coursesOf = (loss) =>
    loss.kind === "vehicle"
      ? loss.label === routes.value
        ? [loss.route.map((site) => map.sites[site].at)]
        : []
      : loss.rows.filter((row) => rows.has(row)).map((row) => courseOf(map, rows.get(row)));

  function show() {
    const flows = flowGroups(map, plan, rows).map(({ style, lines }) => ({
      style: { ...style, opacity: 0.3 },
      lines: lines.map((line) => ({ ...line, item: undefined })),
    }));
    const hurting = Object.entries(LOSSES).map(([kind, style]) => ({
      style,
      lines: losses.filter((loss) => loss.kind === kind).flatMap((loss) => coursesOf(loss).map((course) => ({ course, item: { loss } }))),
    }));
    const rings = losses.flatMap((loss) =>
      loss.sites.map((index) => ({
        at: map.sites[index].at,
        item: { index },
        rank: 0,
        look:
          loss.kind === "site"
            ? { role: "", radius: 15, fill: undefined, edge: colours.purple, weight: 3, label: t("Site whose loss hurts most") }
            : { role: "", radius: 12, fill: undefined, edge: colours.sky, weight: 3, label: t("Sites that are lost together") },
      })),
    );
    const marks = siteMarks(map, plan).map((mark) => {
      const step = stepOf(found.get(mark.item.index)?.[shown.value] ?? 0);
      return mark.look.role === "area"
        ? { ...mark, look: { ...mark.look, fill: colours.unmet[step], order: step, label: CHANCES[step] } }
        : mark;
    });
    frame.show([...roadGroups(map, repairedRows(map, plan)), ...flows, ...hurting.slice(1), hurting[0]], [...rings, ...marks]);
  }

  show();
  return frame.node;
}

function histogram({ name, least, most, counts }) {
  const width = (most - least) / counts.length;
  const all = counts.reduce((sum, count) => sum + count, 0);
  return chart(
    `${label(name)}: ${t("Share of the draws")}`,
    {
      xAxis: axis(label(name), { scale: true }),
      yAxis: upright(t("Share of the draws"), { axisLabel: { formatter: percent } }),
      series: [
        { type: "bar", barWidth: "90%", color: colours.blue, data: counts.map((count, at) => [least + (at + 0.5) * width, count / all]) },
      ],
    },
    { height: 220, tip: ({ value }) => [`${number(value[0] - width / 2)} – ${number(value[0] + width / 2)}`, percent(value[1])] },
  );
}

export function stressView(stress) {
  const names = siteNames(stress.plan.map.sites);
  const parts = (sections) => sections.map((part) => section(part, names));
  const varying = stress.spreads.filter(({ least, most }) => most > least);
  return [
    card(t("Will the plan survive?"), parts(stress.overview)),
    card(t("Map"), stressMap(stress)),
    stress.details.length > 0 && card(t("Who goes short, and what hurts most"), parts(stress.details)),
    varying.length > 0 && card(t("How the draws came out"), el("div.multiples", {}, varying.map(histogram))),
  ];
}
