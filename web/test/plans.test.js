import assert from "node:assert/strict";
import { test } from "node:test";
import { differences } from "app/differences.js";
import { brokenRule, hoursOf } from "app/timeline.js";
import { gap, moment, said } from "page/texts.js";

function plan(ids, served, more) {
  return {
    map: { sites: ids.map((id) => ({ id })), links: [{ row: 1, from: 0, to: 1, state: more.state }] },
    open: [0],
    loads: [],
    shortfalls: [],
    goals: [{ goal: "time", value: served, high: false }],
    levels: [
      { name: "served", sense: "max", value: served },
      { name: "cost", sense: "min", value: 7 },
    ],
    ...more,
  };
}

test("two plans are compared by ids, whatever the order of their sites", () => {
  const changes = differences(
    plan(["a", "b"], 5, { loads: [[1, "aid", 5]], shortfalls: [{ site: 1, amount: 2 }] }),
    plan(["b", "a"], 7, { state: "closed" }),
  );
  assert.deepEqual(changes.levels, [{ name: "served", from: 5, to: 7, better: true }]);
  assert.deepEqual(changes.goals, [{ name: "time", from: 5, to: 7, better: false }]);
  assert.deepEqual(changes.open, { added: ["b"], removed: ["a"] });
  assert.deepEqual(changes.served, { added: ["b"], removed: [] });
  assert.deepEqual([changes.closed.added, changes.used.removed], [['["a","b"]'], ['["a","b"]']]);
});

test("a gap is never shown smaller than it is", () =>
  assert.deepEqual([0, 0.00001, 0.0121, null].map(gap), ["proven", "0.1%", "1.3%", "unknown"]));

test("a day's timeline spans whole hours", () => {
  assert.deepEqual(
    hoursOf(
      [
        {
          stops: [
            { start: 370, depart: 400 },
            { start: 1440 + 490, depart: 1440 + 610 },
          ],
        },
      ],
      1,
    ),
    { from: 1440 + 480, to: 1440 + 660 },
  );
  assert.equal(moment(1439.7), "day 2 00:00");
});

test("a broken rule is told in clock times", () =>
  assert.equal(
    brokenRule("window, site a, minute 1500.2: van #1, stop 2: a drop starts at minute 1500.2, after its window closes at 600"),
    "Van #1, stop 2: a drop starts on day 2 01:00, after its window closes on day 1 10:00",
  ));

test("a setting in a sentence gets its name, and a file keeps its own", () =>
  assert.equal(said("max_open = 1 in max_open.csv"), "“Most sites open” = 1 in max_open.csv"));
