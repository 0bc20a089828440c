// Where a browser refuses to store, the theme and the search would stop with an error. They get a
// store that lasts as long as the page. This runs before any other script.
"use strict";

for (const name of ["localStorage", "sessionStorage"]) {
  try {
    window[name].setItem("bl-probe", "");
    window[name].removeItem("bl-probe");
  } catch {
    const items = new Map();
    const value = {
      fleeting: true,
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, text) => void items.set(key, String(text)),
      removeItem: (key) => void items.delete(key),
    };
    Object.defineProperty(window, name, { value, configurable: true });
  }
}
