// The map of an instance, with or without a plan on it.
import { siteLines } from "./decisions.js";
import { colours, el } from "./dom.js";
import { finder } from "./finder.js";
import { MapFrame } from "./map-frame.js";
import { nameOf } from "./names.js";
import { player } from "./player.js";
import { ROADS, courseOf, flowGroups, repairedRows, roadGroups, siteMarks } from "./scene.js";
import { number, t } from "./texts.js";

export const roadName = (/** @type {MapData} */ view, /** @type {Link} */ link) =>
  `${link.name ? `${link.name}: ` : ""}${nameOf(view.sites[link.from])} – ${nameOf(view.sites[link.to])}`;

/**
 * Its method `reveal` opens the details of a site, by its place in the list.
 *
 * @param {MapData} view
 * @param {Plan?} plan
 * @param {MapExtras} extras
 */
export function planMap(view, plan, { actions, onRows, groups = [], marks = [] } = {}) {
  const rows = new Map(view.links.map((link) => [link.row, link]));
  const repaired = repairedRows(view, plan);
  const sitesThat = (matter) =>
    view.sites.flatMap((site, index) =>
      Boolean(site.need || site.supply || site.candidate) === matter ? [[nameOf(site), { index }]] : [],
    );
  // Junctions are named after their streets, and would crowd the streets out.
  const entries = () => [...sitesThat(true), ...view.links.map((link) => [roadName(view, link), { link }]), ...sitesThat(false)];
  const flows = el("input", { type: "checkbox", checked: true, onchange: show });
  const frame = new MapFrame(
    view.geographic,
    open,
    finder(entries, reveal),
    plan?.flows.length + plan?.loads.length > 0 && el("label", {}, flows, " ", t("Flows")),
  );

  function show() {
    const roads = roadGroups(view, repaired);
    const moving = plan?.hops.length
      ? [
          { role: "", radius: 5, fill: colours.ink, edge: "#fff", label: t("Vehicle, loaded") },
          { role: "", radius: 5, fill: colours.sky, edge: "#fff", label: t("Vehicle, empty") },
        ]
      : [];
    frame.show(
      [...roads.slice(0, -1), ...(plan && flows.checked ? flowGroups(view, plan, rows) : []), roads.at(-1), ...groups],
      [...marks, ...siteMarks(view, plan)],
      moving,
    );
  }

  function roadLines(/** @type {Link} */ link) {
    const carried = (plan?.loads ?? []).filter(([row]) => row === link.row);
    return [
      roadName(view, link),
      ROADS[repaired.has(link.row) ? "repaired" : (link.state ?? "road")].label + (link.one_way ? `, ${t("one-way")}` : ""),
      ...carried.map(([, kind, amount]) =>
        kind === "people" ? t("{0} people go this way", number(amount)) : t("Carries {0} in all", number(amount)),
      ),
    ];
  }

  function open(item, place = undefined) {
    if (item?.link)
      return frame.popup(place ?? L.latLngBounds(courseOf(view, item.link)).getCenter(), roadLines(item.link), actions?.link(item.link));
    if (item?.flow) {
      const { from, to, amount } = item.flow;
      return frame.popup(place, [
        `${nameOf(view.sites[from])} → ${nameOf(view.sites[to])}`,
        view.expected ? t("Expected over the scenarios: {0}", number(amount)) : t("Carries {0} in all", number(amount)),
      ]);
    }
    const site = view.sites[item?.index];
    return site && frame.popup(site.at, siteLines(view, plan, item.index), onRows?.(site), actions?.site(site));
  }

  function reveal(item) {
    frame.pane.scrollIntoView({ block: "nearest" });
    const content = open(item);
    (content.querySelector("button") ?? content).focus({ preventScroll: true });
  }

  show();
  if (plan?.hops.length) frame.legend.before(player(frame, view, plan));
  return Object.assign(frame.node, { reveal: (/** @type {number} */ index) => reveal({ index }) });
}
