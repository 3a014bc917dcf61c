// Talks to the server, and shows what it refuses.
const app = { screens: {} };

(() => {
  const { el } = reliefplan;
  const alertBox = document.getElementById("alert");

  async function send(path, method = "GET", body = undefined) {
    const token = sessionStorage.getItem("token");
    const response = await fetch(`/api/${path}`, {
      method,
      headers: token ? { Authorization: `Bearer ${token}` } : {},
      body: body === undefined || body instanceof FormData ? body : JSON.stringify(body),
    }).catch(() => Promise.reject({ error: "The server does not answer. Start it again with reliefplan serve; the runs are kept." }));
    if (!response.ok) throw { status: response.status, ...(await response.json()) };
    return response;
  }

  app.get = async (path) => (await send(path)).json();
  app.post = async (path, body) => (await send(path, "POST", body)).json();
  app.remove = (path) => send(path, "DELETE");

  app.download = async (path) => {
    const response = await send(path);
    const href = URL.createObjectURL(await response.blob());
    el("a", { href, download: response.headers.get("Content-Disposition").split('"')[1] }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  };

  app.faultTable = (faults) =>
    reliefplan.dataTable({
      name: "faults",
      columns: ["where", "column", "value", "what is wrong"],
      rows: faults.map((fault) => [
        fault.cell || [fault.table, fault.row > 0 && `row ${fault.row}`].filter(Boolean).join(", "), fault.column, fault.value, fault.message]),
    });

  function tokenForm() {
    const field = el("input", { type: "password", autocomplete: "off" });
    const keep = (event) => {
      event.preventDefault();
      sessionStorage.setItem("token", field.value.trim());
      app.route();
    };
    return el("form.bar", { onsubmit: keep }, el("label", {}, "This server needs its token: ", field), el("button.primary", {}, "Continue"));
  }

  app.alert = (refusal) => {
    alertBox.hidden = !refusal;
    if (!refusal) return;
    alertBox.replaceChildren(refusal.status === 401 ? tokenForm()
      : el("div", {}, el("strong", {}, refusal.error ?? String(refusal)), refusal.faults?.length > 0 && app.faultTable(refusal.faults)));
    alertBox.focus();
  };

  /** A listener that shows its failure, and cannot be set off twice at once. */
  app.action = (work) => {
    let busy = false;
    return async (event) => {
      event.preventDefault();
      if (busy) return;
      busy = true;
      document.body.style.cursor = "progress";
      app.alert(null);
      await work(event).catch(app.alert);
      document.body.style.cursor = "";
      busy = false;
    };
  };

  app.button = (label, work, tag = "button") => el(tag, { type: "button", onclick: app.action(work) }, label);

  app.go = (place) => {
    location.hash = `#/${place}`;
  };

  /** ECharts holds on to a chart until it is told to let go. */
  app.replace = (parent, ...children) => {
    parent.querySelectorAll(".chart").forEach((chart) => echarts.dispose(chart));
    parent.replaceChildren(...children.flat().filter(Boolean));
  };
})();
