// The box that gives the modified Bessel functions of a typed number, which a calculator lacks.
"use strict";

(() => {
  // A little beyond this they overflow.
  const LARGEST = 700;

  // No two terms of the series differ in sign, so it loses no digits.
  function besselI(order, x) {
    let term = 1;
    for (let k = 1; k <= order; k++) term *= x / (2 * k);
    let sum = 0;
    for (let k = 1; sum + term !== sum; k++) {
      sum += term;
      term *= x ** 2 / (4 * k * (k + order));
    }
    return sum;
  }

  globalThis.blShowBessel = (box) => {
    const typed = box.querySelector("input").value;
    let { value, doubt } = blRead(typed, "");
    if (Math.abs(value) > LARGEST) doubt = `Type a number between −${LARGEST} and ${LARGEST}.`;
    box.querySelector('[role="status"]').textContent = typed.trim() ? (doubt ?? "") : "";
    box.querySelectorAll("output").forEach((output, order) => {
      output.value = doubt ? "" : besselI(order, value).toPrecision(6);
    });
  };
})();
