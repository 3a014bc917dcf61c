// What changed from one plan to another. Sites and roads are matched by their ids, since the data may differ.
import { repairedRows, unmetBySite } from "page/scene.js";

const same = (a, b) => Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a), Math.abs(b));

/** The same for a road in both plans. Parallel ones count as one. */
export const roadKey = (/** @type {MapData} */ { sites }, /** @type {Link} */ link) =>
  JSON.stringify([sites[link.from].id, sites[link.to].id].sort());

function factsOf(/** @type {Plan} */ plan) {
  const { map } = plan;
  const roads = (test) => new Set(map.links.filter(test).map((link) => roadKey(map, link)));
  const [repaired, used] = [repairedRows(map, plan), new Set(plan.loads.map(([row]) => row))];
  return {
    open: new Set(plan.open.map((at) => map.sites[at].id)),
    unmet: new Map([...unmetBySite(plan)].map(([at, amount]) => [map.sites[at].id, amount])),
    closed: roads((link) => link.state === "closed"),
    repaired: roads((link) => repaired.has(link.row)),
    used: roads((link) => used.has(link.row)),
  };
}

/** The goals in their own units, but for those that are levels too. */
const goalsOf = (/** @type {Plan} */ { goals, levels }) =>
  goals
    .filter(({ goal }) => !levels.some(({ name }) => name === goal))
    .map(({ goal, value, high }) => ({ name: goal, value, sense: high ? "max" : "min" }));

export function differences(/** @type {Plan} */ before, /** @type {Plan} */ after) {
  const [a, b] = [factsOf(before), factsOf(after)];
  const both = (fact) => ({
    added: [...b[fact]].filter((each) => !a[fact].has(each)),
    removed: [...a[fact]].filter((each) => !b[fact].has(each)),
  });
  const unmet = [...new Set([...a.unmet.keys(), ...b.unmet.keys()])]
    .map((id) => ({ id, from: a.unmet.get(id) ?? 0, to: b.unmet.get(id) ?? 0 }))
    .filter(({ from, to }) => !same(from, to))
    .sort((one, other) => Math.abs(other.to - other.from) - Math.abs(one.to - one.from));
  return {
    levels: levelChanges(before.levels, after.levels),
    goals: levelChanges(goalsOf(before), goalsOf(after)),
    open: both("open"),
    closed: both("closed"),
    repaired: both("repaired"),
    used: both("used"),
    served: {
      added: unmet.filter(({ from, to }) => to < from).map(({ id }) => id),
      removed: unmet.filter(({ from, to }) => to > from).map(({ id }) => id),
    },
  };
}

/** Only the levels that differ. */
export const levelChanges = (/** @type {{ name: string, value: number, sense: string }[]} */ before, /** @type {typeof before} */ after) =>
  after
    .map((level) => ({
      name: level.name,
      to: level.value,
      from: before.find(({ name }) => name === level.name)?.value,
      max: level.sense === "max",
    }))
    .filter(({ from, to }) => from !== undefined && !same(from, to))
    .map(({ name, from, to, max }) => ({ name, from, to, better: to > from === max }));
