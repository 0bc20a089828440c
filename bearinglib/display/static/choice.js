// A group of radio buttons that answers to the same properties as a slider.
"use strict";

customElements.define(
  "bl-choice",
  class extends HTMLElement {
    get radios() {
      return [...this.querySelectorAll("input")];
    }
    get min() {
      return "0";
    }
    get max() {
      return String(this.radios.length - 1);
    }
    get defaultValue() {
      return this.radios.find((radio) => radio.defaultChecked).value;
    }
    get value() {
      return this.querySelector(":checked").value;
    }
    set value(stop) {
      this.radios[Math.max(this.min, Math.min(stop, this.max))].checked = true;
    }
    focus(options) {
      this.querySelector(":checked").focus(options);
    }
  },
);

globalThis.blControls = (figure) => [...figure.querySelectorAll('input[type="range"], bl-choice')];
