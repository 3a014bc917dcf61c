// Shows the screen that the address names.
{
  const page = document.getElementById("page");
  let turn = 0;
  app.route = async () => {
    const own = ++turn;
    const [name, ...ids] = location.hash.slice(2).split("/");
    app.alert(null);
    try {
      const screen = await app.screens[Object.hasOwn(app.screens, name) ? name : ""](...ids.map(encodeURIComponent));
      if (own !== turn) return;
      app.replace(page, screen);
      document.title = `${page.querySelector("h1").textContent} – reliefplan`;
      page.focus();
      scrollTo(0, 0);
    } catch (refusal) {
      app.alert(refusal);
    }
  };
  addEventListener("hashchange", app.route);
  app.route();
}
