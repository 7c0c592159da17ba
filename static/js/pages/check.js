// The check page: a dropped file is checked at once, and the report appears in place.
import { _, warn } from "./page.js";
import { isTooLarge, onFile, showOutcome } from "./upload.js";

const form = document.getElementById("check");
const text = form.querySelector("textarea");
const file = form.querySelector("[type=file]");

function check() {
  if (isTooLarge(form)) warn(_("That file is too large. Run vdexserver check on it."));
  else showOutcome(form);
}

form.addEventListener("submit", (event) => {
  // The buttons that have a name ask for a download, which the browser handles.
  if (event.submitter?.name) return;
  event.preventDefault();
  check();
});
text.addEventListener("input", () => (file.value = ""));
onFile(form, () => {
  text.value = "";
  check();
});
