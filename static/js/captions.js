// Captions and paths, each in its language.
import { element } from "./elements.js";

const PLAIN = { ø: "o", ł: "l", đ: "d", ħ: "h", ı: "i", æ: "ae", œ: "oe", ß: "ss", ς: "σ", "·": "" };

/** Takes the case and the accents out of a text. */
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

/** Gives a caption's nodes. One in another language than `wanted` says which. */
export function caption({ caption: text, lang }, wanted = lang, mark = breakable) {
  const words = element("span", { lang: htmlLanguage(lang) }, mark(text));
  if (lang === wanted || !htmlLanguage(lang)) return [words];
  return [words, " ", element("abbr", { class: "fallback" }, lang)];
}

/** Lets a line break after a slash, as web/pages/rendering.py does. */
function breakable(text) {
  return text.split(/(?<=\/)/).flatMap((part, at) => (at ? [element("wbr"), part] : part));
}

/** Leaves out the middle of a very long path. */
export function shortPath(path) {
  return path.length > 12 ? [...path.slice(0, 2), { caption: "…" }, ...path.slice(-9)] : path;
}

export function pathText(path) {
  return shortPath(path)
    .map((step) => step.caption)
    .join(" › ");
}

/** Finds the path that the server takes for `via`. */
export function pathVia(paths, via) {
  return paths.find((path) => via.every((id) => path.some((step) => step.id === id)));
}

/** Gives the badges of a vocabulary. A final one has none, unless it is a bundled excerpt. */
export function statusBadges(vocabulary, _) {
  const words = { draft: _("draft"), withdrawn: _("withdrawn"), excerpt: _("excerpt") };
  return [vocabulary?.status, vocabulary?.excerpt && vocabulary.bundled && "excerpt"]
    .filter((code) => words[code])
    .flatMap((code) => [" ", element("span", { class: `badge ${code}` }, words[code]), " "]);
}

/** Tells the language that the server answers in for a vocabulary, given the wanted ones. */
export function chosenLanguage({ languages, default_language }, wanted) {
  const primary = (tag) => htmlLanguage(tag).toLowerCase().split("-")[0];
  const closest = (tag) =>
    languages.find((offered) => htmlLanguage(offered).toLowerCase() === htmlLanguage(tag).toLowerCase()) ??
    languages.find((offered) => offered === primary(tag)) ??
    languages.find((offered) => primary(offered) === primary(tag));
  return wanted.map(closest).find(Boolean) ?? default_language;
}
