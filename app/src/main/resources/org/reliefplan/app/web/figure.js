// A field for a number, which reads it by the page's language and shows back what it read.
import { el } from "page/dom.js";
import { exact, parseNumber } from "page/numbers.js";
import { language, t } from "page/texts.js";

/**
 * Its method `read` gives the number; null for a blank, and the text if it is no number. `show` puts in another.
 *
 * @param {Record<string, any>} attributes
 * @param {number | string} [value]
 */
export function figure(attributes, value = undefined, small = false) {
  const echo = el("small.echo", { role: "status" });
  const shown = (figure) => (typeof figure === "number" ? exact(figure, language) : (figure ?? ""));
  const input = el("input", { inputmode: "decimal", autocomplete: "off", value: shown(value), ...attributes });
  const read = () => {
    const parsed = parseNumber(input.value, language, small);
    return input.value.trim() === "" ? null : Number.isNaN(parsed) ? input.value.trim() : parsed;
  };
  input.addEventListener("change", () => {
    const found = read();
    // With no mark of thousands it can be read in only one way.
    echo.textContent =
      typeof found === "number" && /[.,]/.test(input.value)
        ? t("read as {0}", found.toLocaleString(language, { useGrouping: false, maximumSignificantDigits: 17 }))
        : "";
    input.value = shown(found);
  });
  const show = (/** @type {number} */ number) => {
    input.value = shown(number);
    echo.textContent = "";
  };
  return Object.assign(el("span.figure-field", {}, input, echo), { read, show });
}
