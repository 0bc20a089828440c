// Teaches Sphinx's search the book's numbers and the papers', however they are typed, and British spellings.
"use strict";

addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  const KINDS = ["Section", "Problem", "Exercise", "Equation", "Figure"];
  // A kind and a number anywhere, as in a pasted caption, or a number alone.
  const NAMED = /(?:\b(fig|eq|ex|prob|sec)[a-z]*\.?|(§))\s*\(?(\d+\.\d+)([a-z]?)/i;
  const BARE = /^()()\(?(\d+\.\d+)([a-z]?)\)?\s*(?:\(?[a-d]\)?)?$/i;
  const OF_A_PAPER = /^.*, Eq\. \(\d+\)|^.*-fig\d+$/;
  const american = (query) =>
    query
      .replace(/\b(fib|cent|(?:milli)?met)re(s?)\b/gi, "$1er$2")
      .replace(/\b(behavi|col|neighb)our/gi, "$1or")
      .replace(/\bgrey\b/gi, "gray");

  const unaccented = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");
  const trimmed = (query) => query.replace(/\s+/g, " ").replace(/^[\s"'“”‘’„«»[]+|[\s"'“”‘’«».,;:?\]]+$/g, "");

  function numbered(query, names) {
    const [, word, sign, number, letter] = query.match(NAMED) ?? query.match(BARE) ?? [];
    const start = sign ? "sec" : word?.toLowerCase();
    const kinds = KINDS.filter((kind) => number && kind.toLowerCase().startsWith(start));
    const labelOf = (title) => title.match(/^\w+ [\w.]+/)?.[0];
    const named = (label) => kinds.flatMap((kind) => names.filter((t) => labelOf(t) === `${kind} ${label}`));
    // A letter belongs to an equation's number, or else names a figure's panel.
    const lettered = named(number + letter);
    return lettered.length ? lettered : named(number);
  }

  const words = (text) => text.toLowerCase().replace(/\b(eq|fig)[a-z]*/g, "$1").match(/[a-z]+|\d+/g) ?? [];

  // "Tsai 49", "Kelly (2009), Eq. (38)" or "Forcellini Fig. 4". A paper whose name starts so comes first.
  function inPapers(query, names) {
    const asked = words(query);
    if (asked.length < 2 || /\d\.\d/.test(query)) return [];
    const wanted = asked.includes("fig") ? asked : ["eq", ...asked];
    const leads = (title) => words(title)[0] === asked[0];
    return names
      .filter((title) => {
        const has = words(title.match(OF_A_PAPER)?.[0] ?? "");
        return has.at(-1) === asked.at(-1) && wanted.every((word) => has.includes(word));
      })
      .sort((a, b) => leads(a) - leads(b) || (a < b ? 1 : -1));
  }

  function result(title) {
    const { alltitles, docnames, filenames, titles } = Search._index;
    const [[file, id]] = alltitles[title];
    return [docnames[file], `${titles[file]} > ${title}`, `#${id}`, null, 100, filenames[file]];
  }

  function chapter(query) {
    const { docnames, filenames, titles } = Search._index;
    const number = query.match(/^ch(?:ap(?:ter)?)?\.? ?(\d+)$/i)?.[1];
    const file = docnames.findIndex((name) => name.startsWith(`chapters/${number?.padStart(2, "0")}-`));
    return file < 0 ? [] : [[docnames[file], titles[file], "", null, 100, filenames[file]]];
  }

  function indexUnaccented() {
    for (const terms of [Search._index.terms, Search._index.titleterms]) {
      for (const term of Object.keys(terms).filter((each) => /[^ -~]/.test(each))) {
        const plain = new Stemmer().stemWord(unaccented(term));
        terms[plain] = [...new Set([terms[plain] ?? [], terms[term]].flat())];
      }
    }
  }

  // Chapters come first, then appendices, then the API, unless the query is a Python name.
  function inOrder(results, query) {
    const api = /^[\w.]*[a-z][_.][a-z][\w.]*$/i.test(query) ? 2 : -1;
    const rank = ([page]) => (page.endsWith("/api") ? api : Number(!page.includes("/appendix/")));
    return results.sort((a, b) => rank(a) - rank(b) || a[4] - b[4] || b[0].localeCompare(a[0]));
  }

  // Sphinx would mark the query's words on whichever page opens next.
  const highlightNothing = () => localStorage.removeItem("sphinx_highlight_terms");
  const dialog = document.querySelector("#pst-search-dialog");
  dialog?.addEventListener("close", () => dialog.returnValue || highlightNothing());

  const { _parseQuery, _performSearch, query: showResults } = Search;
  Search._parseQuery = (query) => _parseQuery(american(unaccented(trimmed(query))));
  // Sphinx shows the last result first, and matches nothing useful to a bare number.
  Search._performSearch = (query, ...terms) => {
    const names = Object.keys(Search._index.alltitles);
    const exact = [...chapter(query), ...[...numbered(query, names), ...inPapers(query, names)].map(result)];
    if (exact.length) {
      highlightNothing();
      return exact;
    }
    indexUnaccented();
    const id = names.filter((title) => title.includes("-") && title === query);
    // A section that matches has been found under its own title, without its number.
    const found = _performSearch(query, ...terms).filter(([, title]) => !/> Section \d/.test(title));
    return [...inOrder(found, query), ...id.map(result)];
  };

  // Under a chapter's search box, the theme corrects the addresses only once there is a second result.
  Search.query = (query) => {
    showResults(query);
    const first = Search.output.querySelector("a");
    first?.setAttribute("href", document.documentElement.dataset.content_root + first.getAttribute("href"));
  };
  // The theme searches as keys are released, and so would miss a paste by mouse or finger.
  const field = dialog?.querySelector("input");
  field?.addEventListener("input", () => field.dispatchEvent(new Event("keyup")));
}, { capture: true });
