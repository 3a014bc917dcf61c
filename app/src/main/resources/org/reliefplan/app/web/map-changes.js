// What a planner marks on the map between two solves: roads to close, and pins.
import { el } from "page/dom.js";
import { nameOf } from "page/names.js";
import { roadName } from "page/plan-map.js";
import { recall, remember } from "page/preferences.js";
import { pairOf } from "page/scene.js";
import { t } from "page/texts.js";

/** A road may be several rows: one for each direction, or parallel ones. */
export const rowsOfRoad = (/** @type {Link[]} */ links, /** @type {Link} */ link) =>
  links.filter((other) => pairOf(other) === pairOf(link));

export class MapChanges {
  /** They are kept under the `key` until they are solved, so a reload loses none. */
  constructor(/** @type {Instance} */ instance, /** @type {MapData} */ view, /** @type {string} */ key) {
    this.instance = instance;
    this.view = view;
    this.key = `changes.${key}`;
    /** @type {Map<string, any>} */
    this.changes = new Map(JSON.parse(recall(this.key) ?? "[]"));
    this.list = el("ul.pending", { "aria-live": "polite" });
    this.show();
  }

  show() {
    remember(this.key, this.changes.size > 0 ? JSON.stringify([...this.changes]) : "");
    this.list.replaceChildren(
      ...[...this.changes].map(([key, { text }]) =>
        el("li", {}, `${text} `, el("button", { type: "button", onclick: () => (this.changes.delete(key), this.show()) }, t("Undo"))),
      ),
    );
  }

  /**
   * The buttons for one thing, under a line that says how it stands. A later change to it takes the earlier one's place.
   *
   * @param {any[][]} offers each a button's label, the change in words, and the change
   */
  offer(/** @type {string} */ key, standing, offers) {
    const node = el("div");
    const draw = () => {
      const noted = this.changes.get(key);
      const choose = (text, change) => () => {
        if (change) this.changes.set(key, { text, ...change });
        else this.changes.delete(key);
        this.show();
        draw();
        node.querySelector("button").focus();
      };
      // The buttons are replaced during their own click, which Leaflet would then take for one on the map.
      const control = (text, work) => el("button", { onclick: (event) => (event.stopPropagation(), work()) }, text);
      node.replaceChildren(
        el("p.state", {}, noted ? `✓ ${t("Noted: {0}. Now solve.", noted.text)}` : standing),
        ...offers.filter(([, text]) => text !== noted?.text).map(([name, text, change]) => control(name, choose(text, change))),
        ...(noted ? [control(t("Undo"), choose())] : []),
      );
    };
    draw();
    return node;
  }

  site(/** @type {Site} */ site) {
    if (!site.candidate) return null;
    const name = nameOf(site);
    const pinned = this.instance.pins.find((row) => String(row.site) === site.id && row.decision === "opening")?.pin;
    const pin = (word) => ({ pin: { pin: word, decision: "opening", site: site.id } });
    return this.offer(
      `site ${site.id}`,
      pinned && (pinned === "force" ? t("Pinned: it must open.") : t("Pinned: it must not open.")),
      [
        site.role !== "hub" && pinned !== "force" && [t("Must open"), t("{0} must open", name), pin("force")],
        pinned !== "forbid" && [t("Must not open"), t("{0} must not open", name), pin("forbid")],
        pinned && [t("Remove its pin"), t("{0} is free again", name), pin("")],
      ].filter(Boolean),
    );
  }

  link(/** @type {Link} */ link) {
    const name = roadName(this.view, link);
    const road = rowsOfRoad(this.view.links, link);
    const rows = road.map(({ row }) => row);
    const repair = (word) => ({
      pin: { pin: word, decision: "repair", from: this.view.sites[link.from].id, to: this.view.sites[link.to].id },
    });
    return this.offer(
      `road ${pairOf(link)}`,
      "",
      [
        road.some(({ state }) => state !== "closed") && [t("Close this road"), t("Close {0}", name), { rows, closed: true }],
        road.some(({ state }) => state === "closed") && [t("Reopen this road"), t("Reopen {0}", name), { rows, closed: false }],
        link.state === "damaged" && [t("Must repair"), t("Repair {0}", name), repair("force")],
        link.state === "damaged" && [t("Must not repair"), t("Do not repair {0}", name), repair("forbid")],
      ].filter(Boolean),
    );
  }

  /** As the server takes them, and in words. */
  get request() {
    const all = [...this.changes.values()];
    return {
      notes: all.map(({ text }) => text),
      pins: all.filter(({ pin }) => pin).map(({ pin }) => pin),
      closed: Object.fromEntries(all.flatMap(({ rows = [], closed }) => rows.map((row) => [row, closed]))),
    };
  }

  clear() {
    this.changes.clear();
    this.show();
  }
}
