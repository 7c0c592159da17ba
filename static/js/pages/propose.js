// The page of proposed terms: the XML follows the ticks.
import { base } from "../api.js";
import { collect } from "./collection.js";
import { _, announce, choices, pageUrl, visit, warn } from "./page.js";
import { readPage } from "./upload.js";

const form = document.getElementById("ticked");
const ticked = () => [...form.querySelectorAll("[name=term]:checked")];
let request;

async function showXml() {
  const finished = document.getElementById("finished");
  // What is shown is out of date, and must not be copied.
  finished.inert = true;
  request?.abort();
  const { signal } = (request = new AbortController());
  const body = new FormData(form);
  // Without the text, the server does not propose again.
  body.delete("text");
  const page = await fetch(form.action, { method: "POST", body, signal })
    .then(readPage)
    .catch(() => null);
  if (signal.aborted) return;
  const fresh = page?.getElementById("finished");
  if (!fresh) {
    finished.replaceChildren();
    return warn(_("The server cannot be reached. Try again."));
  }
  finished.replaceWith(fresh);
  announce(_("Terms ticked: %(count)s", { count: ticked().length }));
}

/** Gives a checkbox's term as the list keeps it, with the path and the purpose that are chosen below it. */
function tickedEntry(box) {
  const row = box.closest("li");
  const via = row.querySelector("[type=radio]:checked")?.value ?? "";
  return {
    vocabulary: box.dataset.vocabulary,
    id: box.dataset.id,
    via: via.split(" ").filter(Boolean).map(decodeURIComponent),
    purpose: row.querySelector("select")?.value || undefined,
  };
}

function addToList() {
  for (const box of ticked()) collect(tickedEntry(box));
  const { profile, binding } = form.elements;
  const { lang } = choices(new URL(form.action));
  visit(pageUrl(`${base}classification`, { lang, profile: profile.value, binding: binding.value }));
}

/** Sends the text along to the page in another language, since the link alone would lose it. */
function changeLanguage(event) {
  const pasted = document.querySelector("form.pasted");
  const { value, defaultValue } = pasted.elements.text;
  if (!value) return;
  event.preventDefault();
  const sent = value === defaultValue && ticked().length ? form : pasted;
  const { action } = sent;
  sent.action = event.currentTarget.href;
  sent.submit();
  // Back may bring this very page again.
  sent.action = action;
}

for (const link of document.querySelectorAll(".masthead .menu a"))
  link.addEventListener("click", changeLanguage);
form.addEventListener("change", showXml);
form.addEventListener("click", ({ target }) => target.closest("#keep") && addToList());
// A browser puts the ticks back after Back, and a quick hand may be ahead of this script.
addEventListener("pageshow", () => ticked().length && showXml());
