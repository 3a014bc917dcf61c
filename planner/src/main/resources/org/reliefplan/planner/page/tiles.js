// The background map, which is fetched only when the reader asks for it.
import { el } from "./dom.js";
import { recall, remember } from "./preferences.js";
import { t } from "./texts.js";

const OPEN_STREET_MAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";

/**
 * The address to fetch from, or why there is none. OpenStreetMap's policy wants a referrer, and only a page that is served sends one.
 *
 * @returns {{ address?: string, problem?: "address" | "referrer" }}
 */
export function tileSource(/** @type {string} */ typed, /** @type {string} */ protocol) {
  const address = typed.trim() || OPEN_STREET_MAP;
  if (
    !/^https?:\/\/[^\s/]+\//.test(address) ||
    !["{z}", "{x}", "{y}"].every((part) => address.includes(part)) ||
    /\{(?![zxysr]\})/.test(address)
  )
    return { problem: "address" };
  return /^https?:\/\/[^/]*\bopenstreetmap\.org[.:/]/i.test(address) && !protocol.startsWith("http")
    ? { problem: "referrer" }
    : { address };
}

export function tileControls(/** @type {() => L.Map} */ mapOf) {
  const box = el("input", { type: "checkbox", name: "tiles", onchange: show });
  const field = el("input", { type: "url", name: "tile_address", value: recall("tiles"), placeholder: OPEN_STREET_MAP, onchange: show });
  const notice = el("p.warning", { role: "status", hidden: true });
  const more = el("div.tile-address", { hidden: true }, el("label", {}, t("Tile address"), " ", field), notice);
  let layer;

  const tell = (text) => Object.assign(notice, { textContent: text, hidden: !text });

  function show() {
    layer?.remove();
    remember("tiles", field.value.trim());
    more.hidden = !box.checked;
    const { address, problem } = tileSource(field.value, location.protocol);
    tell(
      problem === "address"
        ? t("A tile address starts with https:// and has {z}, {x} and {y} in it.")
        : problem
          ? t("OpenStreetMap does not serve pages that are opened from a file. Open this plan in the app, or give another tile address.")
          : "",
    );
    if (!box.checked || problem) return;
    const attribution =
      address === OPEN_STREET_MAP ? '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors' : undefined;
    layer = L.tileLayer(address, { maxZoom: 19, opacity: 0.6, referrerPolicy: "origin", attribution })
      .on("tileerror", () => tell(t("The background map cannot be loaded. There may be no internet here, or the address may be wrong.")))
      .addTo(mapOf());
  }

  return [el("label", {}, box, " ", t("Background map (needs internet)")), more];
}
