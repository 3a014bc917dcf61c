// The top of a page, and the choice of its language.
import { el, select } from "./dom.js";
import { remember } from "./preferences.js";
import { LANGUAGES, language, t } from "./texts.js";

export function languageChooser() {
  document.documentElement.lang = language;
  const change = ({ target }) => {
    if (remember("language", target.value) && !location.search) location.reload();
    else location.search = `language=${target.value}`;
  };
  return select(
    { "aria-label": t("Language"), onchange: change, id: "language" },
    Object.entries(LANGUAGES).map(([code, { name }]) => [code, name]),
    language,
  );
}

export const translationNote = () => LANGUAGES[language].note && el("p.muted.note", {}, LANGUAGES[language].note);

export const heading = (/** @type {string} */ title, /** @type {string} */ line) =>
  el(
    "header",
    {},
    el("div", {}, el("h1", {}, title), el("p.muted", {}, line)),
    el("div.bar.screen", {}, languageChooser(), el("button", { onclick: () => print() }, t("Print"))),
  );
