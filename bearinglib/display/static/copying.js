// Copied maths arrives as TeX. The browser's own text for it would lose powers and fractions.
"use strict";

document.addEventListener("copy", (event) => {
  const selection = getSelection();
  if (selection.isCollapsed || event.target.closest?.("input, textarea")) return;
  const range = selection.getRangeAt(0).cloneRange();
  const formulaAt = (node) => (node.closest ? node : node.parentElement).closest(".math");
  const [first, last] = [formulaAt(range.startContainer), formulaAt(range.endContainer)];
  // A triple click on a paragraph ends at the very start of the next block.
  const merelyReached = range.endOffset === 0 && range.endContainer === last;
  if (first) range.setStartBefore(first);
  if (last) range[merelyReached ? "setEndBefore" : "setEndAfter"](last);

  const copy = document.createElement("div");
  copy.append(range.cloneContents());
  // Rows and cells mean nothing outside their table.
  for (let part = range.commonAncestorContainer; part.matches?.("tr, thead, tbody, table"); part = part.parentNode) {
    const outer = part.cloneNode();
    outer.append(...copy.childNodes);
    copy.append(outer);
  }
  if (!copy.querySelector("math[data-tex]")) return;
  for (const math of copy.querySelectorAll("math[data-tex]")) {
    const block = math.closest("div.math");
    const number = block?.querySelector(".eqno")?.textContent.match(/\((.*)\)/)[1];
    const tex = math.dataset.tex + (number ? ` \\tag{${number}}` : "");
    const words = document.createElement(block ? "p" : "span");
    words.textContent = block ? `$$${tex}$$` : `$${tex}$`;
    (block ?? math).replaceWith(words);
  }
  for (const part of copy.querySelectorAll("svg, script, input, button, .bl-answer, .bl-tools, .headerlink")) {
    part.remove();
  }
  for (const words of copy.querySelectorAll(":is(td, th) > p")) words.replaceWith(...words.childNodes);
  event.clipboardData.setData("text/html", copy.innerHTML);
  // Only text that is laid out has its line breaks.
  copy.style.cssText = "position: fixed; left: 100vw";
  document.body.append(copy);
  event.clipboardData.setData("text/plain", copy.innerText.replaceAll("\u00a0", " ").trim());
  copy.remove();
  event.preventDefault();
});

// Chromium ends a triple click's selection at the first formula.
document.addEventListener("click", ({ detail, target }) => {
  const paragraph = detail === 3 && target.closest("p");
  if (paragraph && paragraph.querySelector("math")) getSelection().selectAllChildren(paragraph);
});
