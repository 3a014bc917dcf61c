import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { translator } from "page/sentences.js";
import { LANGUAGES } from "page/texts.js";

const sources = ["page/", "app/"].flatMap((start) => {
  const folder = new URL(".", import.meta.resolve(`${start}${start === "page/" ? "dom" : "main"}.js`));
  return readdirSync(folder)
    .filter((name) => name.endsWith(".js"))
    .map((name) => readFileSync(new URL(name, folder), "utf8"));
});
const used = new Set(sources.flatMap((source) => [...source.matchAll(/\bt\(\s*("(?:[^"\\]|\\.)*")/g)].map(([, text]) => JSON.parse(text))));
const blanks = (text) => (text.match(/(?<=\{#?)\d(?=\})/g) ?? []).sort();

for (const [code, { texts, names, sentences, note }] of Object.entries(LANGUAGES)) {
  test(`${code} has every text that the code uses, and no other`, () => assert.deepEqual(Object.keys(texts).sort(), [...used].sort()));

  test(`${code} has every name, and keeps every blank`, () => {
    assert.deepEqual(Object.keys(names), Object.keys(LANGUAGES.en.names));
    for (const [english, own] of Object.entries({ ...texts, ...sentences })) assert.deepEqual(blanks(own), blanks(english), english);
    assert.equal(note === "", code === "en");
  });
}

test("sentences are translated one by one, and an unknown one stays", () => {
  const said = translator({ "{#0} site(s) open.": "{0} ouverts.", "Base: {0}.": "Base : {0}." }, (text) => text);
  assert.equal(said("1 site open. Something else. 2 sites open."), "1 ouverts. Something else. 2 ouverts.");
  assert.equal(said("Base: St. Marc."), "Base : St. Marc.");
  assert.equal(said("Base: $& {1}."), "Base : $& {1}.");
});
