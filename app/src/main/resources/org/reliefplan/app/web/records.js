// What really happened, and the new plan that follows from it.
import { card, el, select } from "page/dom.js";
import { nameOf } from "page/names.js";
import { roadName } from "page/plan-map.js";
import { recall, remember } from "page/preferences.js";
import { clock, label, moment, number, t } from "page/texts.js";
import { post } from "./api.js";
import { figure } from "./figure.js";
import { action, field, go } from "./shell.js";
import { dayOf } from "./timeline.js";

/** Each event with the cells that it needs. */
const EVENTS = {
  drop: [t("A drop differed or was missed"), "vehicle", "site", "item", "amount"],
  breakdown: [t("A vehicle broke down"), "vehicle"],
  position: [t("A vehicle is somewhere else"), "vehicle", "site"],
  road_lost: [t("A road was lost"), "road"],
  need: [t("A need rose or fell"), "site", "item", "amount"],
};

/** A day and a time of day, read as minutes from the midnight that starts day 1. */
function timeFields(name, text, minute) {
  const day = el("input", { type: "number", name: `${name}_day`, min: 1, required: true });
  const time = el("input", { type: "time", name: `${name}_time`, required: true });
  const set = (at) => ((day.value = dayOf(at) + 1), (time.value = clock(at)));
  set(minute);
  return { set, nodes: [field(text, day), field(t("Time"), time)], read: () => 1440 * (day.value - 1) + time.valueAsNumber / 60_000 };
}

/** Its method `prepare` fills the form in for a stop. */
export function recordsCard(
  /** @type {Run} */ run,
  /** @type {Instance} */ instance,
  /** @type {Plan} */ { map, items },
  /** @type {Vehicle[]} */ vehicles,
) {
  const key = `records.${run.id}`;
  const records = JSON.parse(recall(key) ?? "[]");
  const names = new Map(map.sites.map((site) => [site.id, nameOf(site)]));
  const inputs = {
    vehicle: select(
      { name: "vehicle" },
      vehicles.map((vehicle, at) => [at, vehicle.label]),
    ),
    site: select(
      { name: "site" },
      map.sites.filter((site) => site.need || site.supply || map.sites.length < 500).map((site) => [site.id, nameOf(site)]),
    ),
    item: select(
      { name: "item" },
      Object.entries(items).map(([id, { name }]) => [id, name || id]),
    ),
    amount: figure({ name: "amount" }, 0),
    road: el("input", { name: "road", list: "roads", autocomplete: "off", oninput: offerRoads }),
  };
  const roads = el("datalist", { id: "roads" });
  const labels = Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, field(label(name), input)]));
  const event = select(
    { name: "event", onchange: showFields },
    Object.entries(EVENTS).map(([word, [text]]) => [word, text]),
  );
  const starts = vehicles.flatMap(({ stops }) => stops.slice(0, 1).map((stop) => stop.start));
  const start = Math.ceil(run.now ?? (starts.length > 0 ? Math.min(...starts) : 0));
  const [when, now, list] = [timeFields("when", t("Day"), start), timeFields("now", t("It is now day"), start), el("ul.pending")];
  const needs = (name) => EVENTS[event.value].includes(name) && (name !== "item" || inputs.item.length > 0);

  function offerRoads() {
    const typed = inputs.road.value.toLowerCase();
    roads.replaceChildren(
      ...map.links
        .map((link) => roadName(map, link))
        .filter((name) => name.toLowerCase().includes(typed))
        .slice(0, 30)
        .map((value) => el("option", { value })),
    );
  }

  function showFields() {
    Object.entries(labels).forEach(([name, node]) => (node.hidden = !needs(name)));
  }

  const inWords = (row) =>
    [
      typeof row.minute === "number" ? moment(row.minute) : row.minute,
      EVENTS[row.event]?.[0],
      row.vehicle && [row.vehicle, row.number].filter(Boolean).join(" #"),
      [row.site, row.from, row.to]
        .filter(Boolean)
        .map((id) => names.get(String(id)))
        .join(" – "),
      row.amount !== undefined && `${number(Number(row.amount))} ${row.item ?? ""}`,
    ]
      .filter(Boolean)
      .join(", ");

  function showList() {
    remember(key, records.length > 0 ? JSON.stringify(records) : "");
    list.replaceChildren(
      ...instance.records.map((row) => el("li.muted", {}, inWords(row))),
      ...records.map((row, at) =>
        el("li", {}, `${inWords(row)} `, el("button", { type: "button", onclick: () => (records.splice(at, 1), showList()) }, t("Undo"))),
      ),
    );
  }

  function add() {
    const [vehicle, link] = [
      vehicles[inputs.vehicle.value],
      needs("road") && map.links.find((each) => roadName(map, each) === inputs.road.value),
    ];
    if (needs("road") && !link) throw { error: t("Type a part of the road's name, and choose it from the list.") };
    if (needs("amount") && typeof inputs.amount.read() !== "number") throw { error: t("The amount must be a number.") };
    records.push({
      event: event.value,
      minute: when.read(),
      ...(needs("vehicle") && { vehicle: vehicle.vehicle, number: vehicle.number }),
      ...(needs("site") && { site: inputs.site.value }),
      ...(needs("item") && { item: inputs.item.value }),
      ...(needs("amount") && { amount: inputs.amount.read() }),
      ...(link && { from: map.sites[link.from].id, to: map.sites[link.to].id }),
    });
    now.set(Math.max(now.read(), when.read()));
    showList();
  }

  async function replan() {
    if (records.some((row) => row.minute > now.read())) throw { error: t("A record lies after now, and would not count.") };
    const changed = records.length === 0 ? instance : await post(`instances/${instance.id}/changes`, { records });
    const next = await post("runs", {
      instance: changed.id,
      earlier: run.id,
      now: now.read(),
      method: run.method,
      time_limit: run.time_limit,
      note: [t("Replanned on {0}", moment(now.read())), ...records.map(inWords)].join("; "),
    });
    go(`run/${next.id}`);
  }

  function prepare(/** @type {Vehicle} */ vehicle, /** @type {Stop} */ stop) {
    [event.value, inputs.vehicle.value, inputs.site.value, inputs.item.value] = [
      "drop",
      vehicles.indexOf(vehicle),
      stop.site,
      stop.drops[0].item,
    ];
    when.set(Math.ceil(stop.start));
    showFields();
    inputs.amount.querySelector("input").focus();
  }

  showFields();
  showList();
  return Object.assign(
    card(
      t("Record what happened, and replan"),
      el("p.muted", {}, t("Whatever you do not record is taken to have gone as planned.")),
      el(
        "form.fields.record",
        { onsubmit: action(add) },
        field(t("What happened"), event),
        when.nodes,
        Object.values(labels),
        roads,
        el("button", {}, t("Record it")),
      ),
      list,
      el("form.fields", { onsubmit: action(replan) }, now.nodes, el("button.primary", {}, t("Replan from now"))),
    ),
    { prepare },
  );
}
