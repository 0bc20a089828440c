// Back, after a link, finds the dropdowns and sliders as they were left, even where the browser has
// not kept the page.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const dropdowns = [...document.querySelectorAll("article details")];
  const controls = [...document.querySelectorAll("article .bl-figure")].flatMap(blControls);

  document.addEventListener("click", ({ target }) => {
    if (!target.closest?.("a[href]")) return;
    const left = { open: dropdowns.map(({ open }) => open), stops: controls.map(({ value }) => value) };
    history.replaceState({ version: 1, ...left }, "");
  }, { capture: true });

  const { version, open, stops } = history.state ?? {};
  const returned = performance.getEntriesByType("navigation")[0]?.type === "back_forward";
  if (!returned || version !== 1 || open.length !== dropdowns.length || stops.length !== controls.length) return;
  dropdowns.forEach((dropdown, i) => (dropdown.open = open[i]));
  controls.forEach((control, i) => {
    control.value = stops[i];
    control.dispatchEvent(new Event("input"));
  });
});
