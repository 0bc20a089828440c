// Teaches Sphinx's search the book's numbers and the papers', however they are typed, and British spellings.
"use strict";

addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  const KINDS = ["Section", "Problem", "Exercise", "Equation", "Figure"];
  // A kind and its numbers anywhere, as in a pasted caption; a pasted heading; or a number alone.
  const NAMED = /(?:\b(fig|eq|ex|prob|sec)(?:ure|uation|n|ercise|lem|t|tion)?s?\.?|§)((?:(?:,| and| to)? ?\(?\d+[.,-]\d+[a-z]?\)?)+)/i;
  const HEADING = /^(\d+\.\d+)\. \p{L}/u;
  const BARE = /^\(?\d+\.\d+[a-z]?\)?\s*(?:\(?[a-d]\)?)?$/i;
  const OF_A_PAPER = /^.*, Eq\. \(\d+\)|^.*-fig\d+$/;
  const american = (query) =>
    query
      .replace(/\b(fib|cent|(?:milli)?met)re(s?)\b/gi, "$1er$2")
      .replace(/\b(behavi|col|neighb)our/gi, "$1or")
      .replace(/\bgrey\b/gi, "gray");

  const unaccented = (text) => text.normalize("NFD").replace(/\p{M}/gu, "");
  const trimmed = (query) => query.replace(/\s+/g, " ").replace(/^[\s"'“”‘’„«»[]+|[\s"'“”‘’«».,;:?\]]+$/g, "");

  // How the name of the kind starts, and the text that holds the numbers.
  function kindAndNumbers(query) {
    const named = query.match(NAMED);
    if (named) return [named[1] ?? "sec", named[2]];
    if (BARE.test(query)) return ["", query];
    return ["sec", query.match(HEADING)?.[1] ?? ""];
  }

  function numbered(query, names) {
    const [start, numbers] = kindAndNumbers(query);
    const kinds = KINDS.filter((kind) => kind.toLowerCase().startsWith(start.toLowerCase()));
    const labelOf = (title) => title.match(/^\w+ [\w.]+/)?.[0];
    const named = (label) => kinds.flatMap((kind) => names.filter((t) => labelOf(t) === `${kind} ${label}`));
    return [...numbers.matchAll(/(\d+)[.,-](\d+)([a-z]?)/g)].reverse().flatMap(([, chapter, item, letter]) => {
      // A letter belongs to an equation's number, or else names a figure's panel.
      const lettered = named(`${chapter}.${item}${letter}`);
      return lettered.length ? lettered : named(`${chapter}.${item}`);
    });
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

  let indexed = false;
  function indexUnaccented() {
    if (indexed) return;
    indexed = true;
    for (const terms of [Search._index.terms, Search._index.titleterms]) {
      for (const term of Object.keys(terms).filter((each) => /[^ -~]/.test(each))) {
        const plain = new Stemmer().stemWord(unaccented(term));
        terms[plain] = [...new Set([terms[plain] ?? [], terms[term]].flat())];
      }
    }
  }

  // Chapters come first, then appendices, then the API, unless the query is a Python name.
  function inOrder(results, query) {
    const api = /^[\w.]*[a-z]{2}[_.][a-z]{2}[\w.]*$/i.test(query) ? 2 : -1;
    const rank = ([page]) => (page.endsWith("/api") ? api : Number(!page.includes("/appendix/")));
    return results.sort((a, b) => rank(a) - rank(b) || a[4] - b[4] || b[0].localeCompare(a[0]));
  }

  // The browser goes to the first use of the words, and marks it. It matches only whole words.
  function atFirstUse([page, title, anchor, ...rest], query) {
    const forms = ["", "s", "’s"].map((end) => encodeURIComponent(query + end).replaceAll("-", "%2D"));
    const fragment = `#:~:text=${forms.join("&text=")}`;
    return [page, title, anchor || (title.toLowerCase().includes(query.toLowerCase()) ? "" : fragment), ...rest];
  }

  const { _parseQuery, _performSearch, query: showResults } = Search;
  Search._parseQuery = (query) => _parseQuery(american(unaccented(trimmed(query))));
  // Sphinx shows the last result first, and matches nothing useful to a bare number.
  Search._performSearch = (query, ...terms) => {
    const names = Object.keys(Search._index.alltitles);
    const exact = [...chapter(query), ...[...numbered(query, names), ...inPapers(query, names)].map(result)];
    if (exact.length || NAMED.test(query)) return exact;
    indexUnaccented();
    const titleIn = (name) => trimmed(name.match(/^(?:Section|Problem) [\d.]+: (.*)/)?.[1] ?? "#").toLowerCase();
    const whole = names.filter((name) =>
      query.includes(" ") ? titleIn(name) === query.toLowerCase() : name.includes("-") && name === query,
    );
    // A section that matches in part has been found under its own title, without its number.
    const found = _performSearch(query, ...terms).filter(
      ([, title]) => !/> Section \d/.test(title) && !whole.some((name) => title.endsWith(`> ${name}`)),
    );
    return [...inOrder(found, query).map((each) => atFirstUse(each, query)), ...whole.reverse().map(result)];
  };

  // Under a chapter's search box, the theme corrects the addresses only once there is a second result.
  Search.query = (query) => {
    showResults(query);
    const first = Search.output.querySelector("a");
    first?.setAttribute("href", document.documentElement.dataset.content_root + first.getAttribute("href"));
  };
  // The theme searches as keys are released, and so would miss a paste by mouse or finger.
  const field = document.querySelector("#pst-search-dialog input");
  field?.addEventListener("input", () => field.dispatchEvent(new Event("keyup")));
}, { capture: true });
