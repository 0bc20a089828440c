// On a phone the theme leaves its list of contents open over the section that was chosen.
"use strict";

document.addEventListener("click", ({ target }) => {
  target.closest?.("a[href]")?.closest("dialog[open]")?.close();
});
