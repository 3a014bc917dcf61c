// Names on the map. A name is shown whole, with nothing over it, or not at all.
import { el } from "./dom.js";

const MOST_LABELS = 60;
const FEW_LABELS = 5;
const MOST_TRIED = 400;
const HEIGHT = 14;

/** The marks that have a `name`, with the highest `rank` first. */
export const ranked = (/** @type {Mark[]} */ marks) => marks.filter((mark) => mark.name).sort((a, b) => b.rank - a.rank);

/** The marks are tried in their order, which `ranked` gives. */
export function drawLabels(/** @type {L.Map} */ map, /** @type {L.LayerGroup} */ layer, /** @type {Mark[]} */ marks) {
  const size = map.getSize();
  const bounds = map.getBounds();
  const pen = document.createElement("canvas").getContext("2d");
  pen.font = `11.5px ${getComputedStyle(map.getContainer()).fontFamily}`;
  const seen = [];
  for (let at = 0; at < marks.length && seen.length < MOST_TRIED; at++) if (bounds.contains(marks[at].at)) seen.push(marks[at]);
  const tried = seen.map((mark) => ({ mark, ...map.latLngToContainerPoint(mark.at) }));
  // On a crowded map only the weightiest symbols are kept clear.
  const taken = tried
    .slice(0, MOST_LABELS)
    .map(({ mark, x, y }) => L.bounds([x - mark.look.radius, y - mark.look.radius], [x + mark.look.radius, y + mark.look.radius]));
  layer.clearLayers();
  for (const { mark, x, y } of tried) {
    const width = Math.ceil(pen.measureText(mark.name).width) + 2;
    const clear = 1.3 * mark.look.radius + 3;
    const box = [
      [x + clear, y - HEIGHT / 2],
      [x - clear - width, y - HEIGHT / 2],
      [x - width / 2, y - clear - HEIGHT],
      [x - width / 2, y + clear],
    ]
      .map(([left, top]) => L.bounds([left, top], [left + width, top + HEIGHT]))
      .find((each) => L.bounds([0, 0], size).contains(each) && !taken.some((other) => other.overlaps(each)));
    if (box && layer.getLayers().length < (seen.length <= MOST_LABELS ? MOST_LABELS : mark.rank >= 3 ? MOST_LABELS / 4 : FEW_LABELS)) {
      taken.push(box);
      const icon = L.divIcon({
        className: "label",
        html: el("span", {}, mark.name),
        iconSize: [width, HEIGHT],
        iconAnchor: [x - box.min.x, y - box.min.y],
      });
      layer.addLayer(L.marker(mark.at, { icon, interactive: false, keyboard: false }));
    }
  }
}
