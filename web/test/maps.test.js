import assert from "node:assert/strict";
import { test } from "node:test";
import { rowsOfRoad } from "app/map-changes.js";
import { layersOf, modelFor } from "app/recipe.js";
import { siteNames, withoutIds } from "page/names.js";
import { folded, matcher } from "page/search.js";
import { tileSource } from "page/tiles.js";

test("a road is all the rows between its two sites", () => {
  const links = [
    { row: 1, from: 0, to: 1 },
    { row: 2, from: 1, to: 0 },
    { row: 3, from: 1, to: 2 },
    { row: 4, from: 0, to: 1 },
  ];
  assert.deepEqual(
    rowsOfRoad(links, links[1]).map(({ row }) => row),
    [1, 2, 4],
  );
});

test("OpenStreetMap is asked only by a page that sends a referrer", () => {
  assert.match(tileSource("", "http:").address, /openstreetmap/);
  assert.deepEqual(tileSource("", "file:"), { problem: "referrer" });
  assert.deepEqual(tileSource("http://localhost:1/{z}/{x}/{y}.png", "file:"), { address: "http://localhost:1/{z}/{x}/{y}.png" });
  for (const typed of ["javascript:{z}{x}{y}", "http://localhost/{z}/{x}", "http://localhost/{z}/{x}/{y}?{key}"])
    assert.deepEqual(tileSource(typed, "http:"), { problem: "address" });
});

test("a search ignores case, accents and the order of words", () => {
  assert.ok(matcher("ville petion")(folded("Pétion-Ville")));
  assert.ok(matcher("LODZ")(folded("Łódź")));
  assert.ok(!matcher("petion nord")(folded("Pétion-Ville")));
});

test("ids are shown only where names are alike", () => {
  const names = siteNames([
    { id: "a", name: "Camp", need: 1 },
    { id: "b", name: "Camp", need: 1 },
    { id: "c", name: "Port" },
  ]);
  assert.equal(withoutIds("Port (c), Camp (a), tents (c)", names), "Port, Camp (a), tents (c)");
});

test("one layer is suggested as the roads, and the user's choice stands", () => {
  const files = ["a", "b"].map((name) => ({ name, kind: "map", layers: [{ layer: "", use: "roads" }] }));
  const uses = (saved) => layersOf(files, saved).map(({ choice }) => choice.use);
  assert.deepEqual(uses([]), ["roads", ""]);
  assert.deepEqual(uses([{ file: "b", layer: "", use: "roads" }]), ["", "roads"]);
  assert.equal(modelFor([{ use: "roads" }, { use: "shelter" }]), "evacuation");
});
