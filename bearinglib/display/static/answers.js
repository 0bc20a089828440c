// Reads a number as people type it, with its unit, and judges it. It knows nothing of the page.
"use strict";

globalThis.blJudge = (() => {
  const [INCH, POUND, GRAVITY] = [0.0254, 4.4482216152605, 9.80665];
  // For each set of powers of force, length and time: its units in N, m and s. Case is ignored,
  // since nobody here means millipascals.
  const UNITS = new Map(
    [
      [[1, 0, 0], { n: 1, kn: 1e3, mn: 1e6, lb: POUND, lbs: POUND, lbf: POUND }],
      [[1, 0, 0], { kip: 1e3 * POUND, kips: 1e3 * POUND }],
      [[0, 1, 0], { m: 1, cm: 0.01, mm: 1e-3, um: 1e-6, μm: 1e-6, ft: 12 * INCH }],
      [[0, 1, 0], { in: INCH, inch: INCH, inches: INCH }],
      [[0, 0, 1], { s: 1, sec: 1, seconds: 1, ms: 1e-3 }],
      [[0, 0, -1], { hz: 1 }],
      [[0, 1, -2], { g: GRAVITY }],
      [[1, -2, 0], { pa: 1, kpa: 1e3, mpa: 1e6, gpa: 1e9 }],
      [[1, -2, 0], { psi: POUND / INCH ** 2, ksi: (1e3 * POUND) / INCH ** 2 }],
      [[0, 0, 0], { "%": 0.01, percent: 0.01, rad: 1, mrad: 1e-3 }],
      [[0, 0, 0], { "°": Math.PI / 180, deg: Math.PI / 180, degrees: Math.PI / 180 }],
    ].flatMap(([powers, sizes]) => Object.entries(sizes).map(([u, size]) => [u, { size, powers }])),
  );
  const NAMES = [...UNITS.keys()].sort((a, b) => b.length - a.length).join("|");
  const FACTOR = new RegExp(`\\s*([/*·⋅.-]?)\\s*(${NAMES})(?:\\^?([-+]?\\d))?`, "gy");
  const NUMBER = /^([-+]?)\s*((?:[\d.,]|(?<=\d)[ '’](?=\d{3}))+)(?:\s*(?:e|[x×*·⋅]\s*10\s*(?:\^|\*\*))\s*\(?([-+]?\d+)\)?)?\s*(.*)$/;

  const plain = (text) =>
    text
      .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, "^$&")
      .normalize("NFKC")
      .replace(/[−–]/g, "-")
      .replace(/\s+/g, " ")
      .toLowerCase()
      .trim();

  // A unit's size and powers, or null. All that follows a slash divides.
  function measure(unit) {
    let [size, powers, below, rest] = [1, [0, 0, 0], false, unit];
    for (const [whole, sign, name, exponent = 1] of unit.matchAll(FACTOR)) {
      below ||= sign === "/";
      const [known, power] = [UNITS.get(name), below ? -exponent : +exponent];
      size *= known.size ** power;
      powers = powers.map((sum, i) => sum + power * known.powers[i]);
      rest = rest.slice(whole.length);
    }
    return rest ? null : { size, kind: powers.join() };
  }

  // Digits with a decimal point and nothing else, or null.
  function withPoint(digits) {
    if (/^(\d+[.,]?\d*|[.,]\d+)$/.test(digits)) return digits.replace(",", ".");
    const grouped = /^[1-9]\d{0,2}([., '’])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d*)?$/.exec(digits);
    return grouped && digits.replaceAll(grouped[1], "").replace(",", ".");
  }

  // The typed value in `unit`, or why there is none.
  function read(typed, unit) {
    const found = NUMBER.exec(plain(typed).replace(/^[=≈~]\s*|(?<=[a-z%])\.$/g, ""));
    const digits = found && withPoint(found[2]);
    if (!digits || /^(?!1\/)[\d+*^=-]|^\/\s*\d/.test(found[4])) {
      const what = typed.trim() ? `“${typed.trim()}” is not one number. ` : "";
      return { doubt: `${what}Type a number, such as 0.25 or 1.5e3.` };
    }
    const [, sign, written, exponent = 0, own] = found;
    if (/^[1-9]\d{0,2},\d{3}$/.test(written)) {
      const [large, small] = [written.replace(",", ""), digits];
      return { doubt: `“${written}” could mean ${large} or ${small}. Type the one that you mean.` };
    }
    const value = Number(`${sign}${digits}e${exponent}`);
    if (!own || own.replaceAll(" ", "") === plain(unit).replaceAll(" ", "")) return { value };
    const [from, to] = [own, plain(unit)].map((each) => measure(each.replace(/^1\//, "/")));
    if (from && to && from.kind === to.kind) return { value: (value * from.size) / to.size };
    const cause = from && to ? "is another kind of quantity" : "has a unit that is not known here";
    const wanted = unit ? `Give the answer in ${unit}.` : "The answer is a pure number.";
    return { doubt: `“${typed.trim()}” ${cause}. ${wanted}` };
  }

  const SCALES = [
    [[-1], "The size is right, but not the sign."],
    [[1e3, 1e-3], "You are out by a factor of 1000. Check the units: N or kN, mm or m, MPa or GPa."],
    [[1e6, 1e-6], "You are out by a factor of a million. Check the units of force and of length."],
    [[100, 0.01], "You are out by a factor of 100. Check for a percentage in place of a fraction."],
    [[10, 0.1], "You are out by a factor of 10. Check the decimal point."],
  ];

  // The verdict ("right", "wrong" or "unread"), its words, and the position of a hint, if any.
  return function judge(typed, { unit, tolerance }, { value: right, slips }) {
    const { value, doubt } = read(typed, unit);
    if (doubt) return { verdict: "unread", words: doubt };
    const error = (target) => (value === target ? 0 : Math.abs(value / target - 1));
    const near = (target) => error(target) <= tolerance;
    const echo = `${Number(value.toPrecision(6))}${unit && unit !== "%" ? " " : ""}${unit}`;
    if (near(right)) return { verdict: "right", words: `Right: ${echo}.` };

    const wrong = (words, hint) => ({ verdict: "wrong", words: `Not ${echo}. ${words}`, hint });
    const [slip] = slips.filter(([, x]) => near(x)).sort((a, b) => error(a[1]) - error(b[1]));
    if (slip) return wrong("", slip[0]);
    const scale = SCALES.find(([factors]) => factors.some((factor) => near(factor * right)));
    if (scale) return wrong(scale[1]);
    const both = slips.find(([, x]) => [1e3, 1e-3, 1e6, 1e-6].some((factor) => near(factor * x)));
    if (both) return wrong("Check the units, and one thing more. ", both[0]);
    if (error(right) <= 4 * tolerance) {
      const limit = Number((100 * tolerance).toPrecision(3));
      return wrong(`It is close, but not within ${limit}%. Keep more digits, or look for a small term.`);
    }
    return wrong("Check which equation applies, and the units of each number.");
  };
})();
