// Draws lines and symbols on one canvas. A Leaflet object for each would be too slow for 50,000 links.
import { colours } from "./dom.js";
import { drawSymbol } from "./symbols.js";

const MARGIN = 0.15;
const REACH_OF_A_CLICK = 7;
const LINES_IN_A_PATH = 128;

/** With more lines in view they are drawn one pixel wide, which a canvas does many times faster. */
const MOST_WIDE_LINES = 4000;

/** With more in view, the sites in need are dots. */
const MOST_SYMBOLS = 5000;
const DOT = 5;

export class Drawing {
  /** @param {L.Map} map */
  constructor(map) {
    this.map = map;
    this.canvas = map.getPanes().overlayPane.appendChild(document.createElement("canvas"));
    this.canvas.style.position = "absolute";
    /** @type {{ style: Stroke, lines: { points: number[], box: number[], item: any, weight: number }[] }[]} */
    this.groups = [];
    /** @type {(Mark & { x: number, y: number })[]} */
    this.marks = [];
    map.on("moveend resize", () => this.draw());
  }

  /** Later ones lie on top. What has an `item` answers clicks. */
  set(/** @type {Group[]} */ groups, /** @type {Mark[]} */ marks) {
    const project = ([lat, lng]) => this.map.options.crs.latLngToPoint(L.latLng(lat, lng), 0);
    this.groups = groups.map(({ style, lines }) => ({
      style,
      lines: lines.map(({ course, item, weight }) => {
        const points = [];
        const box = [Infinity, Infinity, -Infinity, -Infinity];
        for (const place of course) {
          const { x, y } = project(place);
          points.push(x, y);
          box[0] = Math.min(box[0], x);
          box[1] = Math.min(box[1], y);
          box[2] = Math.max(box[2], x);
          box[3] = Math.max(box[3], y);
        }
        return { points, box, item, weight };
      }),
    }));
    this.marks = marks.map((mark) => ({ ...mark, ...project(mark.at) }));
    this.draw();
  }

  get scale() {
    return this.map.getZoomScale(this.map.getZoom(), 0);
  }

  draw() {
    const { scale, canvas } = this;
    const size = this.map
      .getSize()
      .multiplyBy(1 + 2 * MARGIN)
      .round();
    const corner = this.map.containerPointToLayerPoint(this.map.getSize().multiplyBy(-MARGIN)).round();
    const origin = corner.add(this.map.getPixelOrigin());
    const sharpness = Math.min(2, devicePixelRatio);
    L.DomUtil.setPosition(canvas, corner);
    Object.assign(canvas, { width: size.x * sharpness, height: size.y * sharpness });
    Object.assign(canvas.style, { width: `${size.x}px`, height: `${size.y}px` });
    const pen = canvas.getContext("2d");
    pen.scale(sharpness, sharpness);
    const view = [origin.x, origin.y, origin.x + size.x, origin.y + size.y].map((edge) => edge / scale);
    for (const { style, lines } of this.groups) {
      const seen = lines.filter(({ box }) => box[2] >= view[0] && box[3] >= view[1] && box[0] <= view[2] && box[1] <= view[3]);
      const crowded = seen.length > MOST_WIDE_LINES;
      Object.assign(pen, {
        strokeStyle: style.color,
        globalAlpha: style.opacity ?? 1,
        lineJoin: crowded ? "bevel" : "round",
        lineCap: style.dash || crowded ? "butt" : "round",
      });
      pen.setLineDash(crowded ? [] : (style.dash ?? []));
      seen.forEach(({ points, weight }, at) => {
        if (at % LINES_IN_A_PATH === 0 || weight !== seen[at - 1].weight) {
          if (at > 0) pen.stroke();
          pen.beginPath();
          pen.lineWidth = weight ?? (crowded ? 1 / sharpness : style.weight);
        }
        pen.moveTo(points[0] * scale - origin.x, points[1] * scale - origin.y);
        for (let each = 2; each < points.length; each += 2)
          pen.lineTo(points[each] * scale - origin.x, points[each + 1] * scale - origin.y);
      });
      if (seen.length > 0) pen.stroke();
    }
    pen.globalAlpha = 1;
    pen.setLineDash([]);
    const seen = this.marks.filter(({ x, y }) => x >= view[0] && y >= view[1] && x <= view[2] && y <= view[3]);
    const dots = new Map();
    for (const { x, y, look } of seen) {
      if (seen.length > MOST_SYMBOLS && look.role === "area") {
        // Of the sites that share a dot, the worst served shows.
        const cell = Math.floor((y * scale - origin.y) / DOT) * size.x + Math.floor((x * scale - origin.x) / DOT);
        if (dots.get(cell) >= (look.order ?? 0)) continue;
        dots.set(cell, look.order ?? 0);
        pen.fillStyle = look.order ? look.fill : colours.road;
        pen.fillRect((cell % size.x) * DOT, Math.floor(cell / size.x) * DOT, DOT - 1, DOT - 1);
      } else {
        drawSymbol(pen, x * scale - origin.x, y * scale - origin.y, look);
      }
    }
  }

  /** The item of the symbol at a place, or else of the nearest line. */
  itemAt(/** @type {L.LatLng} */ place) {
    const { scale } = this;
    const point = this.map.options.crs.latLngToPoint(place, 0);
    let least = REACH_OF_A_CLICK / 2;
    let found;
    for (const { x, y, look, item } of this.marks) {
      const beyond = Math.max(0, Math.hypot(x - point.x, y - point.y) * scale - look.radius);
      if (item && beyond <= least) [least, found] = [beyond, item];
    }
    if (found) return found;
    least = REACH_OF_A_CLICK / scale;
    for (const { lines } of this.groups) {
      for (const { points, box, item } of lines) {
        if (!item || point.x < box[0] - least || point.x > box[2] + least || point.y < box[1] - least || point.y > box[3] + least) continue;
        for (let at = 2; at < points.length; at += 2) {
          const distance = L.LineUtil.pointToSegmentDistance(
            point,
            L.point(points[at - 2], points[at - 1]),
            L.point(points[at], points[at + 1]),
          );
          if (distance <= least) [least, found] = [distance, item];
        }
      }
    }
    return found;
  }
}
