// Draws the data of a self-contained page.
{
  const { kind, view } = JSON.parse(document.getElementById("data").textContent);
  document.getElementById("page").replaceChildren(...reliefplan[`${kind}Page`](view).flat().filter(Boolean));
}
