import assert from "node:assert/strict";
import { test } from "node:test";
import { Saver } from "app/saver.js";

const REMOVE_FIRST = [{ table: "sites", row: 0, remove: true }];
const sites = (...ids) => ({ sites: ids.map((id) => ({ id })) });

function outside(send) {
  let kept = "";
  return { send, recall: () => kept || null, remember: (text) => (kept = text) };
}

async function afterALostAnswer() {
  const world = outside(() => Promise.reject(new Error("away")));
  const saver = new Saver(sites("a", "b", "c"), 0, world);
  saver.add(REMOVE_FIRST);
  await assert.rejects(saver.flush());
  return world;
}

test("edits that never arrived survive a reload", async () => {
  const again = new Saver(sites("a", "b", "c"), 0, await afterALostAnswer());
  assert.deepEqual([again.data, again.waiting], [sites("b", "c"), REMOVE_FIRST]);
});

test("edits that did arrive are not made twice", async () => {
  const again = new Saver(sites("b", "c"), 1, await afterALostAnswer());
  assert.deepEqual([again.data, again.waiting], [sites("b", "c"), []]);
});

test("edits that are made during a save follow it, on the next revision", async () => {
  const revisions = [];
  const world = outside(async ({ revision }) => (revisions.push(revision), { revision: revision + 1 }));
  const saver = new Saver(sites("a", "b", "c"), 0, world);
  saver.add(REMOVE_FIRST);
  const flight = saver.flush();
  saver.add(REMOVE_FIRST);
  await flight;
  assert.deepEqual([revisions, world.recall()], [[0, 1], null]);
});
