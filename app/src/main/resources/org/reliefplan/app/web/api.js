// Talks to the server. What it refuses is thrown, with its `error` in words.
import { el } from "page/dom.js";
import { t } from "page/texts.js";

async function send(/** @type {string} */ path, method = "GET", body = undefined) {
  const token = sessionStorage.getItem("token");
  const silent = () =>
    Promise.reject({ status: 0, error: t("The server does not answer. Start reliefplan again; your data and runs are kept.") });
  const response = await fetch(`/api/${path}`, {
    method,
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    body: body === undefined || body instanceof Blob ? body : JSON.stringify(body),
  }).catch(silent);
  if (!response.ok) throw { status: response.status, ...(await response.json().catch(silent)) };
  return response;
}

export const get = async (/** @type {string} */ path) => (await send(path)).json();

export async function post(/** @type {string} */ path, body = undefined) {
  const response = await send(path, "POST", body);
  return response.status === 204 ? null : response.json();
}

export const remove = (/** @type {string} */ path) => send(path, "DELETE");

export async function download(/** @type {string} */ path) {
  const response = await send(path);
  const href = URL.createObjectURL(await response.blob());
  el("a", { href, download: decodeURIComponent(response.headers.get("Content-Disposition").split("UTF-8''")[1]) }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
