// Saves a figure as it stands, and makes the other downloads work in a book opened from a folder.
"use strict";

(() => {
  const PIXELS_PER_POINT = 300 / 72;
  const NOTE_ROW = 13;

  function save(blob, link) {
    const anchor = document.createElement("a");
    anchor.href = URL.createObjectURL(blob);
    anchor.download = decodeURIComponent(link.pathname.split("/").pop());
    anchor.click();
    setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
  }

  // Away from the page's styles, an SVG falls back on its light colors.
  async function imageOf(svg) {
    const { width, height } = svg.viewBox.baseVal;
    const copy = svg.cloneNode(true);
    copy.setAttribute("width", width * PIXELS_PER_POINT);
    copy.setAttribute("height", height * PIXELS_PER_POINT);
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(copy))}`;
    await image.decode();
    return { image, width, height };
  }

  // The panels go two to a row, above a line for each slider.
  async function picture(figure) {
    const panels = await Promise.all([...figure.querySelectorAll(".bl-panels > svg")].map(imageOf));
    const notes = [...figure.querySelectorAll("input")].map(
      (slider) => `${slider.getAttribute("aria-label")}: ${slider.getAttribute("aria-valuetext")}`,
    );
    const tops = [0];
    for (let i = 0; i < panels.length; i += 2) {
      tops.push(tops.at(-1) + Math.max(...panels.slice(i, i + 2).map((panel) => panel.height)));
    }
    const width = panels[0].width * Math.min(2, panels.length);
    const height = tops.at(-1) + NOTE_ROW * notes.length;
    const canvas = document.createElement("canvas");
    [canvas.width, canvas.height] = [width * PIXELS_PER_POINT, height * PIXELS_PER_POINT];
    const pen = canvas.getContext("2d");
    pen.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    pen.fillStyle = "white";
    pen.fillRect(0, 0, width, height);
    panels.forEach((panel, i) => {
      pen.drawImage(panel.image, (i % 2) * panel.width, tops[i >> 1], panel.width, panel.height);
    });
    Object.assign(pen, { fillStyle: "#737b87", textAlign: "center" });
    pen.font = '8.5px "DejaVu Sans", Verdana, sans-serif';
    notes.forEach((note, i) => pen.fillText(note, width / 2, tops.at(-1) + NOTE_ROW * (i + 1) - 4));
    return new Promise((done) => canvas.toBlob(done));
  }

  // The build writes each file a second time as a script, which even a folder's page may load.
  function saveFromFolder(link) {
    const script = document.createElement("script");
    script.src = `${link.href}.js`;
    script.addEventListener("load", () => {
      const bytes = Uint8Array.from(atob(script.content), (letter) => letter.charCodeAt(0));
      save(new Blob([bytes], { type: "application/octet-stream" }), link);
      script.remove();
    });
    document.head.append(script);
  }

  document.addEventListener("click", async (event) => {
    const link = event.target.closest?.("a");
    if (link?.matches('[data-action="image"]')) {
      event.preventDefault();
      save(await picture(link.closest(".bl-figure")), link);
    } else if (link?.protocol === "file:" && /\.(csv|ipynb|md)$/.test(link.pathname)) {
      event.preventDefault();
      saveFromFolder(link);
    }
  });
})();
