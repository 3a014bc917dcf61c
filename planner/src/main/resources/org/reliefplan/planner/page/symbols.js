// A shape for each role, the same on the map and in its legend.
import { el } from "./dom.js";

const ring = (count, radius) =>
  Array.from({ length: count }, (_, at) => [
    radius(at) * Math.sin((2 * Math.PI * at) / count),
    -radius(at) * Math.cos((2 * Math.PI * at) / count),
  ]);

/** Corners around the middle, for a radius of 1. Any other role is a circle. */
const SHAPES = {
  centre: [
    [-0.9, -0.9],
    [0.9, -0.9],
    [0.9, 0.9],
    [-0.9, 0.9],
  ],
  shelter: [
    [0, -1.25],
    [1.1, -0.2],
    [0.8, -0.2],
    [0.8, 0.95],
    [-0.8, 0.95],
    [-0.8, -0.2],
    [-1.1, -0.2],
  ],
  meeting: ring(3, () => 1.25),
  depot: ring(4, () => 1.25),
  warehouse: [
    [-1.25, 0.8],
    [-1.25, -0.2],
    [-0.7, -0.85],
    [0.7, -0.85],
    [1.25, -0.2],
    [1.25, 0.8],
  ],
  hub: ring(10, (at) => (at % 2 ? 0.65 : 1.4)),
  source: ring(3, () => -1.3),
  temporary: ring(6, () => 1.1),
};

export function drawSymbol(
  /** @type {CanvasRenderingContext2D} */ pen,
  x,
  y,
  /** @type {Look} */ { role, radius, fill, edge = "#1c2733", weight = 1 },
) {
  pen.beginPath();
  if (Object.hasOwn(SHAPES, role)) for (const [east, south] of SHAPES[role]) pen.lineTo(x + radius * east, y + radius * south);
  else pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.closePath();
  Object.assign(pen, { fillStyle: fill ?? "transparent", strokeStyle: edge, lineWidth: weight });
  pen.fill();
  pen.stroke();
}

export function symbolSwatch(/** @type {Look} */ look) {
  const canvas = el("canvas.swatch", { width: 40, height: 40, "data-role": look.role });
  const pen = canvas.getContext("2d");
  pen.scale(2, 2);
  drawSymbol(pen, 10, 10, { ...look, radius: 6.5 });
  return canvas;
}

export const lineSwatch = (/** @type {Stroke} */ { color, weight, dash }) =>
  el("i.line", { style: { borderTop: `${Math.max(2, weight)}px ${dash ? (dash[0] < 3 ? "dotted" : "dashed") : "solid"} ${color}` } });
