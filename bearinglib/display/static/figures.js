// Shows the setting that a figure's sliders pick. Python has computed all of them.
"use strict";

(() => {
  function connectSliders(figure, sliders) {
    const { stops, formerly, strings, frames } = JSON.parse(figure.querySelector("script").textContent);
    const paths = [...figure.querySelectorAll("[data-run]")];
    const readouts = [...figure.querySelectorAll("[data-readout]")];
    const link = figure.querySelector('[data-action="link"]');
    const data = figure.querySelector('[data-action="data"]');
    const notice = Object.assign(document.createElement("p"), { className: "bl-notice" });
    const setting = () => sliders.map((slider) => Number(slider.value));
    const frameAt = (setting) => frames[setting.reduce((at, stop, i) => at * stops[i].length + stop, 0)];

    // A new text node would make the theme measure every block of code on the page.
    function write(element, text) {
      const node = element.firstChild ?? element.appendChild(new Text());
      if (node.data !== text) node.data = text;
    }

    function show() {
      const frame = frameAt(setting()).map((position) => strings[position]);
      for (const path of paths) {
        const points = frame[path.dataset.run];
        if (path.getAttribute("d") !== points) path.setAttribute("d", points);
      }
      readouts.forEach((readout, i) => write(readout, frame[paths.length + i]));
      sliders.forEach((slider, i) => {
        const name = stops[i][slider.value];
        if (!slider.radios && slider.ariaValueText !== name) slider.setAttribute("aria-valuetext", name);
        write(slider.nextElementSibling, name);
      });
      write(data, sliders.every((s) => s.value === s.defaultValue) ? "CSV" : "CSV (default)");
      notice.remove();
    }

    // The first panel that a slider changes, from where the others stand.
    function panelOf(i) {
      const along = stops[i].map((_, stop) => frameAt(setting().map((now, j) => (j === i ? stop : now))));
      const moves = ({ dataset: { run } }) => along.some((frame) => frame[run] !== along[0][run]);
      return (paths.find(moves) ?? paths[0]).closest("svg");
    }

    for (const event of ["pointerenter", "focus", "click"]) {
      link.addEventListener(event, () => {
        link.search = new URLSearchParams(sliders.map((s, i) => [s.id, stops[i][s.value]]));
      });
    }

    const asked = new URLSearchParams(location.search);
    sliders.forEach((slider, i) => {
      const name = asked.get(slider.id);
      const names = [stops[i], stops[i].map((stop) => stop.replace(/(?<=\d)( .*|[%°])$/, ""))];
      const stop = names.map((all) => all.indexOf(formerly[i][name] ?? name)).find((at) => at >= 0);
      if (stop !== undefined) slider.value = stop;
      else if (name !== null) {
        const label = slider.getAttribute("aria-label");
        notice.append(`The link asks for “${name}”, which is no setting of ${label}. `);
        notice.append(`The figure shows ${stops[i][slider.value]}. `);
      }
      if (slider.radios) slider.addEventListener("input", show);
      else followUnlessScrolling(slider, show);
      slider.addEventListener("focusin", ({ target }) => {
        if (!target.matches(":focus-visible") || figure.matches(".bl-projected")) return;
        bringIntoView(figure, panelOf(i));
        target.scrollIntoView({ block: "nearest", behavior: "instant" });
      });
    });
    figure.querySelector('[data-action="reset"]').addEventListener("click", () => {
      const address = new URL(location);
      for (const slider of sliders) {
        slider.value = slider.defaultValue;
        address.searchParams.delete(slider.id);
      }
      if (address.search !== location.search) history.replaceState(null, "", address);
      show();
    });
    show();
    if (notice.hasChildNodes()) figure.querySelector(".bl-panels").after(notice);
  }

  // The sliders stick to the foot of the screen, so the keyboard can reach one while its plot is out
  // of sight. This shows the whole figure if it fits, and otherwise as much as fits from `panel` on.
  function bringIntoView(figure, panel) {
    const box = (css) => figure.querySelector(css).getBoundingClientRect();
    const header = document.querySelector(".bd-header-article");
    const ceiling = header && getComputedStyle(header).position === "sticky" ? header.offsetHeight : 0;
    const [top, bottom] = [box(".bl-panels").top, box(".bl-tools").top];
    const fits = bottom - top <= innerHeight - ceiling;
    const [least, most] = [bottom - innerHeight, (fits ? top : panel.getBoundingClientRect().top) - ceiling];
    const by = fits ? Math.max(least, Math.min(0, most)) : Math.min(least, most);
    scrollBy({ top: by, behavior: "instant" });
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

  document.addEventListener("DOMContentLoaded", () => {
    for (const figure of document.querySelectorAll(".bl-figure")) {
      const sliders = blControls(figure);
      if (sliders.length) connectSliders(figure, sliders);
      connectLink(figure.querySelector('[data-action="link"]'));
      for (const control of figure.querySelectorAll(":disabled")) control.disabled = false;
    }
  });
})();
