// A form with a file: drop the file anywhere, and see the outcome in place. The file stays in the form,
// so that the next step needs no second choice.
import { _, warn } from "./page.js";

let request;

/** Calls `chosen` whenever a file is picked, or dropped anywhere on the page. */
export function onFile(form, chosen) {
  const input = form.querySelector("[type=file]");
  input.addEventListener("change", () => input.files.length && chosen());
  for (const type of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      form.classList.toggle("dropping", type === "dragover");
      if (type !== "drop") return;
      const first = new DataTransfer();
      first.items.add(event.dataTransfer.files[0]);
      input.files = first.files;
      chosen();
    });
  }
}

/** Whether the server would refuse the file half-way, which looks like a lost connection. */
export function isTooLarge(form) {
  const input = form.querySelector("[type=file]");
  return input.files[0]?.size > Number(input.dataset.mostBytes);
}

/** Gives the answer's HTML as a document, as a browser with scripts would show it. */
export async function readPage(response) {
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  for (const fallback of page.querySelectorAll("noscript")) fallback.remove();
  return page;
}

/** Sends the form and puts the answer's #outcome in place of this page's. Gives whether that worked. */
export async function showOutcome(form) {
  const outcome = document.getElementById("outcome");
  request?.abort();
  const { signal } = (request = new AbortController());
  outcome.ariaBusy = "true";
  const body = new FormData(form);
  const page = await fetch(form.action, { method: "POST", body, headers: { Accept: "text/html" }, signal })
    .then(readPage)
    .catch(() => null);
  if (signal.aborted) return false;
  outcome.ariaBusy = null;
  const fresh = page?.getElementById("outcome");
  if (!fresh) {
    warn(_("The server cannot be reached. Try again."));
    return false;
  }
  outcome.replaceChildren(...fresh.childNodes);
  // Focus alone would centre a long outcome, and so pass over its start.
  outcome.focus({ preventScroll: true });
  outcome.scrollIntoView();
  return true;
}
