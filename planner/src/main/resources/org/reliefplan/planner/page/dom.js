// Building blocks. Users' text only ever becomes text nodes, never markup.

export const colours = {
  ink: "#1c2733",
  muted: "#566573",
  rule: "#d9e0e6",
  blue: "#0b62a4",
  sky: "#56b4e9",
  amber: "#e69f00",
  green: "#00805c",
  orange: "#d55e00",
  purple: "#a8568c",
  road: "#a3afba",
  // Ordered by lightness, so the order survives any colour blindness and a grey printer.
  unmet: ["#ffffff", "#fdd9a0", "#f59b42", "#c9500a", "#6e2304"],
};

/** Drops what a condition left out, but keeps a 0. */
export const present = (/** @type {any[]} */ children) =>
  children.flat(4).filter((child) => child != null && child !== false && child !== "");

/**
 * @param {string} tag with its classes, as in "p.muted"
 * @param {Record<string, any>} [attributes] of which those that start with "on" are listeners
 * @returns {any}
 */
export function el(tag, attributes, ...children) {
  const [name, ...classes] = tag.split(".");
  const node = document.createElement(name);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (key === "style") Object.assign(node.style, value);
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  for (const child of present(children)) node.append(child);
  return node;
}

export const card = (title, ...children) => el("section.card", {}, el("h2", {}, title), children);

/** The choices are pairs of a value and its label. */
export const select = (attributes, /** @type {any[][]} */ choices, chosen = undefined) =>
  el(
    "select",
    attributes,
    choices.map(([value, label]) => el("option", { value, selected: value === chosen }, label)),
  );

/** Runs once the node has a size, which maps and charts need. */
export function whenSized(/** @type {HTMLElement} */ node, draw, resize) {
  let drawn = false;
  new ResizeObserver(() => {
    if (node.clientWidth === 0) return;
    if (drawn) resize();
    else draw();
    drawn = true;
  }).observe(node);
}

/** Listens to the window for as long as the node is on the page. */
export function whileShown(/** @type {HTMLElement} */ node, /** @type {string} */ event, listener) {
  const relay = (fired) => (node.isConnected ? listener(fired) : removeEventListener(event, relay));
  addEventListener(event, relay);
}
