// Reads a number as people type it, with its unit, and judges it. It knows nothing of the page.
"use strict";

(() => {
  const [INCH, POUND, GRAVITY, DEGREE] = [0.0254, 4.4482216152605, 9.80665, Math.PI / 180];
  // For each set of powers of force, length and time: its units in N, m and s. Case is ignored,
  // since nobody here means millipascals.
  const UNITS = new Map(
    [
      [[1, 0, 0], { n: 1, kn: 1e3, mn: 1e6, lb: POUND, lbs: POUND, lbf: POUND }],
      [[1, 0, 0], { kip: 1e3 * POUND, kips: 1e3 * POUND }],
      [[0, 1, 0], { m: 1, cm: 0.01, mm: 1e-3, um: 1e-6, μm: 1e-6, ft: 12 * INCH }],
      [[0, 1, 0], { in: INCH, inch: INCH, inches: INCH }],
      [[0, 0, 1], { s: 1, sec: 1, second: 1, seconds: 1, ms: 1e-3 }],
      [[0, 0, -1], { hz: 1 }],
      [[0, 1, -2], { g: GRAVITY }],
      [[1, -2, 0], { pa: 1, kpa: 1e3, mpa: 1e6, gpa: 1e9 }],
      [[1, -2, 0], { psi: POUND / INCH ** 2, ksi: (1e3 * POUND) / INCH ** 2 }],
      [[0, 0, 0], { "%": 0.01, percent: 0.01, rad: 1, rads: 1, radian: 1, radians: 1, mrad: 1e-3 }],
      [[0, 0, 0], { "°": DEGREE, deg: DEGREE, degree: DEGREE, degrees: DEGREE }],
    ].flatMap(([powers, sizes]) => Object.entries(sizes).map(([u, size]) => [u, { size, powers }])),
  );
  const NAMES = [...UNITS.keys()].sort((a, b) => b.length - a.length).join("|");
  const FACTOR = new RegExp(`\\s*([/*·⋅.-]?)\\s*(${NAMES})(?:\\^?([-+]?\\d))?`, "gy");
  const ANGLE = /rad|deg|°/;
  const DIGITS = String.raw`((?:[\d.,]|(?<=\d)[ '’](?=\d{3}))+)`;
  const TEN = String.raw`(?:[x×*·⋅]|\\times|\\cdot)\s*10\s*`;
  // Pasted text loses its raising, so a sign straight after the ten starts an exponent too.
  const POWER = String.raw`(?:e|${TEN}(?:\^|\*\*))\s*[({]?([-+]?\d+)[)}]?|${TEN}([-+] ?\d+)`;
  const NUMBER = new RegExp(String.raw`^([-+]?)\s*${DIGITS}(?:\s*(?:${POWER}))?\s*(.*)$`);

  const plain = (text) =>
    text
      .replace(/[⁻⁺]?[⁰¹²³⁴-⁹]+/g, "^$&")
      .normalize("NFKC")
      .replace(/[−–]/g, "-")
      .replace(/\s+/g, " ")
      .toLowerCase()
      .trim();

  const SPELLED = /\b(milli|centi|kilo|mega|giga)?(metre|meter|newton|pascal)s?\b/g;
  const abbreviated = (unit) =>
    unit
      .replace(SPELLED, (_, prefix = "", name) => prefix.slice(0, 1) + (name === "pascal" ? "pa" : name[0]))
      .replace("per cent", "percent")
      .replace(" per ", "/");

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

  // The typed value in `unit`, or why there is none. A symbol before an equals sign is dropped.
  globalThis.blRead = (typed, unit) => {
    const found = NUMBER.exec(plain(typed).replace(/^(?:[\p{L}\\].*?)?[=≈~]\s*|(?<=[a-z%\])])\.$/gu, ""));
    const digits = found && withPoint(found[2]);
    if (!digits || /^(?!1\/)[\d+*^=-]|^[/x×]\s*\d/.test(found[5])) {
      const what = typed.trim() ? `“${typed.trim()}” is not one number. ` : "";
      return { doubt: `${what}Type a number, such as 0.25 or 1.5e3.` };
    }
    const [, sign, written, raised, signed, rest] = found;
    if (/^[1-9]\d{0,2},\d{3}$/.test(written)) {
      const [large, small] = [written.replace(",", ""), digits];
      return { doubt: `“${written}” could mean ${large} or ${small}. Type the one that you mean.` };
    }
    const value = Number(`${sign}${digits}e${(raised ?? signed ?? "0").replace(" ", "")}`);
    const own = abbreviated(rest.replace(/^[[(]\s*(.*?)\s*[\])]$/, "$1"));
    const spaceless = (text) => text.replaceAll(" ", "");
    const bare = unit ? spaceless(own) === spaceless(plain(unit)) : /^(times( [a-z ]+)?|-?fold|[x×-]|: ?1)$/.test(own);
    if (!own || bare) return { value, written };
    const [from, to] = [own, plain(unit)].map((each) => measure(each.replace(/^1\//, "/")));
    // An angle has no dimension, and yet a strain cannot be given in degrees.
    const alike = from && to && from.kind === to.kind && (ANGLE.test(unit) || !ANGLE.test(own));
    if (alike) return { value: (value * from.size) / to.size, written };
    const cause = from && to ? "is another kind of quantity" : "has a unit that is not known here";
    const wanted = unit ? `Give the answer in ${unit}.` : "Give a pure number.";
    return { doubt: `“${typed.trim()}” ${cause}. ${wanted}` };
  };

  // The factors by which an answer may be out, their hint, and the one unit that it is for, if any.
  const SCALES = [
    [[0.01], "That is the fraction. Give it in percent: 100 times as much.", "%"],
    [[100], "That is the percentage. Divide it by 100, or add a % sign.", ""],
    [[1 / DEGREE], "That is in degrees. Give it in radians.", "rad"],
    [[-1], "The size is right, but not the sign."],
    [[1e3, 1e-3], "You are out by a factor of 1000. Check the units: N or kN, mm or m, MPa or GPa."],
    [[1e6, 1e-6], "You are out by a factor of a million. Check the units of force and of length."],
    [[100, 0.01], "You are out by a factor of 100. Check for a percentage taken as a fraction, or the reverse."],
    [[10, 0.1], "You are out by a factor of 10. Check the decimal point."],
  ];

  // The verdict ("right", "wrong" or "unread"), its words, and the positions of any hints.
  globalThis.blJudge = (typed, { unit, tolerance }, { value: right, slips }) => {
    const { value, written, doubt } = blRead(typed, unit);
    if (doubt) return { verdict: "unread", words: doubt };
    const error = (target) => (value === target ? 0 : Math.abs(value / target - 1));
    const near = (target) => error(target) <= tolerance;
    const echo = `${Number(value.toPrecision(6))}${unit && unit !== "%" ? " " : ""}${unit}`;
    if (near(right)) return { verdict: "right", words: `Right: ${echo}.` };

    const wrong = (words, hints = []) => ({ verdict: "wrong", words: `Not ${echo}. ${words}`, hints });
    // Two slips may lead to one value, and then nothing tells them apart.
    const hintsAt = (...factors) =>
      slips.filter(([, x]) => factors.some((factor) => near(factor * x))).map(([hint]) => hint);
    const hints = hintsAt(1);
    if (hints.length) return wrong("", hints);
    if (/^[1-9]\d{0,2}\.\d{3}$/.test(written) && near(right / 1000)) {
      const large = written.replace(".", "");
      const words = `“${written}” could mean ${large} or ${written}. If you mean ${large}, type it so.`;
      return { verdict: "unread", words: `${words} If not, check the units for a factor of 1000.` };
    }
    const scale = SCALES.find(
      ([factors, , only = unit]) => only === unit && factors.some((factor) => near(factor * right)),
    );
    if (scale) return wrong(scale[1]);
    const both = hintsAt(1e3, 1e-3, 1e6, 1e-6, ...(unit === "%" ? [0.01] : []));
    if (both.length) return wrong("Check the units, and one thing more. ", both);
    if (error(right) <= 4 * tolerance) {
      const limit = Number((100 * tolerance).toPrecision(3));
      return wrong(`It is close, but not within ${limit}%. Keep more digits, or look for a small term.`);
    }
    return wrong("Check which equation applies, and the units of each number.");
  };
})();
