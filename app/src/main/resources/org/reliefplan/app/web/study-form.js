// Starts the studies that an instance allows.
import { card, el, select } from "page/dom.js";
import { parseNumber } from "page/numbers.js";
import { tabs } from "page/tables.js";
import { label, language, t } from "page/texts.js";
import { get, post } from "./api.js";
import { figure } from "./figure.js";
import { action, button, field, go, showAlert } from "./shell.js";
import { knobName } from "./solve-form.js";

const KINDS = {
  stress: [
    t("Stress test"),
    t("Tries this plan under many draws of what is uncertain: failed roads, robberies, and the table uncertainty."),
  ],
  sweep: [t("What if"), t("Solves once for each value of one figure, and draws the curves. With two figures it draws heat maps.")],
  frontier: [t("Trade-offs"), t("Finds plans of which none beats another on every goal.")],
  explain: [t("Explain"), t("Says who goes short and why, which limits bind, and what more would buy.")],
  chain: [
    t("Chain"),
    t("Hands this plan on as the data of the next model. A later step needs only the tables that no earlier plan gives it."),
  ],
  restock: [t("Restock"), t("Compares the stock that you hold with the same stock at its best places.")],
  sequential: [t("Repairs first"), t("Shows what is lost by choosing the repairs before planning the deliveries.")],
};

export const studyName = (/** @type {string} */ kind) => KINDS[kind][0];

/** Values stand apart by semicolons, since a comma may be part of a number. A range such as 0..12 is passed on as it is. */
export const sweepValues = (/** @type {string} */ typed, /** @type {string} */ code) =>
  typed
    .split(/;|,\s+/)
    .map((part) => part.trim())
    .filter(Boolean)
    .map((part) => {
      const value = parseNumber(part.replace(/\s*%$/, ""), code);
      return Number.isNaN(value) ? part : `${value}${part.endsWith("%") ? "%" : ""}`;
    })
    .join(",");

function sweepFields({ names }) {
  const name = select(
    { name: "vary" },
    names.map((each) => [each, knobName(each)]),
    names.includes("demand") ? "demand" : undefined,
  );
  const values = el("input", { name: "values", required: true, value: "80%; 100%; 120%" });
  const second = select({ name: "across" }, [["", t("none")], ...names.map((each) => [each, knobName(each)])]);
  const secondValues = el("input", { name: "across_values", value: "80%; 100%; 120%" });
  const seeds = figure({ name: "seeds" }, 1);
  const varied = (list, input) => (list.value ? `${list.value}=${sweepValues(input.value, language)}` : undefined);
  return {
    fields: [
      field(t("Figure to vary"), name),
      field(t("Values, apart by semicolons"), values),
      field(t("Second figure to vary"), second),
      field(t("Its values"), secondValues),
      field(t("Solves for each point"), seeds),
    ],
    read: () => ({ vary: varied(name, values), across: varied(second, secondValues), seeds: seeds.read() }),
  };
}

/** A plan that is carried out as written needs no solve, and so no time for one. */
function stressFields(_studies, /** @type {HTMLElement} */ secondsField) {
  const draws = figure({ name: "draws" });
  const follow = () => {
    draws.show(replan.checked ? 50 : 1000);
    secondsField.hidden = !replan.checked;
    secondsField.querySelector("input").required = replan.checked;
  };
  const replan = el("input", { type: "checkbox", name: "replan", onchange: follow });
  follow();
  return {
    fields: [
      field(t("Draws"), draws),
      el("label.tick.all", {}, replan, t("Plan again in each draw, keeping the sites, stock and repairs")),
    ],
    read: () => ({ draws: draws.read(), replan: replan.checked }),
  };
}

function frontierFields({ goals }) {
  const boxes = goals.map((goal, at) => el("input", { type: "checkbox", name: "goal", value: goal, checked: at < 2 }));
  const points = figure({ name: "points" }, 5);
  return {
    fields: [
      field(t("Number of plans"), points),
      el(
        "fieldset.all",
        {},
        el("legend", {}, t("Goals")),
        el(
          "div.bar",
          {},
          boxes.map((box) => el("label.tick", {}, box, label(box.value))),
        ),
      ),
    ],
    read: () => ({ points: points.read(), goals: boxes.filter((box) => box.checked).map((box) => box.value) }),
  };
}

function chainFields({ next, scenarios }) {
  const steps = [0, 1].map((at) => select({ name: `step${at + 2}`, required: at === 0 }, [["", t("none")]]));
  const scenario = select(
    { name: "scenario" },
    scenarios.map((id) => [id, id]),
  );
  get("library").then(
    ({ drafts }) =>
      steps.forEach((list, at) =>
        list.append(
          ...drafts
            .filter((draft) => at > 0 || next.includes(draft.model))
            .map((draft) => el("option", { value: draft.id }, `${draft.name} (${draft.model})`)),
        ),
      ),
    showAlert,
  );
  const start = (model) =>
    button(t("New step: {0}", label(`model.${model}`)), async () => go(`draft/${(await post("drafts", { model })).id}`));
  return {
    fields: [
      steps.map((list, at) => field(t("Step {0}", at + 2), list)),
      scenarios.length > 0 && field(t("The scenario that struck"), scenario),
      el("div.bar.all", {}, next.map(start)),
    ],
    read: () => ({ steps: steps.map((list) => list.value).filter(Boolean), scenario: scenario.value }),
  };
}

const OF_A_PLAN = ["stress", "explain"];

const FIELDS = { stress: stressFields, sweep: sweepFields, frontier: frontierFields, chain: chainFields };

export function studyForm(/** @type {Instance} */ instance, /** @type {Run} */ run = undefined) {
  const kinds = instance.studies.kinds.filter((kind) => !OF_A_PLAN.includes(kind) || run?.levels.length);
  const form = (kind) => {
    const seconds = figure({ name: "each", required: true }, 5);
    const secondsField = field(t("Seconds for each solve"), seconds);
    const { fields, read } = FIELDS[kind]?.(instance.studies, secondsField) ?? { fields: [], read: () => ({}) };
    const start = async () =>
      go(
        `run/${(await post("runs", { instance: instance.id, time_limit: seconds.read(), study: { kind, ...read() }, earlier: OF_A_PLAN.includes(kind) ? run.id : undefined })).id}`,
      );
    return el(
      "form.study",
      { onsubmit: action(start) },
      el("p.muted", {}, KINDS[kind][1]),
      el("div.fields", {}, fields, secondsField, el("button.primary", {}, t("Start"))),
    );
  };
  return card(
    t("Studies"),
    tabs(kinds.map(studyName), (at) => form(kinds[at])),
  );
}
