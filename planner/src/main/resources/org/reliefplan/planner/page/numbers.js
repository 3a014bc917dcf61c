// Numbers as people of a language type and read them.

const formats = new Map();

/** @param {Intl.NumberFormatOptions} options */
function formatOf(language, key, options) {
  if (!formats.has(language + key)) formats.set(language + key, new Intl.NumberFormat(language, options));
  return formats.get(language + key);
}

/** For reading: whole above 1,000, and else to four digits. */
export const brief = (/** @type {number} */ value, /** @type {string} */ language) =>
  (Math.abs(value) >= 1000
    ? formatOf(language, "whole", { maximumFractionDigits: 0 })
    : formatOf(language, "four", { maximumSignificantDigits: 4 })
  ).format(value);

/** For a field: with every digit, so that it reads back the same. */
export const exact = (/** @type {number} */ value, /** @type {string} */ language) =>
  formatOf(language, "all", { maximumSignificantDigits: 17, useGrouping: true }).format(value);

/**
 * NaN if it is no number. The language decides only what could be either: 5,000 is five thousand in English and five in French.
 *
 * @param {boolean} small whether the figure is always below 1,000, so that no mark can be one of thousands
 */
export function parseNumber(/** @type {string} */ typed, /** @type {string} */ language, small = false) {
  const text = typed
    .trim()
    .replace(/^[−–]/, "-")
    .replace(/(?<=\d)[\s'’](?=\d{3}(\D|$))/g, "");
  if (/^[-+]?\d+([.,]\d+)?e[-+]?\d+$/i.test(text)) return Number(text.replace(",", "."));
  const withPoint = /^[-+]?(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?$/.test(text) && !(small && text.includes(","));
  const withComma = /^[-+]?(\d*|[1-9]\d{0,2}(\.\d{3})+)(,\d*)?$/.test(text) && !(small && text.includes("."));
  if (!/\d/.test(text) || !(withPoint || withComma)) return NaN;
  const commaMarksDecimals = withPoint === withComma ? exact(0.5, language).includes(",") : withComma;
  return Number(commaMarksDecimals ? text.replaceAll(".", "").replace(",", ".") : text.replaceAll(",", ""));
}

/** Writes a number that the program has put into English text in another language. Any other text stays. */
export function localised(/** @type {string} */ text, /** @type {string} */ language) {
  const found = language !== "en" && /^(-?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?)(%| [a-z]{1,3})?$/.exec(text);
  return found && /[.,]/.test(found[1]) ? exact(Number(found[1].replaceAll(",", "")), language) + (found[2] ?? "") : text;
}
