// Connects each problem's form, on the site and in a notebook. Python has computed every answer.
"use strict";

(() => {
  const [PREFIX, VERSION] = ["rubber-bearings/", 1];
  // A record holds the givens and the words of a choice, which a later edition may put in
  // another order. Each of these fails quietly where the browser stores nothing.
  const quietly = (action) => (...given) => {
    try {
      return action(...given);
    } catch {
      return null;
    }
  };
  const load = quietly((name) => {
    const record = JSON.parse(localStorage.getItem(PREFIX + name));
    return record.version === VERSION && typeof record.answer === "string" ? record : null;
  });
  const save = quietly((name, record) =>
    localStorage.setItem(PREFIX + name, JSON.stringify({ version: VERSION, ...record })),
  );
  const forget = quietly((start) => {
    const names = Object.keys(localStorage).filter((name) => name.startsWith(PREFIX + start));
    for (const name of names) localStorage.removeItem(name);
  });
  const stores = quietly(() => !localStorage.fleeting);

  // This and the next each return a function that clears the reader's work.
  function connect(problem) {
    const key = JSON.parse(atob(problem.dataset.key));
    const form = problem.querySelector("form");
    const status = problem.querySelector('[role="status"]');
    const replies =
      key.replies?.map((innerHTML) => Object.assign(document.createElement("template"), { innerHTML })) ??
      problem.querySelectorAll("template");
    const field = form.querySelector('input[type="text"]');
    const choices = [...form.querySelectorAll('input[type="radio"]')];
    const wordsOf = (choice) => choice?.getAttribute("aria-label") ?? "";
    const name = `${problem.id}/`;
    let at = 0;

    // The words may quote what was typed, so they go in as text.
    function say({ verdict = "", words = "", hints = [] } = {}) {
      const parts = hints.flatMap((hint) => [" Or: ", replies[hint].content.cloneNode(true)]);
      status.dataset.verdict = verdict;
      status.replaceChildren(words, ...parts.slice(1));
    }

    function judge() {
      if (field) return say(blJudge(field.value, key, key.variants[at]));
      const chosen = choices.findIndex((choice) => choice.checked);
      if (chosen < 0) return say({ verdict: "unread", words: "Choose an answer first." });
      const [verdict, words] = chosen === key.right ? ["right", "Right. "] : ["wrong", "Not so. "];
      say({ verdict, words, hints: [chosen] });
    }

    function remember(checked) {
      const answer = field?.value ?? wordsOf(choices.find((choice) => choice.checked));
      save(name, { givens: key.variants?.[at].givens, answer, checked });
    }

    function fill(variant, answer) {
      at = variant;
      for (const given of form.querySelectorAll("[data-given]")) {
        given.textContent = key.variants[at].givens[given.dataset.given];
      }
      if (field) field.value = answer;
      for (const choice of choices) choice.checked = wordsOf(choice) === answer;
      say();
    }

    function check() {
      judge();
      remember(true);
    }

    // A set is passed over if some answer would do both for it and for the last one.
    function vary() {
      const { length } = key.variants;
      const later = key.variants.map((_, i) => (at + 1 + i) % length);
      const [old, size] = [key.variants[at].value, Math.abs];
      const differs = ({ value }) => size(value - old) > key.tolerance * (size(value) + size(old));
      fill(later.find((i) => differs(key.variants[i])) ?? later[0], "");
      say({ words: `New numbers: set ${at + 1} of ${length}.` });
      remember(false);
    }

    form.querySelector('[data-action="check"]').addEventListener("click", check);
    form.querySelector('[data-action="vary"]')?.addEventListener("click", vary);
    form.addEventListener("input", () => {
      say();
      remember(false);
    });
    form.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || event.ctrlKey || event.metaKey || !event.target.matches("input")) return;
      // A notebook's frame may forbid forms.
      event.preventDefault();
      check();
    });
    form.addEventListener("submit", (event) => event.preventDefault());

    const record = load(name);
    const same = ({ givens }) => JSON.stringify(givens) === JSON.stringify(record.givens);
    const variant = record ? (key.variants?.findIndex(same) ?? 0) : -1;
    if (variant < 0) say();
    else fill(variant, record.answer);
    if (variant >= 0 && record.checked) judge();
    return () => {
      forget(name);
      fill(0, "");
    };
  }

  function connectBox(box) {
    const [field, name] = [box.querySelector("input"), `${box.previousElementSibling.id}/bessel`];
    function fill(typed) {
      field.value = typed;
      blShowBessel(box);
    }
    field.addEventListener("input", () => {
      blShowBessel(box);
      save(name, { answer: field.value });
    });
    fill(load(name)?.answer ?? "");
    box.hidden = false;
    return () => {
      forget(name);
      fill("");
    };
  }

  function connectAll(set) {
    const all = (css) => [...set.querySelectorAll(css)];
    const clears = [...all("bl-problem").map(connect), ...all("[data-bessel]").map(connectBox)];
    const status = set.querySelector('.bl-kept [role="status"]');
    for (const button of all("[data-clear]")) {
      button.addEventListener("click", () => {
        if (button.dataset.clear === "all") forget("");
        for (const clear of clears) clear();
        status.textContent = "Cleared.";
      });
    }
    const kept = stores()
      ? "Your numbers and answers are kept in this browser, and sent nowhere."
      : "This browser stores nothing, so your answers last until you leave the page.";
    status.textContent = kept;
    set.addEventListener("input", () => status.textContent === kept || (status.textContent = kept));
    // JupyterLab would take the keys for its own commands.
    set.addEventListener("keydown", (event) => event.ctrlKey || event.metaKey || event.stopPropagation());
    for (const control of all(":disabled")) control.disabled = false;
  }

  // A custom element comes to life whenever a notebook gets round to showing it.
  class ProblemsElement extends HTMLElement {
    connectedCallback() {
      if (!this.ready) connectAll(this);
      this.ready = true;
    }
  }
  const define = () =>
    customElements.get("bl-problems") ?? customElements.define("bl-problems", ProblemsElement);
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", define);
  else define();
})();
