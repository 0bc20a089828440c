// Saves a figure as it stands, and makes the other downloads work in a book opened from a folder.
"use strict";

(() => {
  const PIXELS_PER_POINT = 300 / 72;
  const NOTE_ROW = 13;

  function save(blob, name) {
    const anchor = document.createElement("a");
    anchor.href = URL.createObjectURL(blob);
    anchor.download = name;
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

  function stopsAt(figure, which) {
    const { stops } = JSON.parse(figure.querySelector("script")?.textContent ?? "{}");
    return blControls(figure).map((control, i) => stops[i][control[which]]);
  }

  // Such as sizing-bench_D=700mm_n=20.png. The CSV holds the default setting, wherever the sliders are.
  function fileName(link) {
    const name = decodeURIComponent(link.pathname.split("/").pop());
    const figure = link.closest(".bl-tools")?.closest(".bl-figure");
    if (!figure) return name;
    const stops = stopsAt(figure, link.dataset.action === "image" ? "value" : "defaultValue");
    const setting = blControls(figure)
      .map((slider, i) => `_${slider.id.split(".").pop()}=${stops[i]}`)
      .join("")
      .replaceAll("∞", "inf")
      .replace(/(?<=\d) /g, "")
      .replace(/[^\p{L}\p{N}_=.°%+]+/gu, "-");
    return name.replace(/(?=\.\w+$)/, setting);
  }

  // The notes are those of Python's exports, as HTML. The first two groups start with the sliders
  // and the readouts, whose default values give way to the present ones.
  function notesOf(link, figure) {
    const notes = JSON.parse(link.dataset.notes).map((group) =>
      group.map((innerHTML) => Object.assign(document.createElement("p"), { innerHTML })),
    );
    const readouts = [...figure.querySelectorAll("[data-readout]")].map((each) => each.textContent);
    [stopsAt(figure, "value"), readouts].forEach((values, group) =>
      values.forEach((value, i) => {
        const end = notes[group][i].lastChild;
        end.data = `${end.data.slice(0, end.data.lastIndexOf(": "))}: ${value}`;
      }),
    );
    return notes;
  }

  // Lines of words, each with its size, its drop below the baseline and its width.
  function noteLines(notes, pen, room) {
    const lines = [];
    for (const group of notes.filter((each) => each.length)) {
      lines.push([]);
      for (const phrase of group) {
        phrase.append(phrase === group.at(-1) ? "" : "; ");
        const words = [...phrase.childNodes].flatMap((node) => {
          const drop = { SUB: 2, SUP: -3 }[node.nodeName] ?? 0;
          const font = (pen.font = `${drop ? 6 : 8.5}px "DejaVu Sans", Verdana, sans-serif`);
          const parts = node.textContent.match(/\S+\s*|\s+/g) ?? [];
          return parts.map((text) => ({ text, font, drop, width: pen.measureText(text).width }));
        });
        for (const part of widthOf(words) > room ? words.map((word) => [word]) : [words]) {
          if (widthOf([...lines.at(-1), ...part]) > room) lines.push([]);
          lines.at(-1).push(...part);
        }
      }
    }
    return lines;
  }
  const widthOf = (words) => words.reduce((sum, word) => sum + word.width, 0);

  // The panels go two to a row, above the notes.
  async function picture(link) {
    const figure = link.closest(".bl-figure");
    const notes = notesOf(link, figure);
    const panels = await Promise.all([...figure.querySelectorAll(".bl-panels > svg")].map(imageOf));
    const tops = [0];
    for (let i = 0; i < panels.length; i += 2) {
      tops.push(tops.at(-1) + Math.max(...panels.slice(i, i + 2).map((panel) => panel.height)));
    }
    const width = panels[0].width * Math.min(2, panels.length);
    const canvas = document.createElement("canvas");
    const pen = canvas.getContext("2d");
    const lines = noteLines(notes, pen, width - 12);
    const height = tops.at(-1) + NOTE_ROW * lines.length;
    [canvas.width, canvas.height] = [width * PIXELS_PER_POINT, height * PIXELS_PER_POINT];
    pen.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    pen.fillStyle = "white";
    pen.fillRect(0, 0, width, height);
    panels.forEach((panel, i) => {
      pen.drawImage(panel.image, (i % 2) * panel.width, tops[i >> 1], panel.width, panel.height);
    });
    pen.fillStyle = "#595e65";
    lines.forEach((words, i) => {
      let x = (width - widthOf(words)) / 2;
      for (const word of words) {
        pen.font = word.font;
        pen.fillText(word.text, x, tops.at(-1) + NOTE_ROW * (i + 1) - 4 + word.drop);
        x += word.width;
      }
    });
    return new Promise((done) => canvas.toBlob(done));
  }

  async function saveFromFolder(link) {
    const content = await blLoad(`${link.href}.js`);
    if (content === undefined) return;
    const bytes = Uint8Array.from(atob(content), (letter) => letter.charCodeAt(0));
    save(new Blob([bytes], { type: "application/octet-stream" }), fileName(link));
  }

  document.addEventListener("click", async (event) => {
    const link = event.target.closest?.("a");
    if (link?.matches('[data-action="image"]')) {
      event.preventDefault();
      const name = fileName(link);
      save(await picture(link), name);
    } else if (link?.protocol === "file:" && /\.(csv|ipynb|md)$/.test(link.pathname)) {
      event.preventDefault();
      saveFromFolder(link);
    } else if (link?.matches('[data-action="data"]')) {
      link.download = fileName(link);
    }
  });
})();
