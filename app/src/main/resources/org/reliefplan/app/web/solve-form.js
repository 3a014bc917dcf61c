// The figures and weights that can be changed before a solve, and the button that starts it.
import { card, el, select } from "page/dom.js";
import { label, t } from "page/texts.js";
import { post } from "./api.js";
import { figure } from "./figure.js";
import { action, field, go } from "./shell.js";

const FIRST_IN_LINE = /\.(target|limit)$|budget|max_open|max_depots|quantity|water_level|reliability|max_km|^day/;

/** The models that can keep what a plan has done so far. Delivery has a screen of its own for that. */
const NOW = {
  distribution: t("Keep all that left before minute"),
  "supply-chain": t("Keep all that left before minute"),
  "last-mile": t("Keep all before day"),
};

export const knobName = (/** @type {string} */ name) => name.split(".").map(label).join(": ");

/** `earlier` is the run whose plan is on the screen, if any. */
export function solveForm(
  /** @type {Instance} */ instance,
  /** @type {import("./map-changes.js").MapChanges} */ changes,
  /** @type {Run} */ earlier = undefined,
) {
  const knobs = instance.adjustable
    .filter(({ name }) => !name.endsWith(".weight") || !(name.slice(0, -7) in instance.weights))
    .map((knob) => ({
      ...knob,
      text: knobName(knob.name),
      input: figure({ name: knob.name, placeholder: knob.blank.replaceAll("`", "") }, knob.value),
    }));
  const weights = Object.entries(instance.weights).map(([name, value]) => ({
    name,
    value,
    text: label(name),
    input: figure({ name: `weight.${name}` }, value),
  }));
  const seconds = figure({ name: "time_limit", required: true }, earlier?.time_limit ?? 30);
  const now = figure({ name: "now" }, earlier?.now ?? undefined);
  const method = select(
    { name: "method" },
    [
      ["auto", t("Plan and proof")],
      ["search", t("Search only")],
      ["exact", t("Exact only")],
    ],
    earlier?.method,
  );
  const typed = (all) => all.filter(({ input, value }) => input.read() !== (value ?? null));
  const values = (all) => Object.fromEntries(typed(all).map(({ name, input }) => [name, String(input.read() ?? "")]));
  const inWords = (all) => typed(all).map(({ text, input }) => `${text} ${input.querySelector("input").value || t("blank")}`);

  async function solve() {
    const { notes: marked, ...request } = changes.request;
    const notes = [...inWords(knobs), ...inWords(weights).map((text) => t("Weight of {0}", text)), ...marked];
    const changed =
      notes.length === 0
        ? instance
        : await post(`instances/${instance.id}/changes`, { set: values(knobs), weights: values(weights), ...request });
    const run = await post("runs", {
      instance: changed.id,
      method: method.value,
      time_limit: seconds.read(),
      note: notes.join("; "),
      earlier: earlier?.levels.length ? earlier.id : undefined,
      now: earlier?.levels.length ? now.read() : undefined,
    });
    changes.clear();
    go(`run/${run.id}`);
  }

  const fields = (all) =>
    el(
      "div.fields",
      {},
      all.map(({ text, input, meaning }) => field(text, input, meaning?.replaceAll("`", ""))),
    );
  return card(
    earlier ? t("Change something, and solve again") : t("Solve"),
    el(
      "form.solve",
      { onsubmit: action(solve) },
      el("p.muted", {}, t("Change a figure here, or click a road or a site on the map to close or pin it.")),
      fields(knobs.filter(({ name }) => FIRST_IN_LINE.test(name))),
      weights.length > 0 &&
        el(
          "details.weights",
          {},
          el("summary", {}, t("Weights")),
          el("p.muted", {}, t("A higher weight makes a goal, or a part of the cost, count for more.")),
          fields(weights),
        ),
      el(
        "details",
        {},
        el("summary", {}, t("More settings")),
        fields(knobs.filter(({ name }) => !FIRST_IN_LINE.test(name))),
        el("div.fields", {}, field(t("Method"), method)),
      ),
      instance.pins.length > 0 &&
        el(
          "details",
          {},
          el("summary", {}, t("Pins in force: {0}", instance.pins.length)),
          el(
            "ul",
            {},
            instance.pins.slice(0, 100).map((row) => el("li", {}, Object.values(row).join(", "))),
          ),
        ),
      earlier?.levels.length > 0 && NOW[instance.model] && el("div.fields", {}, field(NOW[instance.model], now)),
      changes.list,
      el(
        "div.fields",
        {},
        field(t("Time limit (seconds)"), seconds),
        el("button.primary", { id: "solve" }, earlier ? t("Solve again") : t("Solve")),
      ),
    ),
  );
}
