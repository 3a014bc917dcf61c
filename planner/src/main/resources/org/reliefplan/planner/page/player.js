// The slider that plays the vehicles' moves on a map.
(() => {
  const { el, number, colours } = reliefplan;
  const SECONDS_TO_PLAY = 20;
  const STEPS = 400;

  function along(course, share) {
    const lengths = course.slice(1).map((point, at) => Math.hypot(point[0] - course[at][0], point[1] - course[at][1]));
    let left = share * lengths.reduce((sum, length) => sum + length, 0);
    let at = 0;
    while (at < lengths.length - 1 && left > lengths[at]) left -= lengths[at++];
    const part = lengths[at] ? left / lengths[at] : 0;
    return course[at].map((start, axis) => start + part * (course[at + 1][axis] - start));
  }

  reliefplan.player = (drawing, { hops, clock }) => {
    const end = hops.reduce((last, hop) => Math.max(last, hop.arrive), 0);
    const vehicles = L.layerGroup();
    const slider = el("input", { type: "range", min: 0, max: STEPS, value: 0, "aria-label": "Time", oninput: show });
    const reading = el("output", {}, "Play, or drag, to see the vehicles move");
    const button = el("button", { onclick: () => (timer ? pause() : play()) }, "Play");
    let timer = 0;

    function show() {
      const time = (end * slider.value) / STEPS;
      const moving = hops.filter((hop) => hop.depart <= time && time < hop.arrive);
      vehicles.addTo(drawing.map).clearLayers();
      for (const hop of moving) {
        const [first, last] = hop.part ?? [0, 1];
        const share = first + ((last - first) * (time - hop.depart)) / (hop.arrive - hop.depart);
        const place = along(drawing.course(hop.from, hop.to, drawing.rows.get(hop.link)), share);
        L.circleMarker(place, { radius: 6, color: "#fff", weight: 2, fillOpacity: 1, fillColor: hop.load > 0 ? colours.ink : colours.sky })
          .bindTooltip(() => el("span", {}, `${hop.vehicle}, load ${number(hop.load)}`))
          .addTo(vehicles);
      }
      const now = clock === "day" ? `day ${Math.min(Math.ceil(end), Math.floor(time) + 1)}`
        : clock === "time" ? reliefplan.moment(time) : `minute ${number(Math.round(time))}`;
      reading.textContent = `${reliefplan.words(now)}: ${moving.length} under way`;
      slider.setAttribute("aria-valuetext", reading.textContent);
    }

    function play() {
      if (Number(slider.value) === STEPS) slider.value = 0;
      button.textContent = "Pause";
      timer = setInterval(() => {
        slider.stepUp();
        show();
        if (Number(slider.value) === STEPS || !slider.isConnected) pause();
      }, (1000 * SECONDS_TO_PLAY) / STEPS);
    }

    function pause() {
      timer = clearInterval(timer);
      button.textContent = "Play";
    }

    return el("div.bar.player.screen", {}, button, slider, reading);
  };
})();
