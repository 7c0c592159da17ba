// What every page gets: search as you type, copy buttons, menus, and collecting terms.
import { Suggestions } from "../suggestions.js";
import { showCollection, toggleCollected } from "./collection.js";
import { copy } from "./copy.js";
import { _, choices, pageUrl, visit, vocabularies } from "./page.js";

const form = document.querySelector("form.search");
const { q: input, vocabulary: within } = form.elements;
let searched = false;
const suggestions = new Suggestions(input, {
  _,
  vocabularies,
  parameters() {
    const { lang, scope } = choices();
    return within?.checked ? { lang, scope, vocabulary: within.value } : { lang };
  },
  href: (hit) => pageUrl(hit.url),
  choose(hit) {
    searched = true;
    // A click inside a selection would undo the selection below.
    input.selectionStart = input.selectionEnd;
    visit(pageUrl(hit.url));
  },
});
// The words of a finished search give way to the first key of a new one.
input.addEventListener("click", () => {
  if (searched) input.select();
  searched = false;
});
within?.addEventListener("change", () => {
  if (!input.value) return;
  input.focus();
  suggestions.refresh();
});
// A quick typist may have been ahead of this script.
if (input.matches(":focus") && input.value !== input.defaultValue) suggestions.refresh();

function closeMenus(spared) {
  for (const menu of document.querySelectorAll(".menu[open]")) if (!menu.contains(spared)) menu.open = false;
}

document.addEventListener("click", (event) => {
  closeMenus(event.target);
  const button = event.target.closest("[data-copy], [data-collect], .skip");
  if (button?.dataset.copy) copy(button);
  else if (button?.dataset.collect) toggleCollected(JSON.parse(button.dataset.collect));
  else if (button) {
    // On a vocabulary's page, a fragment in the address would name a term.
    event.preventDefault();
    document.querySelector("main").focus();
  }
});
document.addEventListener("focusin", ({ target }) => target.matches("main") || closeMenus(target));
document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.target.closest(".menu")?.querySelector("summary").focus();
  closeMenus(null);
});
showCollection();
