// Draws the data of a self-contained page.
import { benchPage } from "./bench.js";
import { present } from "./dom.js";
import { planPage } from "./plan.js";
import { sketchPage } from "./sketch.js";
import { studyPage } from "./study.js";

const PAGES = { plan: planPage, study: studyPage, bench: benchPage, sketch: sketchPage };

/** Large data is a string, of gzip in base 64. */
async function unpacked(data) {
  if (typeof data !== "string") return data;
  const bytes = Uint8Array.from(atob(data), (letter) => letter.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

unpacked(JSON.parse(document.getElementById("data").textContent)).then(({ kind, view }) =>
  document.getElementById("page").replaceChildren(...present(PAGES[kind](view))),
);
