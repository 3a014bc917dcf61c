// A run while it solves and once it has ended, two runs side by side, and the list of all.
(() => {
  const { el, card, number, gap, words } = reliefplan;
  const MILLIS_BETWEEN_LOOKS = 400;
  const FORMATS = { html: "Report", xlsx: "Workbook", csv: "CSV files", geojson: "GeoJSON", gpx: "GPX", json: "JSON" };
  const STATES = { queued: "Waiting", running: "Solving", done: "Finished", cancelled: "Stopped", interrupted: "Cut off", failed: "Failed" };

  const isActive = (run) => run.state === "queued" || run.state === "running";
  const title = (run, line) => el("div", {}, el("h1", {}, run.name), el("p.muted", {}, line, run.note && ` Changed: ${run.note}.`));

  function live(first) {
    const stage = el("span", { role: "status" });
    const clock = el("span.muted");
    const bar = el("progress", { max: first.time_limit, value: 0, "aria-label": "Time used" });
    const [tiles, chart, map] = [el("div"), el("div"), el("div", {}, el("p.muted", {}, "The map comes with the first plan."))];
    const stop = app.button("Stop, and keep this plan", () => app.post(`runs/${first.id}/cancel`), "button.primary");
    let saves = 0;
    let drawn = "";

    async function look() {
      const run = await app.get(`runs/${first.id}`);
      if (!stage.isConnected) return;
      if (!isActive(run)) return app.route();
      stage.textContent = run.state === "queued" ? "Waiting for other runs" : words(run.stage || (run.levels.length ? "improving the plan and its proof" : "looking for a first plan"));
      clock.textContent = `${Math.round(run.seconds)} of ${run.time_limit} s`;
      bar.value = run.seconds;
      tiles.replaceChildren(reliefplan.levelTiles(run.levels, run.model));
      if (run.saves > saves) draw(await app.get(`runs/${first.id}/view`));
      saves = run.saves;
      later();
    }

    function draw(plan) {
      if (plan.levels.length === 0) return;
      const open = Math.max(0, plan.levels.findIndex((level) => level.gap !== 0));
      app.replace(chart, reliefplan.progressChart(plan.progress, plan.levels, open, plan.seconds));
      const values = plan.levels.map((level) => level.value).join();
      if (values !== drawn) app.replace(map, reliefplan.map(plan.map, plan));
      drawn = values;
    }

    const later = () => setTimeout(() => look().catch(app.alert), MILLIS_BETWEEN_LOOKS);
    later();
    return [
      el("header", {}, title(first, `Model ${first.model}.`), stop),
      el("div.top", {}, card("So far", stage, el("div.bar", {}, bar, clock), tiles, chart), card("The best plan so far", map)),
    ];
  }

  async function ended(run) {
    const instance = await app.get(`instances/${run.instance}`);
    const plan = run.saves > 0 && (await app.get(`runs/${run.id}/view`));
    const editor = app.editor(instance, plan ? plan.map : await app.get(`instances/${run.instance}/view`), run);
    const page = plan ? reliefplan.plan(plan, editor.actions) : el("div");
    const form = editor.form("Change something, and solve again");
    form.classList.add("screen");
    page.insertBefore(form, page.children[1] ?? null);
    return [
      el("header", {}, title(run, `${STATES[run.state]} after ${number(Math.round(run.seconds * 10) / 10)} s.`)),
      run.message && el("p.warning", {}, run.message),
      plan && el("div.bar.screen", {},
        run.earlier && run.levels.length > 0 && app.button("Compare with the plan before", async () => app.go(`compare/${run.earlier}/${run.id}`), "button.primary"),
        "Download:",
        Object.entries(FORMATS).filter(([format]) => format !== "gpx" || run.model === "delivery").map(([format, label]) => app.button(label, () => app.download(`runs/${run.id}/result?format=${format}`))),
        app.button("The data", () => app.download(`instances/${run.instance}/file?format=xlsx`))),
      page,
    ];
  }

  app.screens.run = async (id) => {
    const run = await app.get(`runs/${id}`);
    return isActive(run) ? live(run) : ended(run);
  };

  app.screens.compare = async (...ids) => {
    const { verdict, tables } = await app.get(`runs/${ids[0]}/compare/${ids[1]}`);
    const sides = await Promise.all(ids.map(async (id, at) => {
      const [run, plan] = await Promise.all([app.get(`runs/${id}`), app.get(`runs/${id}/view`)]);
      const side = card(el("a", { href: `#/run/${id}` }, `${"AB"[at]}: ${run.note || run.name}`),
        el("p", {}, plan.summary[0].sentences[0]), reliefplan.levelTiles(plan.levels, plan.model), reliefplan.map(plan.map, plan));
      return { run, side };
    }));
    const filled = Object.entries(tables).filter(([, rows]) => rows.length > 0);
    const table = ([name, rows]) => reliefplan.dataTable({ name, columns: Object.keys(rows[0]), rows: rows.map(Object.values) });
    const sameData = sides[0].run.instance === sides[1].run.instance;
    return [
      el("header", {}, el("div", {}, el("h1", {}, "Two plans side by side"), el("p", {}, sameData ? verdict : "Their data differ, so each plan is measured against its own goals and limits."))),
      el("div.sides", {}, sides.map(({ side }) => side)),
      card("What differs", reliefplan.tabs(filled.map(([name]) => words(name)), (at) => table(filled[at]))),
    ];
  };

  function standing({ levels, status }) {
    const open = levels.find((level) => level.gap !== 0);
    if (levels.length === 0) return { infeasible: "impossible", "no-plan": "no plan" }[status] ?? "";
    return `${levels.map((level) => `${level.name} ${number(level.value)}`).join(", ")}; ${open ? `gap ${gap(open.gap)}` : "proven"}`;
  }

  app.screens.runs = async () => {
    const { runs } = await app.get("runs");
    const boxes = runs.map((run) => el("input", { type: "checkbox", value: run.id, disabled: !run.levels.length, "aria-label": `Compare ${run.name}` }));
    const compare = async () => {
      const ids = boxes.filter((box) => box.checked).map((box) => box.value);
      if (ids.length !== 2) throw { error: "Tick two runs to compare them." };
      app.go(`compare/${ids[1]}/${ids[0]}`);
    };
    const remove = async (run) => confirm(`Delete this run of ${run.name}?`) && (await app.remove(`runs/${run.id}`), app.route());
    const line = (run, at) => el("tr", {}, [
      boxes[at], el("a", { href: `#/run/${run.id}` }, run.name), run.note,
      new Date(run.created).toLocaleString([], { dateStyle: "medium", timeStyle: "short" }),
      STATES[run.state], standing(run), !isActive(run) && app.button("Delete", () => remove(run)),
    ].map((cell) => el("td", {}, cell)));
    return [
      el("header", {}, el("h1", {}, "Runs"), runs.length > 1 && app.button("Compare the two ticked", compare)),
      el("section.card", {}, runs.length === 0 ? el("p", {}, "Nothing has been solved yet. ", el("a", { href: "#/" }, "Start a plan."))
        : el("div.scroll", {}, el("table", {},
          el("thead", {}, el("tr", {}, ["", "Data", "Changed", "Started", "State", "Plan", ""].map((head) => el("th", {}, head)))),
          el("tbody", {}, runs.map(line))))),
    ];
  };
})();
