// Two plans: what changed and what it gained or cost, in words and on the map, and then each by itself.
import { dataTable } from "page/data-table.js";
import { card, colours, el, select } from "page/dom.js";
import { nameOf } from "page/names.js";
import { planMap, roadName } from "page/plan-map.js";
import { levelTiles } from "page/plan.js";
import { courseOf } from "page/scene.js";
import { tabs } from "page/tables.js";
import { label, number, percent, said, some, t } from "page/texts.js";
import { get } from "./api.js";
import { differences, roadKey } from "./differences.js";
import { isActive } from "./run.js";
import { button, go, header } from "./shell.js";

/** Each solve finds its own ideals, so these levels of two plans need not be on one scale. */
const ON_OWN_SCALES = /^(chebyshev|l1|weighted)$/;

export function levelLine({ name, from, to, better }, comparable = true) {
  const values = [
    label(name),
    number(Math.abs(to - from)) + (from ? ` (${percent(Math.abs(to / from - 1))})` : ""),
    number(from),
    number(to),
  ];
  return el(
    "li",
    {},
    el(!comparable ? "b" : better ? "b.good" : "b.bad", {}, `${!comparable ? t("On another scale") : better ? t("Gained") : t("Lost")}: `),
    to > from ? t("{0} rises by {1}, from {2} to {3}.", ...values) : t("{0} falls by {1}, from {2} to {3}.", ...values),
  );
}

function inWords(changes, /** @type {Plan[]} */ plans, sameTargets) {
  const sites = new Map(plans.flatMap(({ map }) => map.sites.map((site) => [site.id, nameOf(site)])));
  const roads = new Map(plans.flatMap(({ map }) => map.links.map((link) => [roadKey(map, link), roadName(map, link)])));
  const line = (keys, names, words) =>
    keys.length > 0 &&
    el(
      "li",
      {},
      words(
        some(
          keys.map((key) => names.get(key)),
          5,
        ),
      ),
    );
  const lines = [
    line(changes.closed.added, roads, (names) => t("Roads that are now closed: {0}.", names)),
    line(changes.closed.removed, roads, (names) => t("Roads that are open again: {0}.", names)),
    line(changes.open.added, sites, (names) => t("Now opens: {0}.", names)),
    line(changes.open.removed, sites, (names) => t("No longer opens: {0}.", names)),
    line(changes.repaired.added, roads, (names) => t("Now repairs: {0}.", names)),
    line(changes.repaired.removed, roads, (names) => t("No longer repairs: {0}.", names)),
    line(changes.served.added, sites, (names) => t("Better served: {0}.", names)),
    line(changes.served.removed, sites, (names) => t("Worse served: {0}.", names)),
    changes.used.added.length + changes.used.removed.length > 0 &&
      el("li", {}, t("Roads newly used: {0}. Roads no longer used: {1}.", changes.used.added.length, changes.used.removed.length)),
  ];
  return [
    changes.levels.length === 0
      ? el("p.lead", {}, t("The two plans rank the same on every level."))
      : el(
          "ul.gains",
          {},
          changes.levels.map((level) => levelLine(level, !ON_OWN_SCALES.test(level.name) && (sameTargets || level.name !== "deviation"))),
        ),
    el(
      "ul",
      {},
      changes.goals.map((goal) => levelLine(goal)),
      lines,
    ),
    plans.some((plan) => plan.levels.some((level) => level.gap !== 0)) &&
      el("p.muted", {}, t("Not both plans are proven best, so some of the difference may come from the search.")),
  ];
}

function changeMap(changes, /** @type {Plan} */ after) {
  const { map } = after;
  const roads = (keys, style) => ({
    style,
    lines: map.links.filter((link) => keys.has(roadKey(map, link))).map((link) => ({ course: courseOf(map, link) })),
  });
  const rings = (ids, edge, text) =>
    map.sites
      .filter((site) => ids.has(site.id))
      .map((site) => ({ at: site.at, look: { role: "", radius: 15, edge, weight: 3, label: text } }));
  const all = (side, ...kinds) => new Set(kinds.flatMap((kind) => changes[kind][side]));
  // A short road would be lost under the symbols at its ends.
  const closures = map.links
    .filter((link) => changes.closed.added.includes(roadKey(map, link)))
    .map((link) => {
      const { lat, lng } = L.latLngBounds(courseOf(map, link)).getCenter();
      return { at: /** @type {Place} */ ([lat, lng]), look: { role: "", radius: 18, edge: colours.ink, weight: 2 } };
    });
  return planMap(
    map,
    { ...after, hops: [], flows: [], loads: [] },
    {
      groups: [
        roads(all("added", "closed"), { label: t("Newly closed"), color: colours.ink, weight: 7, dash: [3, 4] }),
        roads(all("removed", "used", "repaired"), { label: t("No longer used"), color: colours.orange, weight: 4, opacity: 0.7 }),
        roads(all("added", "used", "repaired"), { label: t("Newly used"), color: colours.green, weight: 4, opacity: 0.8 }),
      ],
      marks: [
        ...closures,
        ...rings(all("added", "open", "served"), colours.green, t("Now open, or better served")),
        ...rings(all("removed", "open", "served"), colours.orange, t("No longer open, or worse served")),
      ],
    },
  );
}

function obstacle(/** @type {Run[]} */ [a, b]) {
  const unfit = [a, b].find((run) => run && run.levels.length === 0);
  if (!a || !b) return t("One of the two runs has been deleted.");
  if (unfit) {
    return unfit.study
      ? t("{0} is a study, not a single plan.", unfit.name)
      : unfit.status === "infeasible"
        ? t("No plan can keep every rule in one of the two runs, so it has no plan to compare.")
        : isActive(unfit)
          ? t("One of the two runs has no plan yet.")
          : t("One of the two runs ended with no plan.");
  }
  return (
    a.model !== b.model &&
    t("One plan is of the model {0} and the other of {1}. They decide different things, so they cannot be compared.", a.model, b.model)
  );
}

/** Offers the runs that the one that is left can be compared with. */
async function wayOn(/** @type {Run[]} */ runs, reason) {
  const kept = runs.findLast((run) => run?.levels.length > 0);
  const others = kept
    ? (await get("runs")).runs.filter((run) => run.id !== kept.id && run.model === kept.model && run.levels.length > 0)
    : [];
  const list = select(
    { "aria-label": t("Runs") },
    others.map((run) => [run.id, [run.name, run.note].filter(Boolean).join(": ")]),
  );
  return [
    header(t("These two cannot be compared")),
    card(
      reason,
      others.length > 0 &&
        el(
          "div.bar",
          {},
          list,
          button(t("Compare with this one instead"), () => go(`compare/${list.value}/${kept.id}`), "button.primary"),
        ),
      el(
        "div.bar.way-on",
        {},
        runs.filter(Boolean).map((run) => el("a", { href: `#/run/${run.id}` }, t("Open {0}", run.note || run.name))),
        el("a", { href: "#/runs" }, t("All runs")),
      ),
    ),
  ];
}

export async function compareScreen(/** @type {string[]} */ ...ids) {
  const runs = await Promise.all(
    [ids[0], ids[1]].map((id) => get(`runs/${id}`).catch((refusal) => (refusal.status === 404 ? null : Promise.reject(refusal)))),
  );
  if (obstacle(runs)) return wayOn(runs, obstacle(runs));
  const [{ tables }, ...plans] = await Promise.all([
    get(`runs/${ids[0]}/compare/${ids[1]}`),
    ...runs.map((run) => get(`runs/${run.id}/view`)),
  ]);
  const changes = differences(plans[0], plans[1]);
  const aims = plans.map((plan) => JSON.stringify(plan.goals.map(({ goal, aim }) => [goal, aim])));
  const sameTargets =
    aims[0] === aims[1] &&
    tables.weights.every((row) => row.change === 0) &&
    (runs[0].instance === runs[1].instance || !/weight/i.test(runs[1].note));
  const filled = Object.entries(tables).filter(([, rows]) => rows.length > 0);
  const side = (at) =>
    card(
      el("a", { href: `#/run/${runs[at].id}` }, `${"AB"[at]}: ${said(runs[at].note) || runs[at].name}`),
      el("p", {}, said(plans[at].summary[0].sentences[0])),
      levelTiles(plans[at].levels, plans[at].model),
      planMap(plans[at].map, plans[at]),
    );
  return [
    header(
      t("What changed from plan A to plan B"),
      runs[1].note && t("Changed: {0}.", said(runs[1].note)),
      el("button", { onclick: () => print() }, t("Print")),
    ),
    el(
      "div.top.changes",
      {},
      card(t("In words"), inWords(changes, plans, sameTargets)),
      card(t("On the map"), changeMap(changes, plans[1])),
    ),
    el("div.sides", {}, side(0), side(1)),
    card(
      t("In figures"),
      tabs(
        filled.map(([name]) => label(name)),
        (at) => dataTable({ name: filled[at][0], columns: Object.keys(filled[at][1][0]), rows: filled[at][1].map(Object.values) }),
      ),
    ),
  ];
}
