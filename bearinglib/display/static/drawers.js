// The theme leaves a phone's list of contents, and the search, open over the section that was chosen.
"use strict";

document.addEventListener("click", ({ target }) => {
  target.closest?.("a[href]")?.closest("dialog[open]")?.close();
});
