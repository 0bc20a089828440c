// Fills the screen with one figure. Page Up and Page Down, a clicker's keys, step through them.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const figures = [...document.querySelectorAll(".bl-figure")];
  const buttonOf = (figure) => figure.querySelector('[data-action="project"]');
  let current = null;

  // The class does the filling, because some phones have no full-screen mode.
  function project(figure) {
    const previous = current;
    current = figure;
    for (const each of [previous, figure].filter(Boolean)) {
      each.classList.toggle("bl-projected", each === figure);
      buttonOf(each).textContent = each === figure ? "Close" : "Full screen";
      buttonOf(each).setAttribute("aria-pressed", each === figure);
    }
    document.documentElement.classList.toggle("bl-projecting", Boolean(figure));
    if (figure) {
      (figure.querySelector("input") ?? buttonOf(figure)).focus({ preventScroll: true });
      if (!previous) document.documentElement.requestFullscreen?.().catch(() => {});
    } else if (previous) {
      if (document.fullscreenElement) document.exitFullscreen();
      buttonOf(previous).focus({ preventScroll: true });
      previous.scrollIntoView({ block: "center", behavior: "instant" });
    }
  }

  for (const figure of figures) {
    buttonOf(figure).addEventListener("click", () => project(figure === current ? null : figure));
  }
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || project(null));
  document.addEventListener("keydown", (event) => {
    if (!current) return;
    const step = { PageDown: 1, PageUp: -1 }[event.key];
    if (event.key === "Escape") project(null);
    // The theme turns to another chapter on these.
    if (event.key.startsWith("Arrow")) event.stopPropagation();
    if (!step) return;
    event.preventDefault();
    project(figures[figures.indexOf(current) + step] ?? current);
  }, { capture: true });
});
