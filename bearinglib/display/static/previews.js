// Shows a cited equation or figure where it is cited: on hover, on focus, or at the first tap.
"use strict";

document.addEventListener("DOMContentLoaded", () => {
  const [WAIT, GAP] = [200, 6];
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
  const card = Object.assign(document.createElement("div"), { id: "bl-preview", hidden: true });
  card.setAttribute("role", "tooltip");
  document.body.append(card);
  const citing = (target) => target.closest?.("a[data-preview]");
  const loaded = {};
  let [wanted, shown, timer, touched] = [null, null, null, false];

  async function markupOf(link) {
    const id = link.hash.slice(1);
    if (link.pathname === location.pathname) return document.getElementById(id)?.outerHTML;
    return (loaded[id] ??= await blLoad(new URL(`previews/${id}.js`, link.href)));
  }

  // The item with nothing to operate, and with no id that the page has too.
  function still(markup) {
    const template = document.createElement("template");
    template.innerHTML = markup.replace(/(?<= id="|url\(#)/g, "preview-");
    const { content } = template;
    for (const part of content.querySelectorAll("script, input, bl-choice, .bl-tools, .headerlink")) part.remove();
    for (const link of content.querySelectorAll("a")) link.replaceWith(...link.childNodes);
    for (const part of content.querySelectorAll("[tabindex], [aria-live], [data-figure], [data-sketch]")) {
      for (const name of ["tabindex", "aria-live", "data-figure", "data-sketch"]) part.removeAttribute(name);
    }
    return content;
  }

  // A figure gives up some of its size, if that lets its caption show.
  function shrinkPanels(excess) {
    const panels = card.querySelector(".bl-panels");
    const scale = 1 - (excess + 2) / panels?.offsetHeight;
    if (!(excess > 0 && scale > 0.6)) return;
    const widths = [...panels.children].map((svg) => svg.getBoundingClientRect().width);
    panels.style.cssText = `max-width: ${scale * panels.offsetWidth + 1}px; margin-inline: auto`;
    widths.forEach((width, i) => (panels.children[i].style.width = `${scale * width}px`));
  }

  // Beside the link if there is room, and else over it, as on a much enlarged page.
  function place(link) {
    const [at, { clientWidth, clientHeight }] = [link.getBoundingClientRect(), document.documentElement];
    card.style.cssText = "left: 0; top: 0";
    const [above, below] = [at.top - 2 * GAP, clientHeight - at.bottom - 2 * GAP];
    shrinkPanels(card.offsetHeight - Math.max(above, below));
    const { width, height } = card.getBoundingClientRect();
    const side = height <= below || below >= above ? "below" : "above";
    const room = side === "below" ? below : above;
    const over = room < Math.min(height, 240);
    const tall = Math.min(height, over ? clientHeight - 2 * GAP : room);
    const top = side === "below" ? at.bottom + GAP : at.top - GAP - tall;
    const within = (start, size, limit) => Math.max(GAP, Math.min(start, limit - size - GAP));
    card.style.left = `${scrollX + within(at.left + (at.width - width) / 2, width, clientWidth)}px`;
    card.style.top = `${scrollY + within(top, tall, clientHeight)}px`;
    card.style.maxHeight = `${tall + 1}px`;
  }

  // Tells whether the item could be had.
  async function show(link) {
    clearTimeout(timer);
    if (shown === link) return true;
    wanted = link;
    const markup = await markupOf(link);
    if (!markup || wanted !== link) return Boolean(markup);
    hide();
    const go = Object.assign(document.createElement("a"), { href: link.href, tabIndex: -1 });
    go.textContent = `Go to ${link.getAttribute("aria-label")}`;
    const close = Object.assign(document.createElement("button"), { textContent: "Close", tabIndex: -1 });
    const footer = document.createElement("footer");
    footer.append(go, close);
    card.replaceChildren(still(markup), footer);
    card.hidden = false;
    card.scrollTo(0, 0);
    link.setAttribute("aria-describedby", card.id);
    place((shown = link));
    return true;
  }

  function hide() {
    clearTimeout(timer);
    shown?.removeAttribute("aria-describedby");
    if (shown) card.replaceChildren();
    card.hidden = true;
    wanted = shown = null;
  }

  function soon(action) {
    clearTimeout(timer);
    timer = setTimeout(action, WAIT);
  }

  document.addEventListener("pointerover", ({ target, pointerType }) => {
    if (pointerType !== "mouse") return;
    if (citing(target)) soon(() => show(citing(target)));
    else if (card.contains(target)) clearTimeout(timer);
  });
  document.addEventListener("pointerout", ({ target, pointerType }) => {
    const left = pointerType === "mouse" && (citing(target) || card.contains(target));
    if (left) soon(() => wanted?.matches(":focus-visible") || hide());
  });
  document.addEventListener("pointerdown", ({ pointerType }) => (touched = pointerType !== "mouse"));
  document.addEventListener("focusin", ({ target }) => {
    if (!citing(target) || !target.matches(":focus-visible")) return;
    // The browser's own scrolling is smooth, and would leave the card placed for the wrong spot.
    target.scrollIntoView({ block: "nearest", behavior: "instant" });
    show(target);
  });
  document.addEventListener("focusout", ({ target }) => {
    if (citing(target) && !touched && !card.matches(":hover")) hide();
  });
  document.addEventListener("click", async (event) => {
    const link = citing(event.target);
    if (link && touched && shown !== link) {
      event.preventDefault();
      if (!(await show(link))) location.assign(link.href);
    } else if (!card.contains(event.target) || event.target.closest("a, button")) hide();
  });
  // While the card is too small for its item, the arrows scroll it.
  document.addEventListener("keydown", (event) => {
    touched = false;
    if (!shown) return;
    if (event.key === "Escape") return hide();
    const [across, down] = ARROWS[event.key] ?? [];
    const scrolls = across ? card.scrollWidth > card.clientWidth : down && card.scrollHeight > card.clientHeight;
    if (!scrolls || shown !== document.activeElement) return;
    card.scrollBy(40 * across, 40 * down);
    event.preventDefault();
    event.stopPropagation();
  }, { capture: true });
  addEventListener("resize", () => shown && place(shown));
});
