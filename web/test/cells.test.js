import assert from "node:assert/strict";
import { test } from "node:test";
import { applyEdit, parseClipboard, pasted, undoing, valueOf } from "app/cells.js";

const COLUMNS = [
  { name: "id", type: "text" },
  { name: "amount", label: "Quantité", type: "number" },
  { name: "closed", type: "flag" },
];

test("the clipboard keeps blanks, quotation marks and line breaks", () => {
  assert.deepEqual(parseClipboard('a\t\t"two\nlines"\r\n"say ""hi"""\t5" pipe\t\r\n'), [
    ["a", "", "two\nlines"],
    ['say "hi"', '5" pipe', ""],
  ]);
});

test("an id stays text, and so does a figure that is none", () => {
  assert.deepEqual(
    ["007", "5,000", "oui"].map((typed, at) => valueOf(typed, COLUMNS[at], "en")),
    ["007", 5000, true],
  );
  assert.equal(valueOf("many", COLUMNS[1], "en"), "many");
  assert.equal(valueOf(" ", COLUMNS[1], "en"), null);
});

test("a block fills the rows that are shown, and then new ones", () => {
  assert.deepEqual(pasted([["1"], ["2"]], "demand", [4], 9, COLUMNS, 1, "en"), [
    { table: "demand", row: 4, cells: { amount: 1 } },
    { table: "demand", row: 9, cells: { amount: 2 } },
  ]);
});

test("a pasted header sends each column to its own", () => {
  assert.deepEqual(
    pasted(
      [
        ["Quantité", "ID"],
        ["2,5", "a"],
      ],
      "demand",
      [],
      0,
      COLUMNS,
      0,
      "fr",
    ),
    [{ table: "demand", row: 0, cells: { amount: 2.5, id: "a" } }],
  );
});

test("undoing gives the data back", () => {
  const data = { name: "a", sites: [{ id: "x", lat: 1 }] };
  const before = structuredClone(data);
  const edits = [
    { cells: { name: "b" } },
    { table: "sites", row: 0, cells: { lat: null, lon: 2 } },
    { table: "links", row: 0, cells: { km: 1 } },
    { table: "links", row: 1, cells: { km: 2 } },
  ];
  const back = undoing(data, edits);
  edits.forEach((edit) => applyEdit(data, edit));
  assert.deepEqual(data, { name: "b", sites: [{ id: "x", lon: 2 }], links: [{ km: 1 }, { km: 2 }] });
  back.forEach((edit) => applyEdit(data, edit));
  assert.deepEqual(data, before);
});
