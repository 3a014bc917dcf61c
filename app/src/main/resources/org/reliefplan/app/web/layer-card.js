// One layer of an upload: what it is used for, and which of its columns serves what.
import { el, select } from "page/dom.js";
import { scrolling } from "page/tables.js";
import { label, number, t } from "page/texts.js";
import { USES, purposesOf } from "./recipe.js";
import { field } from "./shell.js";

const SHAPES = {
  points: t("points"),
  lines: t("lines"),
  outlines: t("outlines"),
  raster: t("a grid"),
  instance: t("tables for reliefplan"),
};

/** `changed` hears whether the file has to be read again. */
export function layerCard(layer, /** @type {string} */ colour, /** @type {(readAgain: boolean) => void} */ changed) {
  const { choice, columns, taken, sample } = layer;
  const details = el("div");
  const columnFor = (purpose) => choice.columns[purpose] ?? taken[purpose] ?? "";

  function showDetails() {
    const purposes = columns.length > 0 ? purposesOf(choice.use, layer.isList) : [];
    const pick =
      (purpose) =>
      ({ target }) => {
        choice.columns[purpose] = target.value;
        showDetails();
        details.querySelector(`[name="${purpose}"]`).focus();
        changed(purpose === "lat" || purpose === "lon");
      };
    const used = purposes.filter((purpose) => columns.includes(columnFor(purpose)));
    const cell = (row, purpose) => el("td", {}, row[columns.indexOf(columnFor(purpose))]);
    details.replaceChildren(
      el(
        "div.fields",
        {},
        purposes.map((purpose) =>
          field(
            label(purpose),
            select(
              { name: purpose, onchange: pick(purpose) },
              [["", t("none")], ...columns.map((column) => [column, column])],
              columnFor(purpose),
            ),
          ),
        ),
      ),
      el(
        "div",
        {},
        used.length > 0 &&
          sample.length > 0 &&
          scrolling(
            t("The first rows"),
            el(
              "table",
              {},
              el(
                "thead",
                {},
                el(
                  "tr",
                  {},
                  used.map((purpose) => el("th", {}, label(purpose))),
                ),
              ),
              el(
                "tbody",
                {},
                sample.map((row) =>
                  el(
                    "tr",
                    {},
                    used.map((purpose) => cell(row, purpose)),
                  ),
                ),
              ),
            ),
          ),
      ),
    );
  }

  const use = select(
    { name: "use", onchange: () => ((choice.use = use.value), showDetails(), changed(false)) },
    [["", t("Not used")], ...(USES[layer.shape] ?? [...new Set(Object.values(USES).flat())]).map((word) => [word, label(`use.${word}`)])],
    choice.use,
  );
  const crs = el("input", {
    name: "crs",
    value: choice.crs,
    placeholder: t("as the file says"),
    onchange: () => ((choice.crs = crs.value.trim()), changed(true)),
  });
  showDetails();
  return el(
    "article.layer",
    { style: { borderLeftColor: colour }, "data-file": choice.file },
    el(
      "h3",
      {},
      choice.file,
      choice.layer && ` – ${choice.layer}`,
      " ",
      el("small", {}, [layer.count > 0 && number(layer.count), SHAPES[layer.shape]].filter(Boolean).join(" ")),
    ),
    layer.problem && el("p.warning", {}, layer.problem.replace(/ with --.*/, " below")),
    el("div.fields", {}, field(t("Use it as"), use), layer.shape !== "instance" && field(t("Coordinate system"), crs, "EPSG:32736")),
    details,
  );
}
