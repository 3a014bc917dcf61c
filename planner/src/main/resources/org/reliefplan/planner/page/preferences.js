// What the reader has chosen, kept in the browser. A page from a mail or a file may have no storage.

export function recall(/** @type {string} */ name) {
  try {
    return localStorage.getItem(`reliefplan.${name}`);
  } catch {
    return null;
  }
}

/** An empty value forgets it. Returns whether it could be kept. */
export function remember(/** @type {string} */ name, /** @type {string} */ value) {
  try {
    if (value) localStorage.setItem(`reliefplan.${name}`, value);
    else localStorage.removeItem(`reliefplan.${name}`);
    return true;
  } catch {
    return false;
  }
}
