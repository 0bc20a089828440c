// Teaches Sphinx's search the book's numbers, however they are typed, and British spellings.
"use strict";

addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  const KINDS = ["Exercise", "Equation", "Figure"];
  const NUMBER = /^\s*(?:(fig|eq|ex)[a-z]*\.?)?\s*\(?(\d+\.\d+)\)?\s*(?:\(?[a-d]\)?)?\s*$/i;
  const american = (query) =>
    query
      .replace(/\b(fib|cent|(?:milli)?met)re(s?)\b/gi, "$1er$2")
      .replace(/\b(behavi|col|neighb)our/gi, "$1or")
      .replace(/\bgrey\b/gi, "gray");

  function numbered(query) {
    const [, start = "", number] = query.match(NUMBER) ?? [];
    const { alltitles, docnames, filenames, titles } = Search._index;
    const kinds = KINDS.filter((kind) => number && kind.toLowerCase().startsWith(start.toLowerCase()));
    return kinds.flatMap((kind) =>
      Object.keys(alltitles)
        .filter((title) => `${title} `.startsWith(`${kind} ${number} `))
        .map((title) => {
          const [[file, id]] = alltitles[title];
          return [docnames[file], `${titles[file]} > ${title}`, `#${id}`, null, 100, filenames[file]];
        }),
    );
  }

  const { _parseQuery, _performSearch } = Search;
  Search._parseQuery = (query) => _parseQuery(american(query));
  Search._performSearch = (query, ...terms) => {
    const exact = numbered(query);
    return exact.length ? exact : _performSearch(query, ...terms);
  };
}, { capture: true });
