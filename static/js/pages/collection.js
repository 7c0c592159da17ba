// The collected terms, kept in the browser: {vocabulary, id, via, purpose} each, as /classification takes them.
import { base } from "../api.js";
import { _, warn } from "./page.js";

// Two servers may share an origin.
const KEY = `vdexserver:${base.pathname}:classification`;

const isEntry = (entry) =>
  typeof entry?.vocabulary === "string" && typeof entry.id === "string" && Array.isArray(entry.via);
const sameTerm = (one, other) => one.vocabulary === other.vocabulary && one.id === other.id;
// A term's page names a path by its forks, and the classification page by all its terms. No names: the first.
const within = (few, all) => few.every((id) => all.includes(id)) && !few.length === !all.length;
const samePath = (kept, shown) => sameTerm(kept, shown) && within(shown.via, kept.via);

export function collected() {
  try {
    return JSON.parse(localStorage.getItem(KEY)).filter(isEntry);
  } catch {
    return [];
  }
}

export function keep(entries) {
  try {
    localStorage.setItem(KEY, JSON.stringify(entries));
  } catch {
    warn(_("This browser does not let the page keep a list. Allow site data, and try again."));
  }
  changed();
}

/** Adds a term to the list. If it is there already, this changes its path or its purpose. */
export function collect(entry) {
  const entries = collected();
  const known = entries.find((kept) => sameTerm(kept, entry));
  keep(known ? entries.map((kept) => (kept === known ? { ...kept, ...entry } : kept)) : [...entries, entry]);
}

export function isCollected(entry) {
  return collected().some((kept) => sameTerm(kept, entry));
}

export function discard(entry) {
  keep(collected().filter((kept) => !sameTerm(kept, entry)));
}

export function toggleCollected(entry) {
  if (collected().some((kept) => samePath(kept, entry))) discard(entry);
  else collect(entry);
}

export function showCollection() {
  const entries = collected();
  const count = document.querySelector("[data-collected]");
  count.textContent = entries.length;
  count.hidden = !entries.length;
  for (const button of document.querySelectorAll("[data-collect]")) {
    button.ariaPressed = entries.some((kept) => samePath(kept, JSON.parse(button.dataset.collect)));
  }
}

function changed() {
  showCollection();
  document.dispatchEvent(new Event("collection"));
}

addEventListener("storage", ({ key }) => (key === KEY || key === null) && changed());
addEventListener("pageshow", ({ persisted }) => persisted && changed());
