// Shows the setting that a figure's sliders pick. Python has computed all of them.
"use strict";

(() => {
  function connectSliders(figure, sliders) {
    const { stops, formerly, strings, frames } = JSON.parse(figure.querySelector("script").textContent);
    const paths = [...figure.querySelectorAll("[data-run]")];
    const readouts = [...figure.querySelectorAll("[data-readout]")];
    const link = figure.querySelector('[data-action="link"]');
    const data = figure.querySelector('[data-action="data"]');
    // Writing the same text again would still make the browser lay the page out.
    const write = (element, text) => element.textContent === text || (element.textContent = text);

    function show() {
      const row = sliders.reduce((at, s, i) => at * stops[i].length + s.valueAsNumber, 0);
      const frame = frames[row].map((position) => strings[position]);
      for (const path of paths) {
        const points = frame[path.dataset.run];
        if (path.getAttribute("d") !== points) path.setAttribute("d", points);
      }
      readouts.forEach((readout, i) => write(readout, frame[paths.length + i]));
      sliders.forEach((slider, i) => {
        const name = stops[i][slider.value];
        if (slider.ariaValueText !== name) slider.setAttribute("aria-valuetext", name);
        write(slider.nextElementSibling, name);
      });
      write(data, sliders.every((s) => s.value === s.defaultValue) ? "CSV" : "CSV (default)");
    }

    for (const event of ["pointerenter", "focus", "click"]) {
      link.addEventListener(event, () => {
        link.search = new URLSearchParams(sliders.map((s, i) => [s.id, stops[i][s.value]]));
      });
    }

    const asked = new URLSearchParams(location.search);
    sliders.forEach((slider, i) => {
      const name = asked.get(slider.id);
      const stop = stops[i].indexOf(formerly[i][name] ?? name);
      if (stop >= 0) slider.value = stop;
      followUnlessScrolling(slider, show);
    });
    figure.querySelector('[data-action="reset"]').addEventListener("click", () => {
      for (const slider of sliders) slider.value = slider.defaultValue;
      show();
    });
    show();
  }

  function connectLink(link) {
    link.addEventListener("click", async (event) => {
      event.preventDefault();
      history.replaceState(null, "", link.href);
      try {
        await navigator.clipboard.writeText(link.href);
        link.textContent = "Copied";
      } catch {
        link.textContent = "In the address bar";
      }
      setTimeout(() => (link.textContent = "Link"), 2000);
    });
  }

  // A browser moves a slider to the finger at once, before it knows that the finger is scrolling.
  // So a touch counts only once it has moved sideways or ended as a tap.
  function followUnlessScrolling(slider, show) {
    let touch = null;
    const settle = () => {
      if (touch.kind === "scroll") slider.value = touch.before;
      else if (touch.kind === "drag") show();
    };
    slider.addEventListener("pointerdown", ({ pointerType, clientX, clientY }) => {
      touch = pointerType === "touch" ? { before: slider.value, x: clientX, y: clientY } : null;
    });
    slider.addEventListener("pointermove", ({ clientX, clientY }) => {
      if (!touch || touch.kind) return;
      const [across, down] = [Math.abs(clientX - touch.x), Math.abs(clientY - touch.y)];
      if (Math.max(across, down) > 6) touch.kind = across > down ? "drag" : "scroll";
      settle();
    });
    for (const [event, kind] of [["pointerup", "drag"], ["pointercancel", "scroll"]]) {
      slider.addEventListener(event, () => {
        if (!touch) return;
        touch.kind ??= kind;
        settle();
      });
    }
    slider.addEventListener("touchend", () => setTimeout(() => (touch = null)), { passive: true });
    slider.addEventListener("keydown", () => (touch = null));
    slider.addEventListener("input", () => (touch ? settle() : show()));
  }

  // A slider's move would repaint the whole long page. Sections marked as resting
  // are skipped while off the screen, at the size that they had, so nothing shifts.
  let active = null;
  function restOthers(figure) {
    if (figure === active) return;
    active = figure;
    for (const section of document.querySelectorAll(".bd-article > section > section")) {
      section.classList.toggle("bl-resting", !section.contains(figure));
      section.classList.toggle("bl-active", section.contains(figure));
    }
  }

  document.addEventListener("DOMContentLoaded", () => {
    for (const figure of document.querySelectorAll(".bl-figure")) {
      const sliders = [...figure.querySelectorAll('input[type="range"]')];
      if (sliders.length) connectSliders(figure, sliders);
      for (const event of ["focusin", "input"]) {
        figure.addEventListener(event, () => restOthers(figure), { capture: true });
      }
      connectLink(figure.querySelector('[data-action="link"]'));
      for (const control of figure.querySelectorAll(":disabled")) control.disabled = false;
    }
  });
})();
