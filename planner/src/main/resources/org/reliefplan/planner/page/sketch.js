// What an import or a flood did: its account beside a map.
import { card, colours, el } from "./dom.js";
import { finder } from "./finder.js";
import { heading, translationNote } from "./heading.js";
import { MapFrame } from "./map-frame.js";
import { decoded } from "./polylines.js";
import { ROADS } from "./scene.js";
import { section } from "./tables.js";
import { capital, label, number, said, t } from "./texts.js";

/**
 * In the order in which they are drawn.
 *
 * @type {Record<string, Stroke>}
 */
const LOOKS = {
  road: { ...ROADS.road, color: "#8b98a5" },
  trap: { label: t("One-way road with no way back"), color: colours.amber, weight: 2.5 },
  apart: { label: t("Road that does not meet the others"), color: colours.purple, weight: 2.5 },
  slow: { label: t("Slowed by damage"), color: colours.purple, weight: 2 },
  barred: ROADS.barred,
  flooded: { ...ROADS.flooded, dash: undefined },
  closed: { ...ROADS.closed, dash: undefined },
  approach: { label: t("Link to the road"), color: colours.green, weight: 1.5 },
  far: { label: t("Long link to the road"), color: colours.orange, weight: 1.5, dash: [5, 4] },
};

export function sketchMap(/** @type {Sketch} */ { strokes, spots }) {
  const open = (spot) =>
    spot &&
    frame.popup(spot.at, [
      spot.name,
      label(spot.role),
      spot.people && t("{0} people", number(spot.people)),
      ...spot.details.map(said),
      capital(said(spot.trouble)),
    ]);
  const frame = new MapFrame(
    true,
    open,
    finder(
      () => spots.map((spot) => [spot.name, spot]),
      (spot) => open(spot).focus(),
    ),
  );
  const most = spots.reduce((largest, spot) => Math.max(largest, spot.people), 1);
  frame.show(
    Object.entries(LOOKS).map(([look, style]) => ({
      style,
      lines: strokes
        .filter((own) => own.look === look)
        .flatMap((own) => decoded(own.lines))
        .map((course) => ({ course })),
    })),
    spots.map((spot) => ({
      at: spot.at,
      item: spot,
      name: spot.people ? undefined : spot.name,
      rank: 0,
      look: {
        role: spot.role,
        radius: spot.people ? 2.5 + 5 * Math.sqrt(spot.people / most) : 6,
        fill: spot.trouble ? colours.orange : spot.role === "area" ? "#fff" : colours.blue,
        label: spot.trouble ? t("Cut off or under water") : spot.role === "area" ? t("People, larger for more") : label(spot.role),
      },
    })),
  );
  return frame.node;
}

export const sketchPage = (/** @type {Sketch} */ view) => [
  heading(view.name, t("Made from map files by reliefplan, for the model {0}.", view.model)),
  el(
    "div.top",
    {},
    card(
      t("What was done"),
      view.account.map((part) => section(part)),
    ),
    card(t("Map"), sketchMap(view)),
  ),
  translationNote(),
];
