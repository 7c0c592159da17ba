// Saving a text that the page holds as a file.
import { element } from "../elements.js";

const KEPT_MS = 60_000;

export function download(text, name) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/xml" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEPT_MS);
}
