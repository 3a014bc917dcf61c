// What the map of an instance or a plan shows.
import { colours } from "./dom.js";
import { nameOf } from "./names.js";
import { label, t } from "./texts.js";

/** @type {Record<string, Stroke>} */
export const ROADS = {
  road: { label: t("Road"), color: colours.road, weight: 1.3 },
  barred: { label: t("Closed to some vehicles"), color: colours.amber, weight: 2 },
  flooded: { label: t("Flooded road"), color: colours.sky, weight: 3, dash: [7, 5] },
  damaged: { label: t("Damaged, not repaired"), color: colours.purple, weight: 2.5, dash: [5, 6] },
  closed: { label: t("Closed road"), color: colours.ink, weight: 2.5, dash: [2, 5] },
  repaired: { label: t("Road to repair"), color: colours.green, weight: 6 },
};

/** @type {Record<string, Stroke>} */
const FLOWS = {
  aid: { label: t("Aid, wider for more"), color: colours.blue, weight: 4 },
  people: { label: t("People, wider for more"), color: colours.blue, weight: 4 },
  kits: { label: t("Kits, wider for more"), color: colours.green, weight: 4, dash: [4, 6] },
};

const SHARES = [t("Need met"), t("Up to 25% unmet"), t("25–50% unmet"), t("50–75% unmet"), t("Over 75% unmet")];
const CROWD = 150;

export const pairOf = (/** @type {{ from: number, to: number }} */ { from, to }) => `${Math.min(from, to)} ${Math.max(from, to)}`;

export const courseOf = (/** @type {MapData} */ view, /** @type {Link} */ link) => [
  view.sites[link.from].at,
  ...(link.bends ?? []),
  view.sites[link.to].at,
];

/** The rows of the links that the plan repairs. */
export function repairedRows(/** @type {MapData} */ view, /** @type {Plan?} */ plan) {
  const repairs = plan?.repairs ?? [];
  const pairs = new Set(repairs.filter((repair) => !repair.row).map(pairOf));
  return new Set([
    ...repairs.map((repair) => repair.row).filter(Boolean),
    ...view.links.filter((link) => link.state === "damaged" && pairs.has(pairOf(link))).map((link) => link.row),
  ]);
}

export function unmetBySite(/** @type {Plan?} */ plan) {
  const sums = new Map();
  for (const { site, amount } of plan?.shortfalls ?? []) sums.set(site, (sums.get(site) ?? 0) + amount);
  return sums;
}

/** @returns {Group[]} */
export function roadGroups(/** @type {MapData} */ view, /** @type {Set<number>} */ repaired) {
  const groups = Object.fromEntries(Object.entries(ROADS).map(([state, style]) => [state, { style, lines: [] }]));
  for (const link of view.links)
    groups[repaired.has(link.row) ? "repaired" : (link.state ?? "road")].lines.push({ course: courseOf(view, link), item: { link } });
  return Object.values(groups);
}

/**
 * A line for each road that is used, and a straight one for each journey that takes no road. The more there are, the thinner they get.
 *
 * @returns {Group[]}
 */
export function flowGroups(/** @type {MapData} */ view, /** @type {Plan} */ plan, /** @type {Map<number, Link>} */ rows) {
  return Object.entries(FLOWS).flatMap(([kind, style]) => {
    const onRoads = plan.loads
      .filter((load) => load[1] === kind && rows.has(load[0]))
      .map(([row, , amount]) => ({ course: courseOf(view, rows.get(row)), amount, item: undefined }));
    const straight = plan.flows
      .filter((flow) => flow.straight && flow.kind === kind && flow.from !== flow.to)
      .map((flow) => ({ course: [view.sites[flow.from].at, view.sites[flow.to].at], amount: flow.amount, item: { flow } }));
    const most = [...onRoads, ...straight].reduce((largest, line) => Math.max(largest, line.amount), 0);
    const group = (lines, widest, opacity) => ({
      style: { ...style, opacity },
      lines: lines
        .map((line) => ({ ...line, weight: Math.round(2 + (2 * widest * line.amount) / most) / 2 }))
        .sort((a, b) => a.weight - b.weight),
    });
    const many = straight.length > CROWD / 3;
    return [group(straight, many ? 1.5 : 7, many ? 0.25 : 0.6), group(onRoads, onRoads.length > CROWD ? 4.5 : 8, 0.85)];
  });
}

/** @returns {Look?} */
function lookOf(/** @type {Site} */ site, open, planned, crowded) {
  const role =
    site.candidate && !/^(centre|shelter|meeting|depot|warehouse|hub)$/.test(site.role)
      ? "temporary"
      : site.candidate || /^(depot|warehouse|source)$/.test(site.role)
        ? site.role
        : site.supply
          ? "depot"
          : "";
  const shut = site.candidate && !open;
  if (!role || (shut && site.need && crowded)) return null;
  const name = role === "temporary" ? t("Temporary site") : label(role);
  return {
    role,
    radius: (shut ? 4.5 : 7) - (crowded ? 1 : 0),
    fill: site.flooded ? colours.sky : shut ? "#fff" : site.candidate ? colours.blue : colours.ink,
    edge: shut ? colours.muted : "#fff",
    label: site.flooded
      ? t("{0}, under water", name)
      : !site.candidate || !planned
        ? name
        : open
          ? t("{0}, open", name)
          : t("{0}, not opened", name),
  };
}

const layerOf = (/** @type {Mark} */ { look, rank }) => (look.role === "junction" ? 0 : look.role !== "area" && rank >= 3 ? 2 : 1);

/** @returns {Mark[]} */
export function siteMarks(/** @type {MapData} */ view, /** @type {Plan?} */ plan) {
  const [open, unmet] = [new Set(plan?.open), unmetBySite(plan)];
  const crowded = view.sites.filter((site) => site.need || site.candidate).length > CROWD / 2;
  const most = view.sites.reduce((largest, site) => Math.max(largest, site.need ?? 0), 0);
  return view.sites
    .flatMap((site, index) => {
      const share = (unmet.get(index) ?? 0) / site.need;
      const step = share < 1e-6 ? 0 : Math.min(4, Math.ceil(share * 4 - 1e-9));
      const own = lookOf(site, open.has(index), Boolean(plan), crowded);
      /** @type {Look[]} */
      const looks = [
        site.need && {
          role: "area",
          radius: (crowded ? 2.5 : 5) + (crowded ? 4 : 8) * Math.sqrt(site.need / most),
          fill: colours.unmet[step],
          order: step,
          label: plan ? SHARES[step] : t("Need, larger for more"),
        },
        own,
        !site.need && !own && view.sites.length <= CROWD && { role: "junction", radius: 1.5, fill: colours.muted, edge: colours.muted },
      ].filter(Boolean);
      const rank = open.has(index) || (own && !site.candidate) ? 3 : site.need ? 1 + site.need / most : own ? 0.5 : 0;
      // A bare number from a map's database tells a reader nothing.
      const named = !/^(\d{7,}|j\d+)$/.test(site.id) || rank > 0;
      return looks.map((look, at) => ({ at: site.at, look, item: { index }, rank, name: at === 0 && named ? nameOf(site) : undefined }));
    })
    .sort((a, b) => layerOf(a) - layerOf(b));
}
