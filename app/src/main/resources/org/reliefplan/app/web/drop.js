// Takes whatever files a user has, and leads to what can be done with them.
import { card, el, select } from "page/dom.js";
import { section } from "page/tables.js";
import { t } from "page/texts.js";
import { get, post, remove } from "./api.js";
import { action, field, go } from "./shell.js";

/** What was doubtful or assumed in the files that the screen after this one shows. */
export const doubts = { of: "", faults: [], account: [] };

/** A plan must not rest unnoticed on a fleet or a kit that the import made up. */
export const accountCard = (/** @type {string} */ id) =>
  doubts.of === id &&
  doubts.account.length > 0 &&
  card(
    t("What was done"),
    el(
      "div.parts",
      {},
      doubts.account.map((part) => section(part)),
    ),
  );

export async function addFiles(/** @type {string} */ upload, /** @type {File[]} */ files, /** @type {HTMLElement} */ status) {
  for (const file of files) {
    status.textContent = t("Reading {0} …", file.name);
    await post(`uploads/${upload}/files?name=${encodeURIComponent(file.name)}`, file);
  }
}

/** Goes on to solve a draft, or to mend it if it has faults. */
export async function openDraft(
  /** @type {{ id: string, warnings?: Fault[], account?: Section[] }} */ { id, warnings = [], account = [] },
) {
  const instance = await post(`drafts/${id}/instance`).catch((refusal) => (refusal.status === 422 ? null : Promise.reject(refusal)));
  Object.assign(doubts, { of: instance?.id ?? id, faults: warnings, account });
  go(instance ? `instance/${instance.id}` : `draft/${id}`);
}

/** `take` gets the files, and a line in which to say how far it is. */
export function dropZone(/** @type {string} */ text, /** @type {(files: File[], status: HTMLElement) => Promise<unknown>} */ take) {
  const status = el("p.muted", { role: "status" });
  const taken = action(async (event) => {
    zone.classList.remove("over");
    const files = [...(event.dataTransfer ?? input).files];
    // So that the same file can be chosen again once it is mended.
    input.value = "";
    if (files.length > 0) await take(files, status).finally(() => (status.textContent = ""));
  });
  const input = el("input", { type: "file", multiple: true, "aria-label": text, onchange: taken });
  const zone = el(
    "div.drop",
    {
      ondrop: taken,
      ondragover: (event) => (event.preventDefault(), zone.classList.add("over")),
      ondragleave: () => zone.classList.remove("over"),
    },
    el("p", {}, text),
    input,
    status,
  );
  return zone;
}

export function uploader() {
  const decimal = select({}, [
    ["", t("as the file shows")],
    ["point", "1,234.5"],
    ["comma", "1.234,5"],
  ]);
  const take = async (files, status) => {
    const { id } = await post("uploads");
    try {
      await addFiles(id, files, status);
      if ((await get(`uploads/${id}?layers=no`)).is_instance) await openDraft(await post(`uploads/${id}/draft?decimal=${decimal.value}`));
      else go(`import/${id}`);
    } catch (refusal) {
      await remove(`uploads/${id}`);
      throw refusal;
    }
  };
  return [
    dropZone(t("Drop your files here: a list of camps, roads, a population grid, a flood map, or a filled-in workbook."), take),
    el("details", {}, el("summary", {}, t("More settings")), el("div.fields", {}, field(t("Numbers in a workbook are written"), decimal))),
  ];
}
