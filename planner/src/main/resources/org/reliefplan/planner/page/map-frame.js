// What every map has: its drawing, labels, legend and background, and a view that stays as it is on paper.
import { el, whenSized, whileShown } from "./dom.js";
import { Drawing } from "./drawing.js";
import { drawLabels, ranked } from "./labels.js";
import { lineSwatch, symbolSwatch } from "./symbols.js";
import { t } from "./texts.js";
import { tileControls } from "./tiles.js";

/** In pixels: what an A4 or a letter page has between its margins. */
const PAPER_WIDTH = 680;

export class MapFrame {
  /**
   * @param {boolean} geographic
   * @param {(item: any, place: L.LatLng) => void} onClick gets no item for a click on nothing
   */
  constructor(geographic, onClick, ...controls) {
    this.scene = { groups: [], marks: [] };
    this.pane = el("div.map", { role: "region", "aria-label": geographic ? t("Map") : t("Network diagram") });
    this.legend = el("ul.legend", { "aria-label": t("Legend") });
    this.node = el(
      "div.frame",
      {},
      el(
        "div.bar.screen",
        {},
        controls,
        geographic
          ? tileControls(() => this.map)
          : el("span.muted", {}, t("The sites have no coordinates, so this shows how they connect, not where they are.")),
      ),
      this.pane,
      this.legend,
    );
    whenSized(
      this.pane,
      () => this.start(geographic, onClick),
      () => !this.pane.style.zoom && this.map.invalidateSize({ animate: false }),
    );
    whileShown(this.pane, "beforeprint", () => {
      const { offsetWidth, offsetHeight } = this.pane;
      if (offsetWidth > 0 && !this.pane.style.zoom)
        Object.assign(this.pane.style, {
          width: `${offsetWidth}px`,
          height: `${offsetHeight}px`,
          zoom: String(Math.min(1, PAPER_WIDTH / offsetWidth)),
        });
    });
    whileShown(this.pane, "afterprint", () => Object.assign(this.pane.style, { width: "", height: "", zoom: "" }));
  }

  start(geographic, onClick) {
    this.map = L.map(this.pane, {
      crs: geographic ? L.CRS.EPSG3857 : L.CRS.Simple,
      trackResize: false,
      zoomSnap: 0.1,
      minZoom: geographic ? 0 : -12,
      maxZoom: 19,
      scrollWheelZoom: false,
      zoomAnimation: false,
      fadeAnimation: false,
      center: [0, 0],
      zoom: 1,
    });
    this.map.attributionControl.setPrefix("Leaflet");
    this.map.on("focus", () => this.map.scrollWheelZoom.enable()).on("blur", () => this.map.scrollWheelZoom.disable());
    if (geographic) L.control.scale({ imperial: false }).addTo(this.map);
    this.fit();
    this.drawing = new Drawing(this.map);
    this.labels = L.layerGroup().addTo(this.map);
    this.map.on("click", ({ latlng }) => onClick(this.drawing.itemAt(latlng), latlng));
    this.map.on("moveend", () => drawLabels(this.map, this.labels, this.named));
    this.show(this.scene.groups, this.scene.marks);
  }

  fit() {
    const bounds = L.latLngBounds(this.scene.marks.map((mark) => mark.at));
    for (const { lines } of this.scene.groups) for (const { course } of lines) for (const place of course) bounds.extend(place);
    if (bounds.isValid()) this.map?.fitBounds(bounds, { padding: [36, 28], maxZoom: 17, animate: false });
  }

  /** Styles and looks that have a `label` go into the legend. */
  show(/** @type {Group[]} */ groups, /** @type {Mark[]} */ marks, /** @type {Look[]} */ moreLooks = []) {
    this.scene = { groups, marks };
    this.moreLooks = moreLooks.length > 0 ? moreLooks : (this.moreLooks ?? []);
    if (!this.map) return;
    this.drawing.set(groups, marks);
    this.named = ranked(marks);
    drawLabels(this.map, this.labels, this.named);
    const styles = new Map(groups.filter(({ style, lines }) => style.label && lines.length > 0).map(({ style }) => [style.label, style]));
    const looks = new Map(
      [...marks.map(({ look }) => look), ...this.moreLooks].filter((look) => look.label).map((look) => [look.label, look]),
    );
    this.legend.replaceChildren(
      ...[...styles].map(([text, style]) => el("li", {}, lineSwatch(style), text)),
      ...[...looks].sort(([, a], [, b]) => (a.order ?? 9) - (b.order ?? 9)).map(([text, look]) => el("li", {}, symbolSwatch(look), text)),
    );
  }

  /** The first of the lines is its title. */
  popup(/** @type {L.LatLngExpression} */ place, /** @type {any[]} */ [title, ...lines], ...more) {
    const content = el(
      "div.details",
      { tabindex: -1 },
      el("strong", {}, title),
      lines.filter(Boolean).map((line) => el("div", {}, line)),
      more,
    );
    if (!this.map.getBounds().contains(place)) this.map.panTo(place, { animate: false });
    L.popup({ maxHeight: 280 }).setLatLng(place).setContent(content).openOn(this.map);
    return content;
  }
}
