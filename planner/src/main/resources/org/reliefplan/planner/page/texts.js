// Every word that a page shows comes through here, in the reader's language.
import en from "./languages/en.json" with { type: "json" };
import es from "./languages/es.json" with { type: "json" };
import fr from "./languages/fr.json" with { type: "json" };
import { brief, localised } from "./numbers.js";
import { recall } from "./preferences.js";
import { filled, translator } from "./sentences.js";

/** @type {Record<string, Language>} */
export const LANGUAGES = { en, fr, es };

export const language =
  [new URLSearchParams(globalThis.location?.search).get("language"), recall("language"), globalThis.navigator?.language?.slice(0, 2)].find(
    (code) => code && Object.hasOwn(LANGUAGES, code),
  ) ?? "en";

const { texts, names, sentences } = LANGUAGES[language];

/** A text of the page. Its English wording is its key. */
export const t = (/** @type {string} */ key, ...values) => filled(Object.hasOwn(texts, key) ? texts[key] : key, values);

/** What a table, a column, a level, a role or a setting is called. */
export function label(/** @type {string} */ name) {
  const key = name.toLowerCase().replaceAll(" ", "_");
  return Object.hasOwn(names, key) ? names[key] : capital(name.replaceAll("_", " "));
}

export const capital = (/** @type {string} */ text) => text.charAt(0).toUpperCase() + text.slice(1);

const translated = language === "en" ? (/** @type {string} */ text) => text : translator(sentences, (text) => localised(text, language));

/** A sentence that the planner wrote. The settings and goals in it get the names that the forms give them. */
export const said = (/** @type {string} */ text) =>
  translated(text).replace(/(?<![\w./-])[a-z]+(?:_[a-z]+)+(?![\w-]|\.\w)/g, (name) =>
    Object.hasOwn(names, name) ? `“${names[name]}”` : name,
  );

export const number = (/** @type {number} */ value) => brief(value, language);

export const percent = (/** @type {number} */ share) => `${number(Math.round(share * 1000) / 10)}%`;

/** Rounded up, so that "at most" stays true. */
export const gap = (/** @type {number?} */ share) =>
  share == null ? t("unknown") : share === 0 ? t("proven") : `${number(Math.ceil(share * 1000 - 1e-9) / 10)}%`;

/** From minutes since the midnight that starts day 1. */
export function clock(/** @type {number} */ minute) {
  const two = (part) => String(part).padStart(2, "0");
  return `${two(Math.floor((Math.round(minute) % 1440) / 60))}:${two(Math.round(minute) % 60)}`;
}

export const moment = (/** @type {number} */ minute) => t("day {0} {1}", Math.floor(Math.round(minute) / 1440) + 1, clock(minute));

/** The first few, and then how many more. */
export const some = (/** @type {string[]} */ all, most = 6) =>
  all.length <= most ? all.join(", ") : t("{0} and {1} more", all.slice(0, most).join(", "), all.length - most);
