// Fills the screen with one figure. Page Up and Page Down, a clicker's keys, step through them.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const figures = [...document.querySelectorAll(".bl-figure")];
  const buttonOf = (figure) => figure.querySelector('[data-action="project"]');
  const number = Object.assign(document.createElement("p"), { className: "bl-number" });
  const MOVES = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1, Home: -1e6, End: 1e6 };
  let current = null;
  // The slider or choice that the arrows move, or the figure itself if it has none.
  let marked = null;

  // The class does the filling, because some phones have no full-screen mode.
  function project(figure) {
    const previous = current;
    current = figure;
    for (const each of [previous, figure].filter(Boolean)) {
      each.classList.toggle("bl-projected", each === figure);
      buttonOf(each).textContent = each === figure ? "Close" : "Full screen";
      buttonOf(each).setAttribute("aria-pressed", each === figure);
    }
    previous?.removeAttribute("tabindex");
    document.documentElement.classList.toggle("bl-projecting", Boolean(figure));
    if (figure) {
      number.textContent = `Figure ${figure.id.replace("figure-", "").replace("-", ".")}`;
      figure.prepend(number);
      figure.tabIndex = -1;
      marked = blControls(figure)[0] ?? figure;
      marked.focus({ preventScroll: true });
      fit();
      if (!previous) document.documentElement.requestFullscreen?.().catch(() => {});
    } else if (previous) {
      number.remove();
      if (document.fullscreenElement) document.exitFullscreen();
      buttonOf(previous).focus({ preventScroll: true });
      previous.scrollIntoView({ block: "center", behavior: "instant" });
    }
  }

  // Tries the controls below and beside each number of columns, and keeps the largest panels.
  // Their size is then fixed, so that nothing moves when a readout takes another line.
  function fit() {
    if (!current || matchMedia("print").matches) return;
    const area = current.querySelector(".bl-panels");
    const shapes = [...area.querySelectorAll(":scope > svg")].map((svg) => svg.viewBox.baseVal);
    const aspects = shapes.map(({ width, height }) => height / width);
    let best = { width: -1 };
    current.style.removeProperty("--bl-height");
    for (const controls of ["below", "beside"]) {
      current.dataset.controls = controls;
      const room = area.getBoundingClientRect();
      const spare = controls === "below" && current.querySelector("[data-readout]");
      room.height -= spare ? 1.3 * spare.parentNode.offsetHeight : 0;
      for (let columns = 1; columns <= aspects.length; columns++) {
        let tall = 0;
        for (let i = 0; i < aspects.length; i += columns) {
          tall += Math.max(...aspects.slice(i, i + columns));
        }
        const width = Math.floor(Math.min(room.width / columns, room.height / tall));
        if (width > best.width) best = { width, columns, controls, height: room.height };
      }
    }
    current.dataset.controls = best.controls;
    current.style.setProperty("--bl-columns", `repeat(${best.columns}, ${best.width}px)`);
    current.style.setProperty("--bl-height", `${best.height}px`);
  }

  // Down takes a slider to a lower stop, and a choice to the next in its list.
  function move(slider, key) {
    const stops = slider.radios && /Up|Down/.test(key) ? -MOVES[key] : MOVES[key];
    slider.value = Number(slider.value) + stops;
    slider.focus({ preventScroll: true });
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function focusNext(step) {
    const controls = [...current.querySelectorAll("[type=range], :checked, .bl-tools > :not(:disabled)")];
    const at = controls.indexOf(document.activeElement);
    controls.at(at < 0 ? Math.min(step, 0) : (at + step) % controls.length).focus();
  }

  for (const figure of figures) {
    buttonOf(figure).addEventListener("click", () => project(figure === current ? null : figure));
    figure.addEventListener("focusin", ({ target }) => {
      if (target.matches("input")) marked = target.closest("bl-choice") ?? target;
    });
    // A click of the mouse, unlike one by a key, leaves the keys with the slider.
    figure.addEventListener("click", ({ detail, target }) => {
      if (detail && figure === current && !target.closest("bl-choice")) marked.focus({ preventScroll: true });
    });
  }
  for (const event of ["resize", "afterprint"]) addEventListener(event, fit);
  document.fonts.addEventListener("loadingdone", fit);
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || project(null));
  document.addEventListener("keydown", (event) => {
    if (!current || event.altKey || event.ctrlKey || event.metaKey) return;
    const { key, shiftKey, target } = event;
    const next = figures[figures.indexOf(current) + { PageDown: 1, PageUp: -1 }[key]];
    if (next) project(next);
    else if (key === "Escape") project(null);
    else if (key === "Tab") focusNext(shiftKey ? -1 : 1);
    else if (key in MOVES && marked !== current) move(marked, key);
    else if (!(key in MOVES || key.startsWith("Page") || (key === " " && target === current))) return;
    // The theme would turn to another chapter on an arrow, and the browser would scroll.
    event.stopPropagation();
    event.preventDefault();
  }, { capture: true });
});
