// Each vehicle's day as a line of stops. A stop with drops can be dragged to another vehicle.
import { el } from "page/dom.js";
import { capital, clock, moment, t } from "page/texts.js";

const DAY = 1440;
const LEAST_DRAG = 6;

export const dayOf = (/** @type {number} */ minute) => Math.floor(minute / DAY);

/** The whole hours around all that happens on a day. */
export function hoursOf(/** @type {Vehicle[]} */ vehicles, /** @type {number} */ day) {
  const times = vehicles
    .flatMap(({ stops }) => stops.flatMap(({ start, depart }) => [start, depart]))
    .filter((minute) => dayOf(minute) === day)
    .sort((a, b) => a - b);
  const from = 60 * Math.floor((times[0] ?? day * DAY) / 60);
  return { from, to: Math.max(from + 60, 60 * Math.ceil((times.at(-1) ?? 0) / 60)) };
}

export const taskOf = (/** @type {Stop} */ { drops, loads }) =>
  [
    drops.length > 0 && t("Drop {0}", drops.map(({ words }) => words).join(", ")),
    loads.length > 0 && t("Load {0}", loads.map(({ words }) => words).join(", ")),
  ]
    .filter(Boolean)
    .join(". ");

/** A rule that the checker found broken, with clock times for its minutes, and without the codes in front. */
export const brokenRule = (/** @type {string} */ rule) =>
  capital(
    rule
      .replace(/^[^:]*, minute [\d.]+: /, "")
      .replace(/\b(?:at minute|(?<=(?:over|closes|opens) )at) (\d+(?:\.\d+)?)/g, (_, minute) => `on ${moment(Number(minute))}`),
  );

/** Pointer events serve a mouse and a finger alike, which the browser's own dragging does not. */
function makeDraggable(/** @type {HTMLElement} */ chip, /** @type {(lane: any) => void} */ onDrop) {
  chip.addEventListener("pointerdown", (down) => {
    const done = new AbortController();
    let lane;
    chip.setPointerCapture(down.pointerId);
    chip.addEventListener(
      "pointermove",
      ({ clientX, clientY }) => {
        if (!lane && Math.hypot(clientX - down.clientX, clientY - down.clientY) < LEAST_DRAG) return;
        chip.style.translate = `${clientX - down.clientX}px ${clientY - down.clientY}px`;
        lane?.classList.remove("over");
        lane = document.elementsFromPoint(clientX, clientY).find((node) => node.matches(".lane.vehicle"));
        lane?.classList.add("over");
      },
      { signal: done.signal },
    );
    chip.addEventListener(
      "lostpointercapture",
      () => {
        done.abort();
        chip.style.translate = "";
        lane?.classList.remove("over");
        if (lane && !lane.contains(chip)) onDrop(lane);
      },
      { signal: done.signal },
    );
  });
}

/** @param {{ onChoose: (vehicle: Vehicle, stop: Stop) => void, onMove: (vehicle: Vehicle, stop: Stop, to: Vehicle) => void }} listeners */
export function timeline(/** @type {Vehicle[]} */ vehicles, /** @type {number} */ day, listeners) {
  const { onChoose, onMove } = listeners;
  const { from, to } = hoursOf(vehicles, day);
  const share = (minute) => (100 * (Math.max(from, Math.min(to, minute)) - from)) / (to - from);
  const chip = (vehicle, stop) => {
    const text = `${clock(stop.start)} ${stop.name}. ${taskOf(stop)}`;
    const node = el(
      stop.drops.length ? "button.stop.drops" : stop.loads.length ? "button.stop.loads" : "button.stop",
      { title: text, "aria-label": text, style: { left: `${share(stop.start)}%` }, onclick: () => onChoose(vehicle, stop) },
      stop.stop,
    );
    if (stop.drops.length > 0) makeDraggable(node, (lane) => onMove(vehicle, stop, lane.vehicle));
    return node;
  };
  const drive = (before, stop) =>
    share(stop.arrive) > share(before.depart) &&
    (dayOf(stop.arrive) === day || dayOf(before.depart) === day) &&
    el("i.drive", { style: { left: `${share(before.depart)}%`, width: `${share(stop.arrive) - share(before.depart)}%` } });
  const lane = (/** @type {Vehicle} */ vehicle) =>
    Object.assign(
      el(
        "div.lane.vehicle",
        { role: "group", "aria-label": vehicle.label },
        el("span.who", {}, vehicle.label),
        el(
          "div.track",
          {},
          vehicle.stops.slice(1).map((stop, at) => drive(vehicle.stops[at], stop)),
          vehicle.stops.filter((stop) => dayOf(stop.start) === day).map((stop) => chip(vehicle, stop)),
        ),
      ),
      { vehicle },
    );
  const step = 60 * Math.ceil((to - from) / 60 / 12);
  const ticks = Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, at) => from + at * step);
  const busiest = vehicles.reduce((most, { stops }) => Math.max(most, stops.filter((stop) => dayOf(stop.start) === day).length), 0);
  return el(
    "div.scroll",
    {},
    el(
      "div.timeline",
      { style: { minWidth: `${Math.max(680, 160 + 45 * busiest)}px` } },
      el(
        "div.lane",
        { "aria-hidden": "true" },
        el("span.who"),
        el(
          "div.track",
          {},
          ticks.map((minute) => el("small.hour", { style: { left: `${share(minute)}%` } }, clock(minute))),
        ),
      ),
      vehicles.map(lane),
    ),
  );
}
