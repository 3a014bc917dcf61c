// The dispatcher's screen for a plan of delivery.
import { card, el, select } from "page/dom.js";
import { tabs } from "page/tables.js";
import { moment, t } from "page/texts.js";
import { get, post } from "./api.js";
import { levelLine } from "./compare.js";
import { levelChanges } from "./differences.js";
import { recordsCard } from "./records.js";
import { button, go, header, replace, showAlert } from "./shell.js";
import { brokenRule, dayOf, taskOf, timeline } from "./timeline.js";

const MOST_RULES_SHOWN = 5;

export async function dispatchScreen(/** @type {string} */ id) {
  const [run, { vehicles }, plan] = await Promise.all([get(`runs/${id}`), get(`runs/${id}/stops`), get(`runs/${id}/view`)]);
  const records = recordsCard(run, await get(`instances/${run.instance}`), plan, vehicles);
  const [chosen, answer] = [el("div.chosen"), el("div.answer-of-move", { role: "status" })];
  const days = [...new Set(vehicles.flatMap(({ stops }) => stops.map((stop) => dayOf(stop.start))))].sort((a, b) => a - b);

  async function onMove(/** @type {Vehicle} */ vehicle, /** @type {Stop} */ stop, /** @type {Vehicle} */ to) {
    const move = { vehicle: vehicle.vehicle, number: vehicle.number, stop: stop.stop, to_vehicle: to.vehicle, to_number: to.number };
    const { holds, broken, levels } = await post(`runs/${id}/moves`, move);
    const changes = levelChanges(run.levels, levels);
    const keep = async () => go(`dispatch/${(await post(`runs/${id}/moves`, { ...move, keep: true })).run}`);
    replace(
      answer,
      holds
        ? [
            el("p.good", {}, `✓ ${t("{0} can take over {1}, and every rule still holds.", to.label, stop.name)}`),
            changes.length > 0
              ? el(
                  "ul",
                  {},
                  changes.map((level) => levelLine(level)),
                )
              : el("p", {}, t("The two plans rank the same on every level.")),
            button(t("Keep this change"), keep, "button.primary"),
          ]
        : [
            el(
              "p.warning",
              {},
              t("No place was found for {0} in the work of {1}. The nearest try breaks these rules:", stop.name, to.label),
            ),
            el(
              "ul",
              { lang: "en" },
              broken.slice(0, MOST_RULES_SHOWN).map((rule) => el("li", {}, brokenRule(rule))),
            ),
          ],
    );
    answer.scrollIntoView({ block: "nearest" });
  }

  function onChoose(/** @type {Vehicle} */ vehicle, /** @type {Stop} */ stop) {
    const others = select(
      { "aria-label": t("Vehicle"), name: "taker" },
      vehicles.map((other, at) => [at, other.label]).filter(([at]) => vehicles[at] !== vehicle),
    );
    replace(
      chosen,
      el("h3", {}, `${vehicle.label}, ${moment(stop.start)}: ${stop.name}`),
      el("p", {}, taskOf(stop)),
      stop.drops.length > 0 &&
        el(
          "div.bar",
          {},
          others.length > 0 && [others, button(t("Try it with this vehicle"), () => onMove(vehicle, stop, vehicles[others.value]))],
          button(t("This drop went otherwise"), () => records.prepare(vehicle, stop)),
        ),
    );
    chosen.querySelector("select")?.focus({ preventScroll: true });
  }

  const listeners = { onChoose, onMove: (vehicle, stop, to) => onMove(vehicle, stop, to).catch(showAlert) };
  return [
    header(
      run.name,
      run.note && t("Changed: {0}.", run.note),
      run.earlier && el("a", { href: `#/compare/${run.earlier}/${id}` }, t("Compare with the plan before")),
      el("a", { href: `#/run/${id}` }, t("Back to the plan")),
    ),
    card(
      t("The vehicles' days"),
      el("p.muted", {}, t("Blue stops drop goods, and dark ones load. Drag a blue stop to another vehicle, or choose it to see more.")),
      tabs(
        days.map((day) => t("Day {0}", day + 1)),
        (at) => timeline(vehicles, days[at], listeners),
      ),
      chosen,
      answer,
    ),
    records,
  ];
}
