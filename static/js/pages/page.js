// What the pages' scripts share: their words, the visitor's choices, and links that keep those.
import { get, withQuery } from "../api.js";
import { element } from "../elements.js";
import { translator } from "../messages.js";

// As in web/pages/page.py.
const CARRIED = ["ui", "lang", "scope", "profile", "binding"];
const TOAST_MS = 6000;

export const _ = translator(JSON.parse(document.getElementById("messages").textContent));

export function choices(url = location) {
  const query = new URLSearchParams(url.search);
  return Object.fromEntries(CARRIED.map((name) => [name, query.get(name)]));
}

/** Lists the languages that terms are wanted in, the best first. */
export function wantedLanguages() {
  const { lang } = choices();
  return lang ? [lang] : navigator.languages;
}

export function pageUrl(url, parameters = {}) {
  return withQuery(new URL(url, location).pathname, { ...choices(), ...parameters });
}

/** Goes to a page. A script that can show it in place cancels the event. */
export function visit(url) {
  if (document.dispatchEvent(new CustomEvent("visit", { detail: url, cancelable: true })))
    location.assign(url);
}

export function announce(text) {
  document.getElementById("announcer").textContent = text;
}

export function warn(text) {
  const toast = element("p", { class: "toast notice error", role: "alert" }, text);
  document.querySelector(".toast")?.remove();
  document.body.append(toast);
  setTimeout(() => toast.remove(), TOAST_MS);
}

let known;

/** Gives all vocabularies by id. They are fetched when first needed. */
export function vocabularies() {
  known ??= listVocabularies().catch((error) => {
    known = null;
    throw error;
  });
  return known;
}

async function listVocabularies() {
  const byId = new Map();
  for (let offset = 0, more = true; more; offset = byId.size) {
    const { items, next } = await get("vocabularies", {
      lang: document.documentElement.lang,
      limit: 1000,
      offset,
    });
    for (const vocabulary of items) byId.set(vocabulary.id, vocabulary);
    more = next;
  }
  return byId;
}
