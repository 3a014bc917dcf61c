// Shows sites by their names, where the planner's tables have ids.

export const SITE_COLUMNS = new Set(["site", "from", "to", "centre", "hub", "warehouse"]);

export const nameOf = (/** @type {Site} */ site) => site.name || site.id;

/** Sites of one name keep their ids, since they could not be told apart. */
export function siteNames(/** @type {Site[]} */ sites) {
  const counts = new Map();
  for (const site of sites) counts.set(nameOf(site), (counts.get(nameOf(site)) ?? 0) + 1);
  return new Map(
    sites.map((site, at) => [
      site.id,
      { at, name: counts.get(nameOf(site)) > 1 && (site.role || site.need || site.supply) ? `${nameOf(site)} (${site.id})` : nameOf(site) },
    ]),
  );
}

/** Takes the id off each "name (id)" in a text. */
export const withoutIds = (/** @type {string} */ text, /** @type {SiteNames} */ names) =>
  text.replace(/ \(([^()]+)\)/g, (whole, id, at) => (names?.has(id) && text.slice(0, at).endsWith(names.get(id).name) ? "" : whole));
