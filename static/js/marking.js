// Marking the words that a search found. web/pages/marking.py does the same on the server.
import { fold } from "./captions.js";
import { element } from "./elements.js";

const LETTER = "[\\p{L}\\p{N}\\p{M}]";
const WORDS = new RegExp(`((?:${LETTER}|(?<=l)·(?=l))+)`, "u");
// Another form of a word shares only its start with the query.
const SHORTEST_STEM = 4;

/** Marks these whole words, which are spelled as in the text. */
export function markWords(text, words = []) {
  if (!words.length) return [text];
  const anyWord = words
    .toSorted((one, other) => other.length - one.length)
    .map((word) => word.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"))
    .join("|");
  const parts = text.split(new RegExp(`(?<!${LETTER})(${anyWord})(?!${LETTER})`, "u"));
  return parts.map((part, place) => (place % 2 ? element("mark", {}, part) : part));
}

/** Marks the start of each word that begins as one of the query's, however either is accented. */
export function markStarts(text, query) {
  const queryWords = query.split(WORDS).filter((part, place) => place % 2);
  const folded = queryWords.map(fold);
  return text.split(WORDS).flatMap((part, place) => (place % 2 ? markStart(part, folded) : part));
}

function markStart(word, queryWords) {
  const folded = fold(word);
  const letters = [...word];
  let length = Math.max(0, ...queryWords.map((asked) => sharedStart(folded, asked)));
  let end = 0;
  // One letter may fold to two, as ß does.
  while (length > 0 && end < letters.length) length -= fold(letters[end++]).length;
  return end ? [element("mark", {}, letters.slice(0, end).join("")), letters.slice(end).join("")] : word;
}

/** Counts the first letters that two words share, or gives 0 if they are too few to mean anything. */
function sharedStart(word, asked) {
  let length = 0;
  while (length < asked.length && word[length] === asked[length]) length++;
  return length >= Math.min(asked.length, SHORTEST_STEM) ? length : 0;
}
