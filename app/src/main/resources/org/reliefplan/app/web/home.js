// The first screen: upload data, or choose a model and start from its example or its workbook.
(() => {
  const { el, card, words } = reliefplan;

  function uploader() {
    const decimal = el("select", {}, el("option", { value: "" }, "as the file shows"),
      el("option", { value: "point" }, "point: 1,234.5"), el("option", { value: "comma" }, "comma: 1.234,5"));
    const upload = async ({ target }) => {
      const form = new FormData();
      for (const file of target.files) form.append("file", file);
      try {
        app.go(`instance/${(await app.post(`instances?decimal=${decimal.value}`, form)).id}`);
      } finally {
        // So that the same file can be chosen again once it is mended.
        target.value = "";
      }
    };
    return card("Have your data ready? Upload it",
      el("p.muted", {}, "A workbook, a JSON file, or all the CSV files of one instance, up to 25 MB."),
      el("div.bar", {},
        el("input", { type: "file", multiple: true, accept: ".xlsx,.json,.csv,.tsv", "aria-label": "Your data", onchange: app.action(upload) }),
        el("label", {}, "Decimal mark ", decimal)));
  }

  const profile = (model) =>
    el("article.model", {},
      el("h3", {}, model.model),
      el("p", {}, `${words(model.aim)}.`),
      el("div.bar", {},
        app.button("Open an example", async () => app.go(`instance/${(await app.post(`examples/${model.example}`)).id}`), "button.primary"),
        app.button("Get its workbook", () => app.download(`models/${model.model}/workbook`))),
      el("details", {}, el("summary", {}, "Profile"),
        el("dl", {}, Object.entries(model.parts).map(([heading, text]) => [el("dt", {}, heading), el("dd", {}, text)]))));

  function chooser({ models, questions }) {
    const answers = {};
    const cards = models.map(profile);
    const fits = (model, given) => Object.entries(given).every(([topic, word]) => !word || model[topic] === word);
    const buttons = questions.map(({ topic, choices }) => Object.entries(choices).map(([word, meaning]) =>
      el("button", { value: word, name: topic, onclick: () => answer(topic, word) }, words(meaning))));
    function answer(topic, word) {
      answers[topic] = answers[topic] === word ? "" : word;
      cards.forEach((node, at) => (node.hidden = !fits(models[at], answers)));
      for (const button of buttons.flat()) {
        button.setAttribute("aria-pressed", answers[button.name] === button.value);
        button.disabled = !models.some((model) => fits(model, { ...answers, [button.name]: button.value }));
      }
    }
    return card("Or find the model that fits",
      questions.map(({ question }, at) => el("fieldset", {}, el("legend", {}, question), el("div.bar", {}, buttons[at]))),
      el("div.models", {}, cards));
  }

  app.screens[""] = async () => [el("header", {}, el("h1", {}, "Plan disaster relief")), uploader(), chooser(await app.get("models"))];
})();
