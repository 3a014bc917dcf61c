// Finds text whatever its case and accents.

const LETTERS = { ø: "o", ł: "l", đ: "d", ß: "ss", æ: "ae", œ: "oe", ı: "i", "’": "'" };

export const folded = (/** @type {unknown} */ value) => {
  const text = String(value).toLowerCase();
  return /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/[øłđßæœı’]/g, (letter) => LETTERS[letter]);
};

/** A test of whether a text holds all the words that were typed. */
export function matcher(/** @type {string} */ typed) {
  const words = folded(typed).split(/\s+/).filter(Boolean);
  return (/** @type {string} */ foldedText) => words.every((word) => foldedText.includes(word));
}
