// Translates the sentences that the planner writes in English, by their patterns.

/** Puts values in place of {0}, {1} and so on. */
export const filled = (/** @type {string} */ text, /** @type {unknown[]} */ values) =>
  text.replace(/\{(\d)\}/g, (_, at) => String(values[at]));

/** In a pattern {0} is any text, {#0} is a figure, and "(s)" may or may not be there. */
function compiled(pattern, translation) {
  const order = [...pattern.matchAll(/\{#?(\d)\}/g)].map((found) => Number(found[1]));
  const source = pattern
    .replace(/[.*+?^$()|[\]\\]/g, "\\$&")
    .replaceAll("\\(s\\)", "s?")
    .replace(/\{#\d\}/g, "(-?\\d[\\d,]*(?:\\.\\d+)?%?)")
    .replace(/\{\d\}/g, "(.+?)");
  return { test: new RegExp(`^${source}$`), order, translation, fixed: pattern.replace(/\{#?\d\}/g, "").length };
}

/**
 * A sentence that fits no pattern stays in English.
 *
 * @param {Record<string, string>} patterns
 * @param {(text: string) => string} value applied to what a pattern leaves open
 */
export function translator(patterns, value) {
  const known = Object.entries(patterns)
    .map(([pattern, text]) => compiled(pattern, text))
    .sort((a, b) => b.fixed - a.fixed);
  const one = (text) => {
    for (const { test, order, translation } of text.length > 2000 ? [] : known) {
      const found = test.exec(text);
      if (found)
        return filled(
          translation,
          order.map((_, place) => value(found[order.indexOf(place) + 1])),
        );
    }
    return null;
  };
  return (/** @type {string} */ text) => {
    const parts = text.split(/(?<=\.) (?=[\p{Lu}\d])/u);
    const each = parts.map(one);
    // A name may hold a full stop, and then its sentence fits only as a whole.
    return each.includes(null)
      ? (parts.length > 1 && each.every((part) => part === null) && one(text)) || each.map((part, at) => part ?? parts[at]).join(" ")
      : each.join(" ");
  };
}
