// Shows the screen that the address names.
import { el } from "page/dom.js";
import { languageChooser, translationNote } from "page/heading.js";
import { said, t } from "page/texts.js";
import { compareScreen } from "./compare.js";
import { dispatchScreen } from "./dispatch.js";
import { draftScreen } from "./draft.js";
import { homeScreen } from "./home.js";
import { importScreen } from "./import.js";
import { instanceScreen } from "./instance.js";
import { dataScreen, runsScreen } from "./lists.js";
import { runScreen } from "./run.js";
import { header, replace, showAlert } from "./shell.js";

const SCREENS = {
  import: importScreen,
  draft: draftScreen,
  instance: instanceScreen,
  run: runScreen,
  dispatch: dispatchScreen,
  compare: compareScreen,
  runs: runsScreen,
  data: dataScreen,
};
const page = document.getElementById("page");
let turn = 0;

const links = () =>
  [
    ["", t("New plan")],
    ["data", t("Data")],
    ["runs", t("Runs")],
  ].map(([place, text]) => el("a", { href: `#/${place}` }, text));

async function route() {
  const own = ++turn;
  const [name, ...ids] = location.hash.slice(2).split("/");
  showAlert(null);
  const screen = await (Object.hasOwn(SCREENS, name) ? SCREENS[name] : homeScreen)(...ids.map(encodeURIComponent)).catch((refusal) => {
    if (own === turn && refusal.status !== 404) showAlert(refusal);
    return [header(t("This page cannot be shown"), refusal.status === 404 && said(refusal.error)), el("div.bar", {}, links())];
  });
  if (own !== turn) return;
  replace(page, screen, translationNote());
  document.title = `${page.querySelector("h1").textContent} – reliefplan`;
  if (document.getElementById("alert").hidden) page.focus();
  scrollTo(0, 0);
}

document.querySelector("nav").append(...links(), languageChooser());
addEventListener("hashchange", route);
route();
