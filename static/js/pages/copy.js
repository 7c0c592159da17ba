// Copy buttons.
import { element } from "../elements.js";
import { _, announce, warn } from "./page.js";

const DONE_MS = 1800;

export async function copy(button) {
  const text = document.getElementById(button.dataset.copy).textContent;
  // A school's server is often plain HTTP, where browsers hide the clipboard API.
  const copied = await navigator.clipboard?.writeText(text).then(
    () => true,
    () => false,
  );
  if (!copied && !copyBySelection(text, button))
    return warn(_("The browser refused to copy. Select the text and copy it yourself."));
  if (button.classList.contains("done")) return;
  const label = button.querySelector("span");
  const before = label?.textContent;
  button.style.minWidth = `${button.offsetWidth}px`;
  button.classList.add("done");
  label?.replaceChildren(_("Copied"));
  announce(_("Copied"));
  setTimeout(() => {
    button.classList.remove("done");
    label?.replaceChildren(before);
    announce("");
  }, DONE_MS);
}

function copyBySelection(text, button) {
  const field = element("textarea", { class: "unseen", readonly: "" }, text);
  button.after(field);
  field.select();
  const copied = document.execCommand("copy");
  field.remove();
  button.focus();
  return copied;
}
