// The check page: drop a file anywhere, and keep it in the form so that the repair needs no second choice.
import { _, warn } from "./page.js";

const form = document.getElementById("check");
const text = form.querySelector("textarea");
const file = form.querySelector("[type=file]");
const outcome = document.getElementById("outcome");
let request;

async function check() {
  request?.abort();
  const { signal } = (request = new AbortController());
  // A server that refuses a body half-way looks like a lost connection.
  if (file.files[0]?.size > Number(file.dataset.mostBytes))
    return warn(_("That file is too large. Run vdexserver check on it."));
  outcome.ariaBusy = "true";
  const sent = fetch(form.action, {
    method: "POST",
    body: new FormData(form),
    headers: { Accept: "text/html" },
    signal,
  });
  const html = await sent.then((answer) => answer.text()).catch(() => "");
  if (signal.aborted) return;
  outcome.ariaBusy = null;
  const fresh = new DOMParser().parseFromString(html, "text/html").getElementById("outcome");
  if (!fresh) return warn(_("The server cannot be reached. Try again."));
  // DOMParser runs no scripts, and so reads what these hold as part of the page.
  for (const each of fresh.querySelectorAll("noscript")) each.remove();
  outcome.replaceChildren(...fresh.childNodes);
  // Focus alone would centre a long report, and so pass over its verdict.
  outcome.focus({ preventScroll: true });
  outcome.scrollIntoView();
}

function checkFile() {
  if (!file.files.length) return;
  text.value = "";
  check();
}

form.addEventListener("submit", (event) => {
  if (event.submitter?.name === "repair") return;
  event.preventDefault();
  check();
});
text.addEventListener("input", () => (file.value = ""));
file.addEventListener("change", checkFile);

for (const type of ["dragover", "dragleave", "drop"]) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    form.classList.toggle("dropping", type === "dragover");
    if (type !== "drop") return;
    const first = new DataTransfer();
    first.items.add(event.dataTransfer.files[0]);
    file.files = first.files;
    checkFile();
  });
}
