// The map of an instance, with or without a plan on it.
(() => {
  const { el, number, percent, colours } = reliefplan;
  const TILES = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
  const MOST_LABELS = 60;
  const ROADS = {
    road: { label: "Road", color: colours.road, weight: 1.5 },
    closed: { label: "Closed road", color: colours.ink, weight: 2.5, dashArray: "1 6" },
    flooded: { label: "Flooded road", color: colours.sky, weight: 3, dashArray: "7 5" },
    damaged: { label: "Damaged, not repaired", color: colours.purple, weight: 2.5, dashArray: "5 6" },
    repaired: { label: "Road to repair", color: colours.green, weight: 6 },
  };
  const FLOWS = {
    aid: { label: "Aid, wider for more", color: colours.blue },
    people: { label: "People, wider for more", color: colours.blue },
    kits: { label: "Kits, wider for more", color: colours.green, dashArray: "2 9" },
  };
  const SHARES = ["Need met", "Up to 25% unmet", "25–50%", "50–75%", "Over 75%"];
  const pair = (a, b) => `${Math.min(a, b)} ${Math.max(a, b)}`;
  const nameOf = (site) => site.name || site.id;
  const shade = (share) => (share < 1e-6 ? 0 : Math.min(4, Math.ceil(share * 4 - 1e-9)));

  class PlanMap {
    /** `actions` gives the buttons for the details of a site or a link. */
    constructor(view, plan, actions) {
      Object.assign(this, { view, plan, actions, sites: view.sites, legend: new Map(), markers: new Map() });
      this.open = new Set(plan?.open);
      this.links = new Map(view.links.map((link) => [pair(link.from, link.to), link]));
      this.rows = new Map(view.links.map((link) => [link.row, link]));
      this.unmet = new Map();
      for (const row of plan?.shortfalls ?? []) this.unmet.set(row.site, [...(this.unmet.get(row.site) ?? []), row]);
    }

    /** Along the link between them, if there is one. */
    course(from, to, link = this.links.get(pair(from, to))) {
      const bends = link?.bends ?? [];
      return [this.sites[from].at, ...(link?.from === from ? bends : [...bends].reverse()), this.sites[to].at];
    }

    draw(node) {
      this.map = L.map(node, {
        crs: this.view.geographic ? L.CRS.EPSG3857 : L.CRS.Simple, renderer: L.canvas({ tolerance: 5 }),
        trackResize: false, zoomSnap: 0.1, minZoom: 0, maxZoom: 19, scrollWheelZoom: false, zoomAnimation: false, fadeAnimation: false,
      });
      this.map.attributionControl.setPrefix("Leaflet");
      this.map.on("focus", () => this.map.scrollWheelZoom.enable()).on("blur", () => this.map.scrollWheelZoom.disable());
      this.fit();
      if (this.view.geographic) L.control.scale({ imperial: false }).addTo(this.map);
      const repaired = this.view.links.filter((link) => this.plan?.repairs.some((repair) =>
        repair.row ? repair.row === link.row : link.state === "damaged" && pair(repair.from, repair.to) === pair(link.from, link.to)));
      this.view.links.forEach((link) => repaired.includes(link) || this.drawRoad(link, link.state ?? "road"));
      this.drawFlows();
      repaired.forEach((link) => this.drawRoad(link, "repaired"));
      this.mostNeed = this.sites.reduce((most, site) => Math.max(most, site.need ?? 0), 0);
      this.sites.forEach((site, at) => this.drawSite(site, at));
      this.labels = L.layerGroup().addTo(this.map);
      this.map.on("moveend", () => this.drawLabels());
      this.drawLabels();
    }

    fit() {
      this.map.invalidateSize().fitBounds(L.latLngBounds(this.sites.map((site) => site.at)), { padding: [36, 28], maxZoom: 17, animate: false });
    }

    note(label, swatch) {
      if (!this.legend.has(label)) this.legend.set(label, swatch());
    }

    noteLine({ label, color, weight = 4, dashArray }) {
      this.note(label, () => el("i.line", { style: { borderTop: `${Math.max(2, weight)}px ${dashArray ? (parseInt(dashArray) < 3 ? "dotted" : "dashed") : "solid"} ${color}` } }));
    }

    details(title, lines, buttons) {
      return el("div.details", {}, el("strong", {}, title), lines.filter(Boolean).map((line) => el("div", {}, line)), buttons);
    }

    roadDetails(link, state) {
      return this.details(`${nameOf(this.sites[link.from])} – ${nameOf(this.sites[link.to])}`,
        [`${ROADS[state].label}, row ${link.row} of links`], this.actions?.link(link));
    }

    drawRoad(link, state) {
      this.noteLine(ROADS[state]);
      L.polyline(this.course(link.from, link.to, link), ROADS[state]).bindPopup(() => this.roadDetails(link, state)).addTo(this.map);
    }

    drawFlows() {
      const flows = this.plan?.flows ?? [];
      const most = {};
      flows.forEach((flow) => (most[flow.kind] = Math.max(most[flow.kind] ?? 0, flow.amount)));
      for (const flow of flows.filter((each) => each.from !== each.to)) {
        const link = this.links.get(pair(flow.from, flow.to));
        const widest = flows.length > 150 ? 5 : 9;
        this.noteLine(FLOWS[flow.kind]);
        L.polyline(this.course(flow.from, flow.to, this.rows.get(flow.link)), { ...FLOWS[flow.kind], opacity: 0.65, weight: 1.2 + widest * (flow.amount / most[flow.kind]) })
          .bindPopup(() => this.details(`${nameOf(this.sites[flow.from])} to ${nameOf(this.sites[flow.to])}`,
            [`${number(flow.amount)} ${flow.kind === "aid" ? "in all" : flow.kind}${this.view.expected ? ", expected over the scenarios" : ""}`],
            link && this.actions?.link(link)))
          .addTo(this.map);
      }
    }

    unmetAt(at) {
      return (this.unmet.get(at) ?? []).reduce((sum, row) => sum + row.amount, 0);
    }

    siteDetails(at) {
      const site = this.sites[at];
      const unmet = this.unmetAt(at);
      return this.details(nameOf(site), [
        [site.name && site.id, site.role].filter(Boolean).join(", "),
        site.candidate && this.plan && (this.open.has(at) ? "Open" : "Not opened"),
        site.flooded && "Under water",
        site.supply && `Supply: ${number(site.supply)}`,
        site.need && `${this.view.expected ? "Expected need" : "Need"}: ${number(site.need)}`,
        site.need && this.plan && (unmet > 0 ? `Unmet: ${number(unmet)} (${percent(unmet / site.need)})` : "All of it is met"),
        ...new Set((this.unmet.get(at) ?? []).map((row) => `Why: ${row.reason}`)),
        site.guessed && "It has no coordinates, so its place here is a guess",
      ], this.actions?.site(site));
    }

    drawSite(site, at) {
      const add = (marker) => this.markers.set(at, marker.bindPopup(() => this.siteDetails(at)).addTo(this.map));
      const crowded = this.sites.length > 150;
      if (site.need) {
        const dot = (step) => () => el("i.dot", { style: { background: colours.unmet[step] } });
        if (this.plan) SHARES.forEach((label, step) => this.note(label, dot(step)));
        else this.note("Need, larger for more", dot(0));
        add(L.circleMarker(site.at, {
          radius: (crowded ? 3 : 5) + (crowded ? 6 : 9) * Math.sqrt(site.need / this.mostNeed),
          color: colours.ink, weight: 1, fillOpacity: 1, fillColor: colours.unmet[shade(this.unmetAt(at) / site.need)],
        }));
      }
      const kind = this.open.has(at) ? "open" : site.supply || site.role === "source" ? "supply" : site.candidate ? "shut" : "";
      if (kind && !(kind === "shut" && site.need && crowded)) {
        const look = `${kind}${site.flooded ? ".wet" : ""}`;
        this.note(site.flooded ? "Under water" : { open: "Open site", supply: "Supply", shut: this.plan ? "Site not opened" : "Site that may open" }[kind], () => el(`i.site.${look}`));
        const size = kind === "shut" ? (crowded ? 7 : 10) : crowded || site.need ? 11 : 14;
        add(L.marker(site.at, {
          icon: L.divIcon({ className: "pin", html: el(`i.site.${look}`), iconSize: [size, size] }),
          title: nameOf(site), keyboard: false, zIndexOffset: kind === "shut" ? 0 : 500,
        }));
      } else if (!site.need && (!crowded || site.role)) {
        add(L.circleMarker(site.at, { radius: crowded ? 1 : 2.5, stroke: false, fillOpacity: 1, fillColor: colours.muted }));
      }
    }

    /** The weightiest sites first, as far as there is room. */
    drawLabels() {
      const weight = (at) => (this.open.has(at) || this.sites[at].supply || this.sites[at].role === "source" ? 2 : (this.sites[at].need ?? 0) / (this.mostNeed || 1));
      const size = this.map.getSize();
      const taken = [];
      this.labels.clearLayers();
      for (const at of [...this.markers.keys()].sort((a, b) => weight(b) - weight(a))) {
        const text = nameOf(this.sites[at]).slice(0, 26);
        const { x, y } = this.map.latLngToContainerPoint(this.sites[at].at);
        const width = 6.4 * text.length;
        const left = x + 15 + width > size.x ? x - 15 - width : x + 15;
        const box = L.bounds([left - 10, y - 9], [left + width + 4, y + 9]);
        // A bare number from a map's database tells a reader nothing.
        const worthIt = !/^\d{7,}$/.test(text) && x > 0 && y > 0 && x < size.x && y < size.y;
        if (worthIt && taken.length < (this.markers.size > MOST_LABELS ? MOST_LABELS / 3 : MOST_LABELS) && !taken.some((other) => other.intersects(box))) {
          taken.push(box);
          const icon = L.divIcon({ className: left < x ? "label before" : "label", html: el("span", {}, text), iconSize: [width, 14], iconAnchor: [x - left, 7] });
          this.labels.addLayer(L.marker(this.sites[at].at, { icon, interactive: false, keyboard: false }));
        }
      }
    }

    showTiles(on) {
      this.tiles ??= L.tileLayer(TILES, { maxZoom: 19, opacity: 0.6, referrerPolicy: "origin", attribution: "© OpenStreetMap contributors" });
      if (on) this.tiles.addTo(this.map);
      else this.tiles.remove();
    }

    /** Opens the details of a site or a road, and takes the keyboard there. */
    reveal(choice) {
      const at = Number(choice.slice(1));
      const link = choice[0] === "l" && this.view.links[at];
      const content = link ? this.roadDetails(link, link.state ?? "road") : this.siteDetails(at);
      const place = link ? L.latLngBounds(this.course(link.from, link.to, link)).getCenter() : this.sites[at].at;
      L.popup().setLatLng(place).setContent(content).openOn(this.map);
      content.querySelector("button")?.focus();
    }

    chooser() {
      const named = this.sites.map((site, at) => [site, at]).filter(([site]) => site.need || site.supply || site.candidate || this.sites.length < 150);
      const list = el("select", { "aria-label": "Site or road" },
        el("optgroup", { label: "Sites" }, named.map(([site, at]) => el("option", { value: `s${at}` }, nameOf(site)))),
        this.actions && el("optgroup", { label: "Roads" }, this.view.links.map((link, at) =>
          el("option", { value: `l${at}` }, `${nameOf(this.sites[link.from])} – ${nameOf(this.sites[link.to])}`))));
      return el("span.bar", {}, list, el("button", { onclick: () => list.value && this.reveal(list.value) }, "Find"));
    }
  }

  reliefplan.map = (view, plan, actions) => {
    const drawing = new PlanMap(view, plan, actions);
    const canvas = el("div.map", { role: "region", "aria-label": view.geographic ? "Map" : "Network diagram" });
    const legend = el("ul.legend", { "aria-label": "Legend" });
    reliefplan.whenSized(canvas, () => {
      drawing.draw(canvas);
      if (plan?.hops.length) {
        drawing.note("Vehicle, loaded", () => el("i.dot.small", { style: { background: colours.ink } }));
        drawing.note("Vehicle, empty", () => el("i.dot.small", { style: { background: colours.sky } }));
      }
      legend.append(...[...drawing.legend].map(([label, swatch]) => el("li", {}, swatch, label)));
    }, () => drawing.fit());
    matchMedia("print").addEventListener("change", () => canvas.isConnected && drawing.map && drawing.fit());
    return el("div", {},
      el("div.bar.screen", {}, drawing.chooser(),
        view.geographic
          ? el("label", {}, el("input", { type: "checkbox", onchange: (event) => drawing.showTiles(event.target.checked) }), " Background map (needs internet)")
          : el("span.muted", {}, "The sites have no coordinates: this shows how they connect, not where they are.")),
      canvas, plan?.hops.length > 0 && reliefplan.player(drawing, plan), legend);
  };
})();
