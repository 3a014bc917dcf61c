import assert from "node:assert/strict";
import { test } from "node:test";
import { sweepValues } from "app/study-form.js";
import { exact, localised, parseNumber } from "page/numbers.js";

test("the language decides only a figure that could be either", () => {
  const read = (typed) => ["en", "fr", "es"].map((language) => parseNumber(typed, language));
  assert.deepEqual(read("5,000"), [5000, 5, 5]);
  assert.deepEqual(read("5.000"), [5, 5000, 5000]);
  for (const typed of ["1,234.5", "1.234,5", "1 234,5", "1\u202f234,5", "1'234.5", "1234,5", " 1234.5 "])
    assert.deepEqual(read(typed), [1234.5, 1234.5, 1234.5], typed);
  assert.deepEqual(read("0,125"), [0.125, 0.125, 0.125]);
  assert.deepEqual(read("−2"), [-2, -2, -2]);
});

test("a coordinate has no thousands", () => assert.equal(parseNumber("18.539", "fr", true), 18.539));

test("what is no number is not guessed at", () => {
  for (const typed of ["", ".", "1,2,3", "1.2.3", "12 kg", "0x10", "Infinity", "1 2"])
    assert.ok(Number.isNaN(parseNumber(typed, "en")), typed);
});

test("a figure that is shown back reads the same", () => {
  for (const language of ["en", "fr", "es"]) {
    for (const value of [0, 0.001, 1.234, 5000, 12345, 1234567.891, -19.8289192])
      assert.equal(parseNumber(exact(value, language), language), value);
  }
});

test("the planner's figures are rewritten, and names are not", () => {
  assert.equal(localised("2.5%", "fr"), "2,5%");
  assert.equal(localised("Camp 2.5", "fr"), "Camp 2.5");
});

test("a sweep's values are read by the language", () => {
  assert.equal(sweepValues("0,5; 1,5", "fr"), "0.5,1.5");
  assert.equal(sweepValues("1,000, 2,000; 80 %; 0..3", "en"), "1000,2000,80%,0..3");
});
