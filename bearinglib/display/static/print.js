// Paper is white and cannot be clicked, so a page prints in the light theme, with dropdowns open.
"use strict";

(() => {
  let restore = null;

  function prepare() {
    if (restore) return;
    const { dataset } = document.documentElement;
    const { theme } = dataset;
    const closed = [...document.querySelectorAll("details.bl-dropdown:not([open])")];
    dataset.theme = "light";
    for (const dropdown of closed) dropdown.open = true;
    restore = () => {
      dataset.theme = theme;
      for (const dropdown of closed) dropdown.open = false;
      restore = null;
    };
  }

  addEventListener("beforeprint", prepare);
  addEventListener("afterprint", () => restore?.());
  matchMedia("print").addEventListener("change", ({ matches }) => (matches ? prepare() : restore?.()));
})();
