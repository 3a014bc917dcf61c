// The list of runs, which follows them, and that of all the data that the server keeps.
import { card, el } from "page/dom.js";
import { gap, label, language, number, said, t } from "page/texts.js";
import { get, remove } from "./api.js";
import { STATES, isActive, runName } from "./run.js";
import { button, follow, go, header, reload } from "./shell.js";

const MILLIS_BETWEEN_LOOKS = 1000;

const date = (text) => new Date(text).toLocaleString(language, { dateStyle: "medium", timeStyle: "short" });
const cells = (all) => all.map((cell) => el("td", {}, cell));
const table = (heads, body) =>
  el(
    "div.scroll",
    {},
    el(
      "table.list",
      {},
      el(
        "thead",
        {},
        el(
          "tr",
          {},
          heads.map((head) => el("th", {}, head)),
        ),
      ),
      body,
    ),
  );

function standing(/** @type {Run} */ { levels, status, total, done }) {
  const open = levels.find((level) => level.gap !== 0);
  if (levels.length === 0)
    return total ? t("{0} of {1} plans", done, total) : ({ infeasible: t("impossible"), "no-plan": t("no plan") }[status] ?? "");
  return `${levels.map((level) => `${label(level.name)} ${number(level.value)}`).join(", ")}; ${open ? t("gap {0}", gap(open.gap)) : t("proven")}`;
}

export async function runsScreen() {
  const [body, none, lines] = [
    el("tbody"),
    el("p", {}, t("Nothing has been solved yet."), " ", el("a", { href: "#/" }, t("New plan"))),
    new Map(),
  ];
  const forget = async (run) =>
    confirm(t("Delete this run of {0}? Its data goes with its last run.", run.name)) && (await remove(`runs/${run.id}`), look());

  function newLine(/** @type {Run} */ run) {
    const own = {
      box: el("input", { type: "checkbox", value: run.id, "aria-label": t("Compare {0}", run.name) }),
      state: el("span.state"),
      plan: el("span"),
      bin: button(t("Delete"), () => forget(run)),
    };
    return {
      ...own,
      node: el(
        "tr",
        {},
        cells([
          own.box,
          el("a", { href: `#/run/${run.id}` }, runName(run)),
          said(run.note),
          date(run.created),
          own.state,
          own.plan,
          own.bin,
        ]),
      ),
    };
  }

  // Lines are changed where they stand, so that ticks and the keyboard's place stay.
  async function look() {
    const { runs } = await get("runs");
    lines.forEach((line, id) => runs.some((run) => run.id === id) || (line.node.remove(), lines.delete(id)));
    for (const run of [...runs].reverse()) {
      if (!lines.has(run.id)) body.prepend(lines.set(run.id, newLine(run)).get(run.id).node);
      const { box, state, plan, bin } = lines.get(run.id);
      [box.disabled, state.textContent, plan.textContent, bin.hidden] = [
        run.levels.length === 0,
        STATES[run.state],
        standing(run),
        isActive(run),
      ];
    }
    none.hidden = runs.length > 0;
  }

  const compare = () => {
    const ids = [...body.querySelectorAll(":checked")].map((box) => box.value);
    if (ids.length !== 2) throw { error: t("Tick two runs to compare them.") };
    go(`compare/${ids[1]}/${ids[0]}`);
  };
  await look();
  const list = el("section.card", {}, table(["", t("Data"), t("Changed"), t("Started"), t("State"), t("Plan"), ""], body), none);
  follow(list, MILLIS_BETWEEN_LOOKS, look);
  return [header(t("Runs"), "", button(t("Compare the two ticked"), compare)), list];
}

export async function dataScreen() {
  const library = await get("library");
  const list = (title, kind, screen) =>
    library[kind].length > 0 &&
    card(
      title,
      table(
        [t("Name"), t("What to plan"), t("Changed"), ""],
        el(
          `tbody.${kind}`,
          {},
          library[kind]
            .sort((a, b) => b.changed.localeCompare(a.changed))
            .map((each) =>
              el(
                "tr",
                {},
                cells([
                  el("a", { href: `#/${screen}/${each.id}` }, each.name || each.id),
                  each.model && label(`model.${each.model}`),
                  date(each.changed),
                  each.runs > 0
                    ? t("Runs: {0}", each.runs)
                    : button(
                        t("Delete"),
                        async () => confirm(t("Delete {0}?", each.name)) && (await remove(`${kind}/${each.id}`), reload()),
                      ),
                ]),
              ),
            ),
        ),
      ),
    );
  return [
    header(t("Data"), t("Everything here is kept on the computer that runs reliefplan. Data goes by itself when its last run is deleted.")),
    list(t("Ready to solve"), "instances", "instance"),
    list(t("Tables that you can edit"), "drafts", "draft"),
    list(t("Files as you dropped them in"), "uploads", "import"),
  ];
}
