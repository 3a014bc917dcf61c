// A run while it works, and once it has ended.
import { progressChart } from "page/charts.js";
import { card, el } from "page/dom.js";
import { planMap } from "page/plan-map.js";
import { levelTiles, planView } from "page/plan.js";
import { studyView } from "page/study.js";
import { capital, label, number, said, t } from "page/texts.js";
import { download, get, post } from "./api.js";
import { editButton } from "./instance.js";
import { MapChanges } from "./map-changes.js";
import { button, follow, go, header, reload, replace } from "./shell.js";
import { solveForm } from "./solve-form.js";
import { studyForm, studyName } from "./study-form.js";

const MILLIS_BETWEEN_LOOKS = 400;
const FORMATS = { html: t("Report"), xlsx: t("Workbook"), csv: "CSV", gpkg: "GeoPackage", geojson: "GeoJSON", gpx: "GPX", json: "JSON" };

export const STATES = {
  queued: t("Waiting"),
  running: t("Solving"),
  done: t("Finished"),
  cancelled: t("Stopped"),
  interrupted: t("Cut off"),
  failed: t("Failed"),
};

export const isActive = (/** @type {Run} */ run) => run.state === "queued" || run.state === "running";

export const runName = (/** @type {Run} */ run) => (run.study ? `${run.name}: ${studyName(run.study.kind)}` : run.name);

const changed = (run) => run.note && ` ${t("Changed: {0}.", said(run.note))}`;

function live(/** @type {Run} */ first) {
  const [stage, clock, tiles, chart] = [el("span", { role: "status" }), el("span.muted"), el("div"), el("div")];
  const bar = el("progress", { "aria-label": t("Progress") });
  const map = el("div", {}, el("p.muted", {}, t("The map comes with the first plan.")));
  const top = el(
    "div.top.live",
    {},
    card(t("So far"), stage, el("div.bar", {}, bar, clock), tiles, chart),
    !first.study && card(t("The best plan so far"), map),
  );
  let [saves, drawn] = [0, ""];

  function draw(/** @type {Plan} */ plan) {
    if (plan.levels.length === 0) return;
    replace(
      chart,
      progressChart(
        plan.progress,
        plan.levels,
        Math.max(
          0,
          plan.levels.findIndex((level) => level.gap !== 0),
        ),
        plan.seconds,
      ),
    );
    const values = plan.levels.map((level) => level.value).join();
    if (values !== drawn) replace(map, planMap(plan.map, plan));
    drawn = values;
  }

  follow(top, MILLIS_BETWEEN_LOOKS, async () => {
    /** @type {Run} */
    const run = await get(`runs/${first.id}`);
    if (!top.isConnected) return;
    if (!isActive(run)) return (top.remove(), reload());
    stage.textContent =
      run.state === "queued"
        ? t("Waiting for other runs")
        : run.stage
          ? capital(said(run.stage))
          : run.study
            ? t("Solving")
            : run.levels.length
              ? t("Improving the plan and its proof")
              : t("Looking for a first plan");
    const [value, max] = run.study ? [run.done, run.total] : [run.seconds, run.time_limit];
    if (max > 0) Object.assign(bar, { max, value });
    clock.textContent = !run.study
      ? t("{0} of {1} s", Math.round(value), number(max))
      : max > 0
        ? run.study.kind === "stress"
          ? t("{0} of {1} draws", value, max)
          : t("{0} of {1} plans", value, max)
        : `${Math.round(run.seconds)} s`;
    tiles.replaceChildren(levelTiles(run.levels, run.model));
    if (run.saves > saves && !run.study) draw(await get(`runs/${first.id}/view`));
    saves = run.saves;
  });
  return [
    header(
      runName(first),
      [`${label(`model.${first.model}`)}.`, changed(first)],
      button(
        first.study ? t("Stop, and keep what is finished") : t("Stop, and keep this plan"),
        () => post(`runs/${first.id}/cancel`),
        "button.primary",
      ),
    ),
    top,
  ];
}

const ending = (run, ...controls) => [
  header(
    runName(run),
    [`${STATES[run.state]}${run.seconds ? `, ${number(Math.round(run.seconds * 10) / 10)} s` : ""}.`, changed(run)],
    controls,
  ),
  run.message && el("p.warning.fate", {}, said(run.message)),
];

async function endedStudy(/** @type {Run} */ run) {
  const study = run.saves > 0 && (await get(`runs/${run.id}/view`));
  const saving = (format) => button(FORMATS[format], () => download(`runs/${run.id}/result?format=${format}`));
  const taking = (at) =>
    button(t("Go on with this plan"), async () => go(`run/${(await post(`runs/${run.id}/plans/${at + 1}`)).id}`), "button.primary");
  return [
    ending(
      run,
      study && [t("Download:"), saving("html"), /sweep|frontier|stress/.test(run.study.kind) && saving("csv")],
      el("a", { href: `#/instance/${run.instance}` }, t("Back to the data")),
    ),
    study ? studyView(study, taking) : el("p", {}, t("It ended before there was anything to show.")),
  ];
}

async function ended(/** @type {Run} */ run) {
  const instance = await get(`instances/${run.instance}`);
  const plan = run.saves > 0 && (await get(`runs/${run.id}/view`));
  const changes = new MapChanges(instance, plan ? plan.map : await get(`instances/${run.instance}/view`), run.id);
  const page = plan ? planView(plan, changes) : el("div");
  const solved = run.levels.length > 0;
  page.insertBefore(el("div.pairs.screen", {}, solveForm(instance, changes, run), studyForm(instance, run)), page.children[1] ?? null);
  return [
    ending(
      run,
      run.earlier && solved && button(t("Compare with the plan before"), () => go(`compare/${run.earlier}/${run.id}`), "button.primary"),
      run.model === "delivery" && solved && button(t("Dispatch and replan"), () => go(`dispatch/${run.id}`), "button.primary"),
      editButton(run.instance),
      el("button", { onclick: () => print() }, t("Print")),
    ),
    plan &&
      el(
        "div.bar.screen",
        {},
        t("Download:"),
        Object.entries(FORMATS)
          .filter(([format]) => format !== "gpx" || run.model === "delivery")
          .map(([format, text]) => button(text, () => download(`runs/${run.id}/result?format=${format}`))),
        button(t("The data"), () => download(`instances/${run.instance}/file?format=xlsx`)),
      ),
    page,
  ];
}

export async function runScreen(/** @type {string} */ id) {
  const run = await get(`runs/${id}`);
  return isActive(run) ? live(run) : run.study ? endedStudy(run) : ended(run);
}
