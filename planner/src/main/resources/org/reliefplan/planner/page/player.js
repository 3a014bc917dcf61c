// The slider that plays the vehicles' moves on a map.
import { when } from "./charts.js";
import { colours, el } from "./dom.js";
import { courseOf, pairOf } from "./scene.js";
import { capital, number, t } from "./texts.js";

const SECONDS_TO_PLAY = 20;
const STEPS = 400;

function along(course, share) {
  const lengths = course.slice(1).map((point, at) => Math.hypot(point[0] - course[at][0], point[1] - course[at][1]));
  let left = share * lengths.reduce((sum, length) => sum + length, 0);
  let at = 0;
  while (at < lengths.length - 1 && left > lengths[at]) left -= lengths[at++];
  const part = lengths[at] ? left / lengths[at] : 0;
  return course[at].map((start, axis) => start + part * (course[at + 1][axis] - start));
}

export function player(
  /** @type {import("./map-frame.js").MapFrame} */ frame,
  /** @type {MapData} */ view,
  /** @type {Plan} */ { hops, clock },
) {
  const end = hops.reduce((last, hop) => Math.max(last, hop.arrive), 0);
  const vehicles = L.layerGroup();
  const slider = el("input", { type: "range", min: 0, max: STEPS, value: 0, "aria-label": t("Time"), oninput: show });
  const reading = el("output", {}, t("Play, or drag, to see the vehicles move"));
  const button = el("button", { onclick: () => (timer ? pause() : play()) }, t("Play"));
  let timer = 0;
  let links;

  function courseOfHop(hop) {
    links ??= new Map(
      view.links.flatMap((link) => [
        [pairOf(link), link],
        [String(link.row), link],
      ]),
    );
    const link = !hop.straight && links.get(hop.link ? String(hop.link) : pairOf(hop));
    return !link
      ? [view.sites[hop.from].at, view.sites[hop.to].at]
      : link.from === hop.from
        ? courseOf(view, link)
        : courseOf(view, link).reverse();
  }

  function show() {
    const time = (end * slider.value) / STEPS;
    const moving = hops.filter((hop) => hop.depart <= time && time < hop.arrive);
    vehicles.addTo(frame.map).clearLayers();
    for (const hop of moving) {
      const [first, last] = hop.part ?? [0, 1];
      const share = first + ((last - first) * (time - hop.depart)) / (hop.arrive - hop.depart);
      L.circleMarker(along(courseOfHop(hop), share), {
        pane: "markerPane",
        radius: 6,
        color: "#fff",
        weight: 2,
        fillOpacity: 1,
        fillColor: hop.load > 0 ? colours.ink : colours.sky,
      })
        .bindTooltip(() => el("span", {}, `${hop.vehicle}, ${t("load {0}", number(hop.load))}`))
        .addTo(vehicles);
    }
    reading.textContent = t(
      "{0}: {1} under way",
      capital(when(clock, clock === "day" ? Math.min(Math.ceil(end), Math.floor(time) + 1) : Math.round(time))),
      moving.length,
    );
    slider.setAttribute("aria-valuetext", reading.textContent);
  }

  function play() {
    if (Number(slider.value) === STEPS) slider.value = 0;
    button.textContent = t("Pause");
    timer = window.setInterval(
      () => {
        slider.stepUp();
        show();
        if (Number(slider.value) === STEPS || !slider.isConnected) pause();
      },
      (1000 * SECONDS_TO_PLAY) / STEPS,
    );
  }

  function pause() {
    clearInterval(timer);
    timer = 0;
    button.textContent = t("Play");
  }

  return el("div.bar.player.screen", {}, button, slider, reading);
}
