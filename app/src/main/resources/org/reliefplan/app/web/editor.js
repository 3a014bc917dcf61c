// Changes to an instance, typed or made on the map, and the button that solves it.
(() => {
  const { el, card, words } = reliefplan;
  const FIRST_IN_LINE = /\.(weight|target|limit)$|budget|max_open|max_depots|quantity|water_level|reliability|max_km|^day/;

  class Editor {
    /** `earlier` is the run whose plan is on the screen, if any. */
    constructor(instance, view, earlier) {
      Object.assign(this, { instance, view, earlier, changes: new Map(), list: el("ul.pending", { "aria-live": "polite" }) });
      this.fields = instance.adjustable.map((knob) => ({
        knob, input: el("input", { inputmode: "decimal", name: knob.name, value: knob.value ?? "", placeholder: knob.blank.replaceAll("`", "") }) }));
      this.seconds = el("input", { type: "number", name: "time_limit", min: 1, max: 3600, step: "any", value: earlier?.time_limit ?? 30, required: true });
      this.method = el("select", {}, Object.entries({ auto: "Plan and proof", search: "Search only", exact: "Exact only" })
        .map(([value, label]) => el("option", { value, selected: value === earlier?.method }, label)));
    }

    /** A later change to the same thing takes the earlier one's place. */
    offer(label, key, text, change) {
      const add = ({ target }) => {
        this.changes.set(key, { text, ...change });
        this.showChanges();
        target.textContent = "✓ Noted: now solve";
      };
      return el("button", { onclick: add }, label);
    }

    showChanges() {
      this.list.replaceChildren(...[...this.changes].map(([key, { text }]) =>
        el("li", {}, `${words(text)} `, el("button", { type: "button", onclick: () => (this.changes.delete(key), this.showChanges()) }, "Undo"))));
    }

    siteActions(site) {
      if (!site.candidate) return null;
      const name = site.name || site.id;
      const pin = (word, label, text) => this.offer(label, `site ${site.id}`, text, { pin: { pin: word, decision: "opening", site: site.id } });
      return el("div", {},
        !(site.role === "hub") && pin("force", "Must open", `${name} must open`),
        pin("forbid", "Must not open", `${name} must not open`),
        this.instance.pins.some((row) => row.site === site.id && row.decision === "opening") && pin("", "Remove its pin", `${name} is free again`));
    }

    linkActions(link) {
      const [from, to] = [link.from, link.to].map((at) => this.view.sites[at]);
      const name = `${from.name || from.id} – ${to.name || to.id}`;
      const closed = link.state !== "closed";
      const repair = (word, label) =>
        this.offer(label, `link ${link.row}`, `${label.toLowerCase()} ${name}`, { pin: { pin: word, decision: "repair", from: from.id, to: to.id } });
      return el("div", {},
        this.offer(closed ? "Close this road" : "Reopen this road", `link ${link.row}`, `${closed ? "close" : "reopen"} ${name}`, { row: link.row, closed }),
        link.state === "damaged" && [repair("force", "Must repair"), repair("forbid", "Must not repair")]);
    }

    get actions() {
      return { site: (site) => this.siteActions(site), link: (link) => this.linkActions(link) };
    }

    async solve() {
      const typed = this.fields.filter(({ knob, input }) => input.value.trim() !== String(knob.value ?? ""));
      const marked = [...this.changes.values()];
      const notes = [...typed.map(({ knob, input }) => `${knob.name} ${input.value.trim() || "blank"}`), ...marked.map((change) => change.text)];
      const instance = notes.length === 0 ? this.instance : await app.post(`instances/${this.instance.id}/changes`, {
        set: Object.fromEntries(typed.map(({ knob, input }) => [knob.name, input.value.trim()])),
        closed: Object.fromEntries(marked.filter((change) => change.row).map((change) => [change.row, change.closed])),
        pins: marked.filter((change) => change.pin).map((change) => change.pin),
      });
      const run = await app.post("runs", {
        instance: instance.id, method: this.method.value, time_limit: Number(this.seconds.value), note: notes.join("; "),
        earlier: this.earlier?.levels.length ? this.earlier.id : undefined,
      });
      app.go(`run/${run.id}`);
    }

    form(title) {
      const fields = (first) => el("div.fields", {}, this.fields.filter(({ knob }) => FIRST_IN_LINE.test(knob.name) === first).map(({ knob, input }) =>
        el("label", { title: knob.meaning.replaceAll("`", "") }, words(knob.name.replace(".", " ")) + (knob.unit.length > 0 && knob.unit.length < 9 ? ` (${knob.unit})` : ""), input)));
      return card(title, el("form", { onsubmit: app.action(() => this.solve()) },
        el("p.muted", {}, "Change a figure here, or click a road or a site on the map to close or pin it."),
        fields(true),
        el("details", {}, el("summary", {}, "More settings"), fields(false), el("div.fields", {}, el("label", {}, "Method", this.method))),
        this.instance.pins.length > 0 && el("details", {}, el("summary", {}, `Pins in force: ${this.instance.pins.length}`),
          el("ul", {}, this.instance.pins.slice(0, 100).map((row) => el("li", {}, Object.values(row).join(", "))))),
        this.list,
        el("div.fields", {}, el("label", {}, "Time limit (seconds)", this.seconds), el("button.primary", { id: "solve" }, this.earlier ? "Solve again" : "Solve"))));
    }
  }

  app.editor = (instance, view, earlier) => new Editor(instance, view, earlier);

  app.screens.instance = async (id) => {
    const [instance, view] = await Promise.all([app.get(`instances/${id}`), app.get(`instances/${id}/view`)]);
    const editor = app.editor(instance, view);
    return [
      el("header", {},
        el("div", {}, el("h1", {}, instance.name), el("p.muted", {}, `Model ${instance.model}, ${view.sites.length} sites, no faults.`)),
        app.button("Download as a workbook", () => app.download(`instances/${id}/file?format=xlsx`))),
      instance.warnings.length > 0 && card("Worth a look", app.faultTable(instance.warnings)),
      el("div.top", {}, editor.form("Solve"), card(view.geographic ? "Map" : "Network", reliefplan.map(view, null, editor.actions))),
    ];
  };
})();
