// How the classification page's XML is written: profile, binding, languages, description and keywords.
import { chosenLanguage, htmlLanguage } from "../captions.js";
import { element } from "../elements.js";
import { choices, pageUrl, wantedLanguages } from "./page.js";

const TYPING_PAUSE_MS = 250;

const part = (id) => document.getElementById(id);
// These travel in the address.
const selects = ["profile", "binding", "lang"].map(part);
const tickedLanguages = () => [...part("langs").querySelectorAll(":checked")].map((box) => box.value);
const mainLanguage = ([first]) => first && chosenLanguage(first, wantedLanguages());

/** Gives the settings as /classification takes them, for terms of these vocabularies. */
export function xmlSettings(vocabularies) {
  const { profile, binding, lang } = choices();
  const further = tickedLanguages();
  return {
    profile,
    binding,
    lang,
    langs: further.length ? [mainLanguage(vocabularies), ...further] : null,
    description: part("description").value,
    keywords: part("keywords").value.split("\n"),
  };
}

/** Offers the languages of these vocabularies, and shows what the address has chosen. */
export function showSettings(vocabularies) {
  const languages = namedLanguages(vocabularies);
  const automatic = part("lang").options[0];
  part("lang").replaceChildren(automatic, ...languages.map(({ tag, name }) => new Option(name, tag)));
  offerFurther(languages.filter(({ tag }) => tag !== mainLanguage(vocabularies)));
  for (const select of selects) {
    select.value = choices()[select.id];
    if (select.selectedIndex < 0) select.selectedIndex = 0;
  }
}

/** Calls `changed` whenever the visitor changes a setting. */
export function onSettings(changed) {
  for (const select of selects) {
    select.addEventListener("change", () => {
      history.replaceState(null, "", pageUrl(location, { [select.id]: select.value }));
      changed();
    });
  }
  let timer;
  part("extras").addEventListener("input", () => {
    part("finished").inert = true;
    clearTimeout(timer);
    timer = setTimeout(changed, TYPING_PAUSE_MS);
  });
}

function offerFurther(languages) {
  const group = part("langs");
  const offered = String(languages.map(({ tag }) => tag));
  group.hidden = !languages.length;
  // New boxes would lose the focus.
  if (group.dataset.offered === offered) return;
  group.dataset.offered = offered;
  const ticked = tickedLanguages();
  const boxes = languages.map(({ tag, name }) => {
    const box = element("input", { type: "checkbox", value: tag, checked: ticked.includes(tag) });
    return element("label", {}, box, name);
  });
  group.replaceChildren(group.querySelector("legend"), ...boxes);
}

function namedLanguages(vocabularies) {
  const tags = new Set(vocabularies.flatMap((vocabulary) => vocabulary.languages).filter(htmlLanguage));
  const named = [...tags].map((tag) => ({ tag, name: languageName(tag) }));
  return named.sort((one, other) => one.name.localeCompare(other.name, document.documentElement.lang));
}

function languageName(tag) {
  try {
    return new Intl.DisplayNames([document.documentElement.lang], { type: "language" }).of(htmlLanguage(tag));
  } catch {
    return tag;
  }
}
