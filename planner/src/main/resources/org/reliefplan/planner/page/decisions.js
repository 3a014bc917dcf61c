// What a plan decides at a site, in words.
import { nameOf } from "./names.js";
import { capital, label, moment, number, percent, said, some, t } from "./texts.js";

/** The rows of one of the plan's tables that are about the site, each as an object. With no site, all its rows. */
function rowsAt(/** @type {Plan} */ plan, name, id = undefined) {
  const { columns, rows } = plan.tables.find((table) => table.name === name) ?? { columns: [], rows: [] };
  const at = columns.indexOf("site");
  return rows
    .filter((row) => id === undefined || row[at] === id)
    .map((row) => Object.fromEntries(columns.map((column, place) => [column, row[place]])));
}

/** A drop names either its site or its stop. */
function dropsAt(/** @type {Plan} */ plan, id) {
  const key = (row) => JSON.stringify([row.vehicle, row.number, row.stop]);
  const stops = new Set(rowsAt(plan, "stops", id).map(key));
  return rowsAt(plan, "drops").filter((drop) => drop.site === id || stops.has(key(drop)));
}

function goods(/** @type {Plan} */ plan, rows) {
  const sums = new Map();
  for (const { item = "", amount } of rows) sums.set(item, (sums.get(item) ?? 0) + amount);
  return [...sums]
    .map(([item, amount]) => [number(amount), plan.items[item]?.unit, plan.items[item]?.name || item].filter(Boolean).join(" "))
    .join(", ");
}

function journeys(/** @type {Plan} */ plan, index, end, other) {
  // Where goods are handed on from link to link, a junction's neighbours say nothing.
  const flows = plan.hops.length > 0 ? [] : plan.flows.filter((flow) => flow[end] === index && flow[other] !== index);
  return [...new Set(flows.map((flow) => flow.kind))].map((kind) => {
    const own = flows.filter((flow) => flow.kind === kind).sort((a, b) => b.amount - a.amount);
    const values = [
      number(own.reduce((sum, flow) => sum + flow.amount, 0)),
      some([...new Set(own.map((flow) => nameOf(plan.map.sites[flow[other]])))], 3),
    ];
    if (plan.model.startsWith("centres")) return end === "from" ? t("Serves {0} from {1}", ...values) : t("{0} collect at {1}", ...values);
    if (kind === "people") return end === "from" ? t("{0} people leave for {1}", ...values) : t("{0} people arrive from {1}", ...values);
    return end === "from" ? t("Sends {0} to {1}", ...values) : t("Gets {0} from {1}", ...values);
  });
}

function planned(/** @type {Plan} */ plan, /** @type {Site} */ site, index) {
  const short = plan.shortfalls.filter((row) => row.site === index);
  const unmet = short.reduce((sum, row) => sum + row.amount, 0);
  const [stock, handed, size] = [
    rowsAt(plan, "stock", site.id),
    [...rowsAt(plan, "deliveries", site.id), ...dropsAt(plan, site.id)],
    rowsAt(plan, "openings", site.id)[0]?.size,
  ];
  const calls = rowsAt(plan, "stops", site.id).map((stop) => `${stop.vehicle} #${stop.number}, ${moment(stop.start)}`);
  return [
    site.candidate && (plan.open.includes(index) ? (size ? t("Opens, in the size {0}", size) : t("Opens")) : t("Does not open")),
    stock.length > 0 && t("Holds {0}", goods(plan, stock)),
    handed.length > 0 && t("Receives {0}", goods(plan, handed)),
    calls.length > 0 && t("Stops here: {0}", some(calls, 3)),
    ...journeys(plan, index, "to", "from"),
    ...journeys(plan, index, "from", "to"),
    site.need && (unmet > 0 ? t("Unmet: {0} ({1})", number(unmet), percent(unmet / site.need)) : t("All of its need is met")),
    ...new Set(short.map((row) => capital(said(row.reason)))),
  ];
}

/** The first line is its name. */
export function siteLines(/** @type {MapData} */ view, /** @type {Plan?} */ plan, /** @type {number} */ index) {
  const site = view.sites[index];
  return [
    nameOf(site),
    site.role && label(site.role),
    site.flooded && t("Under water"),
    site.supply && t("Supply: {0}", number(site.supply)),
    site.need && (view.expected ? t("Expected need: {0}", number(site.need)) : t("Need: {0}", number(site.need))),
    ...(plan ? planned(plan, site, index) : []),
    site.guessed && t("It has no coordinates, so its place here is a guess"),
  ];
}
