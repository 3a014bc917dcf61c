// The map of a draft, on which sites are added and moved.
import { colours, el, select } from "page/dom.js";
import { finder } from "page/finder.js";
import { MapFrame } from "page/map-frame.js";
import { ROADS } from "page/scene.js";
import { label, t } from "page/texts.js";
import { button } from "./shell.js";

const MOST_JUNCTIONS_DRAWN = 300;
const MOST_LINKS_PER_SITE = 8;

/** @returns {Place?} */
const placeOf = (site) =>
  site && [site.lat, site.lon].every((value) => value !== undefined && Number.isFinite(Number(value))) && Math.abs(site.lat) <= 90
    ? [Number(site.lat), Number(site.lon)]
    : null;
const cellsOf = ({ lat, lng }) => ({ lat: Number(lat.toFixed(6)), lon: Number(L.Util.wrapNum(lng, [-180, 180], true).toFixed(6)) });
const bendsOf = (shape) =>
  String(shape ?? "")
    .split(";")
    .map((pair) => pair.trim().split(/\s+/).map(Number).reverse())
    .filter((pair) => pair.length === 2 && pair.every(Number.isFinite));

/**
 * Its method `refresh` draws the draft anew.
 *
 * @param {GridHost & { reveal: (table: string, row: number, column: string) => void, join: () => Promise<unknown> }} host
 * @param {string[]} roles that a new site can have
 */
export function draftMap(host, roles) {
  const sites = () => host.data.sites ?? [];
  const links = () => (host.data.links ?? []).map((link, row) => ({ link, row }));
  const linksAt = (site) => links().filter(({ link }) => [link.from, link.to].map(String).includes(String(site.id)));
  const adding = el(
    "button",
    { type: "button", "aria-pressed": "false", onclick: () => setAdding(adding.ariaPressed !== "true") },
    t("Add a site"),
  );
  const role = select(
    { "aria-label": t("Role of the new site") },
    roles.map((word) => [word, label(word)]),
  );
  const notice = el("p.muted", { role: "status" });
  const frame = new MapFrame(
    true,
    clicked,
    finder(
      () => sites().flatMap((site, row) => (placeOf(site) ? [[String(site.name ?? site.id), { row }]] : [])),
      (item) => choose(item.row).focus(),
    ),
    adding,
    roles.length > 0 && role,
  );
  let handle;

  function setAdding(on) {
    adding.ariaPressed = String(on);
    notice.textContent = on ? t("Click on the map where the new site is.") : "";
  }

  function clicked(item, place) {
    handle?.remove();
    if (adding.ariaPressed === "true") {
      const taken = new Set(sites().map((site) => String(site.id)));
      let count = 1;
      while (taken.has(`site${count}`)) count++;
      host.edit([
        { table: "sites", row: sites().length, cells: { id: `site${count}`, ...cellsOf(place), ...(role.value && { role: role.value }) } },
      ]);
      setAdding(false);
      choose(sites().length - 1);
    } else if (item?.link) {
      frame.popup(
        place,
        [[item.link.name, `${item.link.from} – ${item.link.to}`].filter(Boolean).join(": ")],
        el("button", { onclick: () => host.reveal("links", item.row, "from") }, t("Go to its row")),
      );
    } else if (item) choose(item.row);
  }

  /** Gives the site a handle by which it can be dragged. */
  function choose(/** @type {number} */ row) {
    const site = sites()[row];
    const own = linksAt(site);
    handle?.remove();
    handle = L.marker(placeOf(site), {
      draggable: true,
      icon: L.divIcon({ className: "handle", iconSize: [26, 26] }),
      title: t("Drag to move it"),
    })
      .addTo(frame.map)
      .on("dragend", () => {
        host.edit([{ table: "sites", row: sites().indexOf(site), cells: cellsOf(handle.getLatLng()) }]);
        notice.textContent = own.some(({ link }) => link.km !== undefined)
          ? t("Its links keep the lengths that the table gives them.")
          : "";
        choose(sites().indexOf(site));
      });
    const joinAgain = async () => (host.edit(own.map((each) => ({ table: "links", row: each.row, remove: true }))), host.join());
    return frame.popup(
      placeOf(site),
      [String(site.name ?? site.id), t("Drag the ring to move it.")],
      el("button", { onclick: () => host.reveal("sites", sites().indexOf(site), "name") }, t("Go to its row")),
      links().length > 1 &&
        own.length < 2 &&
        links().length <= MOST_LINKS_PER_SITE * sites().length &&
        button(t("Join it to the nearest road"), joinAgain),
    );
  }

  function refresh() {
    const places = new Map(sites().map((site) => [String(site.id), placeOf(site)]));
    const drawn =
      links().length > MOST_LINKS_PER_SITE * sites().length
        ? []
        : links().filter(({ link }) => places.get(String(link.from)) && places.get(String(link.to)));
    const group = (style, closed) => ({
      style,
      lines: drawn
        .filter(({ link }) => (link.closed === true) === closed)
        .map((item) => ({
          item,
          course: [places.get(String(item.link.from)), ...bendsOf(item.link.shape), places.get(String(item.link.to))],
        })),
    });
    const used = new Set(["demand", "supply", "fleet"].flatMap((table) => host.data[table] ?? []).map((row) => String(row.site)));
    frame.show(
      [group(ROADS.road, false), group(ROADS.closed, true)],
      sites().flatMap((site, row) => {
        const matters = site.role || used.has(String(site.id)) || /^site\d+$/.test(site.id);
        const look = {
          role: String(site.role ?? ""),
          radius: matters ? 5.5 : 2.5,
          fill: site.role && site.role !== "area" ? colours.blue : "#fff",
          label: site.role ? label(String(site.role)) : t("Site"),
        };
        return placeOf(site) && (matters || sites().length <= MOST_JUNCTIONS_DRAWN)
          ? [{ at: placeOf(site), look, item: { row }, name: matters ? String(site.name ?? site.id) : undefined, rank: 0 }]
          : [];
      }),
    );
  }

  refresh();
  frame.node.append(notice);
  return Object.assign(frame.node, { refresh });
}
