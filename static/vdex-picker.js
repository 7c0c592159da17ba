// Defines <vdex-picker>, from a classic script tag or as a module.
// A classic script from another origin has no base for a relative import, and a module has no currentScript.
import(
  document.currentScript
    ? new URL("js/picker/element.js", document.currentScript.src).href
    : "./js/picker/element.js"
);
