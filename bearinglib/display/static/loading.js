// A page opened from a folder may neither fetch nor download its neighbors, only run them. So the
// build writes what the page needs as scripts. This gives one's text, or undefined if it is missing.
"use strict";

globalThis.blLoad = (address) =>
  new Promise((done) => {
    const script = Object.assign(document.createElement("script"), { src: address });
    script.onload = script.onerror = () => {
      script.remove();
      done(script.content);
    };
    document.head.append(script);
  });
