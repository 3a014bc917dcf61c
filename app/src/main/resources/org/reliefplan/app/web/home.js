// The first screen: drop in files, or choose a model and start from its example or its tables.
import { card, el } from "page/dom.js";
import { capital, label, said, t } from "page/texts.js";
import { download, get, post } from "./api.js";
import { uploader } from "./drop.js";
import { button, go, header } from "./shell.js";

const profile = (model) =>
  el(
    "article.model",
    { "data-model": model.model },
    el("h3", {}, label(`model.${model.model}`), " ", el("small", {}, model.model)),
    el("p", {}, `${capital(said(model.aim))}.`),
    el(
      "div.bar",
      {},
      button(t("Open an example"), async () => go(`instance/${(await post(`examples/${model.example}`)).id}`), "button.primary"),
      button(t("Fill in its tables"), async () => go(`draft/${(await post("drafts", { model: model.model, example: true })).id}`)),
      button(t("Get its workbook"), () => download(`models/${model.model}/workbook`)),
    ),
    el(
      "details",
      {},
      el("summary", {}, t("About this model")),
      el(
        "dl",
        { lang: "en" },
        Object.entries(model.parts)
          .filter(([part]) => part !== "Example")
          .map(([part, text]) => [el("dt", {}, part), el("dd", {}, text)]),
      ),
    ),
  );

function chooser({ models, questions }) {
  const answers = {};
  const cards = models.map(profile);
  const fits = (model, given) =>
    Object.entries(given).every(([topic, word]) => !word || (topic === "phase" ? model.phases : [model[topic]]).includes(word));
  const buttons = questions.map(({ topic, choices }) =>
    Object.entries(choices).map(([word, meaning]) =>
      el("button", { value: word, name: topic, "aria-pressed": "false", onclick: () => answer(topic, word) }, capital(said(meaning))),
    ),
  );
  function answer(topic, word) {
    answers[topic] = answers[topic] === word ? "" : word;
    cards.forEach((node, at) => (node.hidden = !fits(models[at], answers)));
    for (const choice of buttons.flat()) {
      choice.setAttribute("aria-pressed", answers[choice.name] === choice.value);
      choice.disabled = !models.some((model) => fits(model, { ...answers, [choice.name]: choice.value }));
    }
  }
  return card(
    t("Or find the model that fits"),
    questions.map(({ question }, at) => el("fieldset", {}, el("legend", {}, said(question)), el("div.bar", {}, buttons[at]))),
    el("div.models", {}, cards),
  );
}

export const homeScreen = async () => [
  header(t("Plan disaster relief")),
  card(t("Start from your files"), uploader()),
  chooser(await get("models")),
];
