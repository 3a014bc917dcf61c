// Finds a site or a road by typing a part of its name, which is how the keyboard reaches the map.
import { el } from "./dom.js";
import { folded, matcher } from "./search.js";
import { t } from "./texts.js";

const MOST_OFFERED = 8;

/** `entries` gives pairs of a name and what `reveal` takes. It is asked once, when someone first types. */
export function finder(/** @type {() => any[][]} */ entries, reveal) {
  const found = el("div.found", { role: "group", "aria-label": t("Matches") });
  let all;
  const search = () => {
    all ??= entries().map(([name, item]) => ({ name, item, text: folded(name) }));
    const fits = matcher(field.value);
    const matches = field.value.trim() ? all.filter(({ text }) => fits(text)).slice(0, MOST_OFFERED) : [];
    found.replaceChildren(
      ...matches.map(({ name, item }) => el("button", { type: "button", onclick: () => (found.replaceChildren(), reveal(item)) }, name)),
    );
    if (field.value.trim() && matches.length === 0) found.append(el("span.muted", { role: "status" }, t("Nothing has that name.")));
  };
  const field = el("input.finder", {
    type: "search",
    placeholder: t("Find a site or a road"),
    "aria-label": t("Find a site or a road"),
    oninput: search,
    onkeydown: (event) => event.key === "Enter" && (event.preventDefault(), search(), found.querySelector("button")?.click()),
  });
  return el("div.finding", {}, field, found);
}
