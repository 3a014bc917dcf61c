// What each layer of an upload is taken for: the user's own choices, and else what the survey suggests.

const ROLES = ["area", "centre", "shelter", "meeting", "depot", "warehouse", "hub", "source"];

export const USES = {
  points: [...ROLES, "damage"],
  lines: ["roads", "depths", "damage"],
  outlines: ["flood", "depths", "within", "damage", ...ROLES],
  raster: ["area", "depths", "elevation", "damage"],
  instance: ["base"],
};

/** What a layer's columns can be taken for. */
export function purposesOf(/** @type {string} */ use, /** @type {boolean} */ isList) {
  const place = isList ? ["lat", "lon"] : [];
  if (use === "roads") return ["street", "class", "speed", "one-way"];
  if (use === "depths" || use === "damage") return [...place, use === "depths" ? "depth" : "grade"];
  return ROLES.includes(use) ? [...place, "id", "name", ...(use === "area" ? ["people"] : ["capacity", "cost"])] : place;
}

/** One for each layer, with the survey's findings and the `choice` that goes to the server. Only one layer is suggested as the roads. */
export function layersOf(/** @type {any[]} */ files, /** @type {any[]} */ saved) {
  let roads = saved.some((choice) => choice.use === "roads");
  return files.flatMap((file) =>
    (file.kind === "instance"
      ? [{ layer: "", shape: "instance", use: "base", columns: [], taken: {}, sample: [], drawing: "" }]
      : file.layers
    ).map((survey) => {
      const own = saved.find((choice) => choice.file === file.name && choice.layer === survey.layer);
      const use = survey.use === "roads" && roads ? "" : survey.use;
      roads ||= !own && use === "roads";
      return { ...survey, isList: file.kind !== "map", choice: own ?? { file: file.name, layer: survey.layer, use, columns: {}, crs: "" } };
    }),
  );
}

/** The likeliest model for what the layers are. */
export function modelFor(/** @type {{ use: string }[]} */ choices) {
  const has = (use) => choices.some((choice) => choice.use === use);
  return has("base") ? "" : has("shelter") && has("roads") ? "evacuation" : has("depot") && !has("centre") ? "delivery" : "centres-cost";
}
