// Building blocks. Users' text only ever becomes text nodes, never markup.
const reliefplan = {};

reliefplan.colours = {
  ink: "#1c2733", muted: "#566573", rule: "#d9e0e6", blue: "#0b62a4", sky: "#56b4e9",
  green: "#00805c", orange: "#d55e00", purple: "#a8568c", road: "#b4bec7",
  // Ordered by lightness, so the order survives any colour blindness and a grey printer.
  unmet: ["#ffffff", "#fdd9a0", "#f59b42", "#c9500a", "#6e2304"],
};

reliefplan.el = (tag, attributes, ...children) => {
  const [name, ...classes] = tag.split(".");
  const node = document.createElement(name);
  node.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes || {})) {
    if (key.startsWith("on")) node.addEventListener(key.slice(2), value);
    else if (key === "style") Object.assign(node.style, value);
    else if (value !== false && value != null) node.setAttribute(key, value === true ? "" : value);
  }
  node.append(...children.flat(3).filter((child) => child != null && child !== false));
  return node;
};

reliefplan.number = (value) =>
  Math.abs(value) >= 1000
    ? value.toLocaleString("en", { maximumFractionDigits: 0 })
    : value.toLocaleString("en", { maximumSignificantDigits: 4 });

reliefplan.percent = (share) => `${Math.round(share * 1000) / 10}%`;

/** Rounded up, so that "at most" stays true. */
reliefplan.gap = (gap) => (gap == null ? "unknown" : gap === 0 ? "proven" : `${Math.ceil(gap * 1000 - 1e-9) / 10}%`);

/** Minutes since the midnight that starts day 1. */
reliefplan.moment = (minute) => {
  const all = Math.round(minute);
  const two = (part) => String(part).padStart(2, "0");
  return `day ${Math.floor(all / 1440) + 1} ${two(Math.floor((all % 1440) / 60))}:${two(all % 60)}`;
};

reliefplan.words = (name) => name.charAt(0).toUpperCase() + name.slice(1).replaceAll("_", " ");

reliefplan.card = (title, ...children) => reliefplan.el("section.card", {}, reliefplan.el("h2", {}, title), children);

/** Runs once the node has a size, which maps and charts need. */
reliefplan.whenSized = (node, draw, resize) => {
  let drawn = false;
  new ResizeObserver(() => {
    if (node.clientWidth === 0) return;
    if (drawn) resize();
    else draw();
    drawn = true;
  }).observe(node);
};
