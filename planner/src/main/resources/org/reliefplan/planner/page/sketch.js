// What an import or a flood did: its account beside a map.
(() => {
  const { el, card, number, words, colours, section } = reliefplan;
  // In the order in which they are drawn.
  const LOOKS = {
    road: { label: "Road", color: "#8b98a5", weight: 1.2 },
    trap: { label: "One-way road with no way back", color: "#e69f00", weight: 2.5 },
    apart: { label: "Road that does not meet the others", color: colours.purple, weight: 2.5 },
    slow: { label: "Slowed by damage", color: "#e69f00", weight: 2 },
    barred: { label: "Closed to some vehicles", color: "#e69f00", weight: 2.5 },
    flooded: { label: "Flooded", color: colours.sky, weight: 2.5 },
    closed: { label: "Closed", color: colours.ink, weight: 2 },
    approach: { label: "Link to the road", color: colours.green, weight: 1.5 },
    far: { label: "Long link to the road", color: colours.orange, weight: 2, dashArray: "5 4" },
  };

  /** Undoes the server's encoded polylines. */
  function decoded(text) {
    const place = [0, 0];
    return text.split(" ").map((line) => {
      const points = [];
      for (let at = 0, axis = 0; at < line.length; axis = 1 - axis) {
        let bits = 0;
        for (let shift = 0, more = true; more; shift += 5) {
          const code = line.charCodeAt(at++) - 63;
          bits |= (code & 31) << shift;
          more = code >= 32;
        }
        place[axis] += bits & 1 ? ~(bits >> 1) : bits >> 1;
        if (axis === 1) points.push([place[0] / 1e5, place[1] / 1e5]);
      }
      return points;
    });
  }

  function draw(view, node, legend) {
    const map = L.map(node, { renderer: L.canvas({ tolerance: 4 }), zoomSnap: 0.1, scrollWheelZoom: false, trackResize: false });
    map.attributionControl.setPrefix("Leaflet");
    L.control.scale({ imperial: false }).addTo(map);
    const bounds = L.latLngBounds(view.spots.map((spot) => spot.at));
    const lines = Object.entries(LOOKS).flatMap(([look, style]) => view.strokes.filter((strokes) => strokes.look === look).map((strokes) => {
      legend.append(el("li", {}, el("i.line", { style: { borderTop: `3px ${style.dashArray ? "dashed" : "solid"} ${style.color}` } }), style.label));
      const line = L.polyline(decoded(strokes.lines), { ...style, interactive: false });
      bounds.extend(line.getBounds());
      return line;
    }));
    const fit = () => map.invalidateSize().fitBounds(bounds, { padding: [16, 16], maxZoom: 17, animate: false });
    fit();
    lines.forEach((line) => line.addTo(map));
    const most = view.spots.reduce((largest, spot) => Math.max(largest, spot.people), 1);
    const palette = ["#ffffff", colours.blue, colours.ink, colours.green, colours.purple, colours.sky];
    const roles = [...new Set(["area", ...view.spots.map((spot) => spot.role)])];
    const fill = (spot) => (spot.trouble ? colours.orange : palette[roles.indexOf(spot.role) % palette.length]);
    new Map(view.spots.map((spot) => [spot.trouble ? "Cut off or under water" : spot.role === "area" ? "People, larger for more" : words(spot.role), fill(spot)]))
      .forEach((background, label) => legend.append(el("li", {}, el("i.dot", { style: { background } }), label)));
    for (const spot of view.spots) {
      L.circleMarker(spot.at, { radius: spot.people ? 2.5 + 5 * Math.sqrt(spot.people / most) : 6, color: colours.ink, weight: 1, fillOpacity: 1, fillColor: fill(spot) })
        .bindPopup(() => el("div.details", {}, el("strong", {}, spot.name),
          [words(spot.role), spot.people && `${number(spot.people)} people`, ...spot.details, spot.trouble && words(spot.trouble)].filter(Boolean).map((line) => el("div", {}, line))))
        .addTo(map);
    }
    return fit;
  }

  reliefplan.sketchPage = (view) => {
    const canvas = el("div.map", { role: "region", "aria-label": "Map" });
    const legend = el("ul.legend", { "aria-label": "Legend" });
    let fit;
    reliefplan.whenSized(canvas, () => (fit = draw(view, canvas, legend)), () => fit());
    return [
      reliefplan.heading(view.name, `Made from map files by reliefplan, for the model ${view.model}.`),
      el("div.top", {}, card("What was done", view.account.map(section)), card("Map", canvas, legend)),
    ];
  };
})();
