// Captions as nodes: with their language, and with what a query matched. web/pages/marking.py agrees.
import { element } from "./elements.js";

const WORDS = /((?:[\p{L}\p{N}\p{M}]|(?<=l)·(?=l))+)/u;
const PLAIN = { ø: "o", ł: "l", đ: "d", ħ: "h", ı: "i", æ: "ae", œ: "oe", ß: "ss", ς: "σ", "·": "" };
// A hit by stem or despite a typo shares only the start of a word with the query.
const SHORTEST_STEM = 4;

export function fold(text) {
  const bare = text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
  return bare.replace(/[øłđħıæœßς·]/g, (letter) => PLAIN[letter]);
}

export function htmlLanguage(lang) {
  if (!lang || lang === "und" || lang === "x-none") return "";
  return lang === "va" ? "ca-valencia" : lang;
}

/** A caption in another language than `wanted` says which. */
export function caption({ caption: text, lang }, wanted = lang, query = "") {
  const words = element("span", { lang: htmlLanguage(lang) }, query ? marked(text, query) : breakable(text));
  if (lang === wanted || !htmlLanguage(lang)) return [words];
  return [words, " ", element("abbr", { class: "fallback" }, lang)];
}

/** As in web/pages/rendering.py. */
function breakable(text) {
  return text.split(/(?<=\/)/).flatMap((part, at) => (at ? [element("wbr"), part] : part));
}

export function pathText(path) {
  const shown = path.length > 12 ? [...path.slice(0, 2), { caption: "…" }, ...path.slice(-9)] : path;
  return shown.map((step) => step.caption).join(" › ");
}

/** The path that the server takes for `via`. */
export function pathVia(paths, via) {
  return paths.find((path) => via.every((id) => path.some((step) => step.id === id)));
}

/** Nothing for a whole and final vocabulary, which most are. */
export function statusBadges(vocabulary, _) {
  const words = { draft: _("draft"), withdrawn: _("withdrawn"), excerpt: _("excerpt") };
  return [vocabulary?.status, vocabulary?.excerpt && "excerpt"]
    .filter((code) => words[code])
    .flatMap((code) => [" ", element("span", { class: `badge ${code}` }, words[code]), " "]);
}

/** The language that the server answers in for a vocabulary, given the wanted ones. */
export function chosenLanguage({ languages, default_language }, wanted) {
  const primary = (tag) => htmlLanguage(tag).toLowerCase().split("-")[0];
  const closest = (tag) =>
    languages.find((each) => htmlLanguage(each).toLowerCase() === htmlLanguage(tag).toLowerCase()) ??
    languages.find((each) => each === primary(tag)) ??
    languages.find((each) => primary(each) === primary(tag));
  return wanted.map(closest).find(Boolean) ?? default_language;
}

export function marked(text, query) {
  const asked = query
    .split(WORDS)
    .filter((part, at) => at % 2)
    .map(fold);
  if (!asked.length) return [text];
  return text.split(WORDS).flatMap((part, at) => (at % 2 ? markWord(part, asked) : part));
}

function markWord(word, asked) {
  const folded = fold(word);
  let length = Math.max(...asked.map((each) => sharedStart(folded, each)));
  const letters = [...word];
  let end = 0;
  while (length > 0 && end < letters.length) length -= fold(letters[end++]).length;
  return end ? [element("mark", {}, letters.slice(0, end).join("")), letters.slice(end).join("")] : word;
}

function sharedStart(word, asked) {
  let length = 0;
  while (length < asked.length && word[length] === asked[length]) length++;
  return length >= Math.min(asked.length, SHORTEST_STEM) ? length : 0;
}
