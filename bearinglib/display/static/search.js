// Teaches Sphinx's search the book's numbers, however they are typed, and British spellings.
"use strict";

addEventListener("DOMContentLoaded", () => {
  if (typeof Search === "undefined") return;
  const KINDS = ["Problem", "Exercise", "Equation", "Figure"];
  const NUMBER = /^\s*(?:(fig|eq|ex|prob)[a-z]*\.?)?\s*\(?(\d+\.\d+)\)?\s*(?:\(?[a-d]\)?)?\s*$/i;
  const american = (query) =>
    query
      .replace(/\b(fib|cent|(?:milli)?met)re(s?)\b/gi, "$1er$2")
      .replace(/\b(behavi|col|neighb)our/gi, "$1or")
      .replace(/\bgrey\b/gi, "gray");

  function numbered(query) {
    const [, start = "", number] = query.match(NUMBER) ?? [];
    const { alltitles, docnames, filenames, titles } = Search._index;
    const kinds = KINDS.filter((kind) => number && kind.toLowerCase().startsWith(start.toLowerCase()));
    const names = Object.keys(alltitles);
    const found = kinds.flatMap((kind) => names.filter((t) => `${t} `.startsWith(`${kind} ${number} `)));
    if (/^[a-z\d]+(-[a-z\d]+)+$/.test(query.trim())) found.push(...names.filter((t) => t === query.trim()));
    return found.map((title) => {
      const [[file, id]] = alltitles[title];
      return [docnames[file], `${titles[file]} > ${title}`, `#${id}`, null, 100, filenames[file]];
    });
  }

  const { _parseQuery, _performSearch } = Search;
  Search._parseQuery = (query) => _parseQuery(american(query));
  Search._performSearch = (query, ...terms) => {
    const exact = numbered(query);
    // Sphinx shows the last result first, and matches nothing useful to a bare number.
    return [...(exact.length && NUMBER.test(query) ? [] : _performSearch(query, ...terms)), ...exact];
  };
}, { capture: true });
