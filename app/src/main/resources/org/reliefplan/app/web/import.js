// From raw files to data: says what each was taken for, and lets the user correct that before anything is made.
import { card, colours, el, select } from "page/dom.js";
import { MapFrame } from "page/map-frame.js";
import { decoded } from "page/polylines.js";
import { sketchMap } from "page/sketch.js";
import { section } from "page/tables.js";
import { label, t } from "page/texts.js";
import { get, post } from "./api.js";
import { addFiles, dropZone, openDraft } from "./drop.js";
import { figure } from "./figure.js";
import { layerCard } from "./layer-card.js";
import { layersOf, modelFor } from "./recipe.js";
import { button, field, go, header, reload, replace, showAlert } from "./shell.js";

const PALETTE = [colours.blue, colours.orange, colours.green, colours.purple, colours.amber, colours.sky, colours.ink];
const colourOf = (layer, at) => (layer.shape === "lines" ? "#7d8a96" : PALETTE[at % PALETTE.length]);

/** Each with the uses that call for it. */
const FIGURES = [
  ["days", t("Days of water and food"), "area"],
  ["most_sites", t("Most sites from a grid"), "area"],
  ["level", t("Water level (m)"), "elevation"],
  ["deeper_than", t("Passable depth (m)"), "depths"],
  ["closes_at", t("Damage that closes a road"), "damage"],
  ["slows_at", t("Damage that slows a road"), "damage"],
];

function layersMap(layers) {
  const frame = new MapFrame(true, () => {});
  const used = layers
    .map((layer, at) => ({ layer, colour: colourOf(layer, at), parts: decoded(layer.drawing) }))

    .filter(({ layer }) => layer.choice.use);
  const name = ({ choice }) => `${label(`use.${choice.use}`)}: ${choice.layer || choice.file}`;
  frame.show(
    used.map(({ layer, colour, parts }) => ({
      style: { label: name(layer), color: colour, weight: 1.3 },
      lines: parts.filter((part) => part.length > 1).map((course) => ({ course })),
    })),
    used.flatMap(({ layer, colour, parts }) => {
      const look = { role: layer.choice.use, radius: parts.length > 100 ? 3 : 5.5, fill: colour, edge: "#fff", label: name(layer) };
      return parts.filter((part) => part.length === 1).map(([at]) => ({ at, look }));
    }),
  );
  return frame.node;
}

/** A plan can be looked at only together with the data that it is for. */
async function planOffer(upload, file) {
  const { instances } = await get("library");
  const data = select(
    { "aria-label": t("Data") },
    instances.map((instance) => [instance.id, `${instance.name} (${instance.model})`]),
  );
  return card(
    t("{0} is a finished plan, not data to plan with", file.name),
    el(
      "p",
      {},
      instances.length > 0
        ? t("Choose the data that it was made for. The plan is then checked, and opens like any other.")
        : t("First drop in the data that it was made for. Then open this file again, under Data."),
    ),
    el(
      "div.bar",
      {},
      instances.length > 0 && [
        data,
        button(
          t("Check and open it"),
          async () => go(`run/${(await post(`uploads/${upload}/run`, { file: file.name, instance: data.value })).id}`),
          "button.primary",
        ),
      ],
      el("a", { href: "#/" }, t("Drop in other data")),
    ),
  );
}

export async function importScreen(/** @type {string} */ id) {
  const [{ files, recipe, is_instance: isInstance }, { models }] = await Promise.all([get(`uploads/${id}`), get("models")]);
  const title = el("input", { name: "title", autocomplete: "off" });
  const make = async () => {
    const draft = await post(`uploads/${id}/draft`);
    if (title.value.trim()) await post(`drafts/${draft.id}/edits`, { revision: 0, edits: [{ cells: { name: title.value.trim() } }] });
    await openDraft(draft);
  };
  const layers = isInstance ? [] : layersOf(files, recipe.layers ?? []);
  const plans = await Promise.all(files.filter((file) => file.kind === "result").map((file) => planOffer(id, file)));
  if (isInstance || (layers.length === 0 && plans.length > 0))
    return [header(files.map((file) => file.name).join(", "), "", isInstance && button(t("Open"), make, "button.primary")), plans];

  const choices = layers.map((layer) => layer.choice);
  const model = select(
    { name: "model" },
    [["", t("as the layers suggest")], ...models.map((each) => [each.model, label(`model.${each.model}`)])],
    recipe.model ?? "",
  );
  const figures = FIGURES.map(([name, text, use]) => ({ name, use, input: figure({ name }, recipe[name]), text })).map((own) => ({
    ...own,
    node: field(own.text, own.input),
  }));
  const box = ["west", "south", "east", "north"].map((name, at) => ({ name, input: figure({ name }, recipe.bbox?.[at], true) }));
  const standard = el("input", { type: "checkbox", checked: recipe.standard_centres });
  const [map, account] = [el("div"), el("div")];
  const wanted = (own) => choices.some((choice) => choice.use === own.use);

  const save = (final = false) =>
    post(`uploads/${id}/recipe`, {
      model: model.value || (final && modelFor(choices)) || null,
      layers: choices,
      standard_centres: standard.checked,
      bbox: box.some(({ input }) => input.read() !== null) ? box.map(({ input }) => input.read()) : null,
      ...Object.fromEntries(figures.map((own) => [own.name, wanted(own) ? own.input.read() : null])),
    });

  function refresh() {
    figures.forEach((own) => (own.node.hidden = !wanted(own)));
    replace(map, layersMap(layers));
    replace(account);
  }

  async function preview() {
    await save(true);
    const steps = await get(`uploads/${id}/preview`);
    replace(map, sketchMap(steps.at(-1)));
    replace(
      account,
      card(
        t("What would be made"),
        el("p.lead", {}, label(`model.${steps[0].model}`)),
        el(
          "div.parts",
          {},
          steps.flatMap((step) => step.account).map((part) => section(part)),
        ),
      ),
    );
  }

  const changed = (readAgain) => save().then(readAgain ? reload : refresh, showAlert);
  refresh();
  return [
    header(
      t("Check what was taken for what"),
      t("Nothing is made until you say so."),
      button(t("Preview"), preview),
      button(t("Make the data"), () => save(true).then(make), "button.primary"),
    ),
    plans,
    el(
      "div.top.wide",
      {},
      card(
        t("Your files"),
        layers.map((layer, at) => layerCard(layer, colourOf(layer, at), changed)),
        layers.length === 0 && el("p.warning", {}, t("These files only belong to a shapefile. Add its .shp file.")),
        el(
          "div",
          { onchange: () => save().catch(showAlert) },
          el(
            "div.fields",
            {},
            field(t("Name"), title),
            field(t("What to plan"), model),
            figures.map((own) => own.node),
          ),
          el(
            "details",
            {},
            el("summary", {}, t("More settings")),
            el("label", {}, standard, " ", t("Keep centres within 5 km, and to 20,000 people")),
            el(
              "fieldset",
              {},
              el("legend", {}, t("Cut the maps to a box, in degrees")),
              el(
                "div.fields",
                {},
                box.map(({ name, input }) => field(label(name), input)),
              ),
            ),
          ),
        ),
        dropZone(t("Add more files"), (more, status) =>
          save()
            .then(() => addFiles(id, more, status))
            .then(reload),
        ),
      ),
      el("div", {}, card(t("Map"), map), account),
    ),
  ];
}
