// Data that has no faults: its map, and what can be started on it.
import { card, el } from "page/dom.js";
import { planMap } from "page/plan-map.js";
import { label, number, t } from "page/texts.js";
import { download, get, post } from "./api.js";
import { accountCard, doubts } from "./drop.js";
import { MapChanges } from "./map-changes.js";
import { button, faultTable, go, header } from "./shell.js";
import { solveForm } from "./solve-form.js";
import { studyForm } from "./study-form.js";

export const editButton = (/** @type {string} */ instance) =>
  button(t("Edit the data"), async () => go(`draft/${(await post("drafts", { instance })).id}`));

export async function instanceScreen(/** @type {string} */ id) {
  const [instance, view] = await Promise.all([get(`instances/${id}`), get(`instances/${id}/view`)]);
  const changes = new MapChanges(instance, view, id);
  const warnings = [...(doubts.of === id ? doubts.faults : []), ...instance.warnings];
  return [
    header(
      instance.name,
      t("{0}. Sites: {1}. No faults.", label(`model.${instance.model}`), number(view.sites.length)),
      editButton(id),
      button(t("Download as a workbook"), () => download(`instances/${id}/file?format=xlsx`)),
    ),
    accountCard(id),
    warnings.length > 0 && card(t("Worth a look"), faultTable(warnings)),
    el(
      "div.top",
      {},
      el("div", {}, solveForm(instance, changes), studyForm(instance)),
      card(view.geographic ? t("Map") : t("Network"), planMap(view, null, { actions: changes })),
    ),
  ];
}
