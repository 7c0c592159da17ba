// What a hit says: its caption, its code, its path, and how it matches. templates/parts/terms.html agrees.
import { caption, shortPath, statusBadges } from "./captions.js";
import { element } from "./elements.js";
import { markStarts, markWords } from "./marking.js";

const MOST_SUCCESSORS = 3;
// A UUID or a URI tells a reader nothing, and on a phone it crowds the caption out.
const LONGEST_SHOWN_ID = 30;

/**
 * Gives the nodes inside a hit. `view` has `_`, `query`, `wanted` (the captions' language), `vocabulary`,
 * `vocabularies` (all that are known, by id), `named` (whether to name the vocabulary) and
 * `refused` (whether the hit cannot be chosen).
 */
export function hitParts(hit, view) {
  const mark = (text) => (hit.marks?.length ? markWords(text, hit.marks) : markStarts(text, view.query));
  const codes = [...(hit.notations ?? []), hit.id];
  const byCode = codes.includes(hit.matched.text);
  const code = hit.notations?.[0] ?? (hit.id.length <= LONGEST_SHOWN_ID ? hit.id : "");
  const byLabel = !byCode && hit.matched.text !== hit.caption;
  const label = byLabel && caption({ caption: hit.matched.text, lang: hit.matched.lang }, view.wanted, mark);
  return [
    element(
      "span",
      { class: "hit-caption" },
      caption(hit, view.wanted, byLabel ? undefined : mark),
      " ",
      label && element("span", { class: "hit-matched" }, label),
    ),
    element("code", { class: "hit-id" }, byCode ? mark(hit.matched.text) : code),
    element("span", { class: "hit-path" }, path(hit, view), remarks(hit, view)),
    missingWords(hit, view),
    // An option of a list can hold no link. Choosing the hit leads to one.
    hit.successors && successorsLine(hit.successors, (one) => withVocabulary(one, view), view._),
  ];
}

function withVocabulary(successor, { vocabularies }) {
  const name = vocabularies.get(successor.vocabulary)?.name;
  return [...caption(successor), name && ` (${name})`];
}

/** Lists the served terms that replace one, from its whole JSON. */
export function successorsOf({ mappings }) {
  const served = mappings.filter((mapped) => mapped.type === "replaced-by" && mapped.url);
  return served.map(({ vocabulary, id, caption, url }) => ({ vocabulary, id, caption, url }));
}

/** Gives the nodes that mark a chosen term as superseded. `link` makes the link to one successor. */
export function supersededMark(successors, link, _) {
  const badge = element("span", { class: "badge warning" }, _("superseded"));
  return [" ", badge, successorsLine(successors, link, _)];
}

/** Says what to use in place of a superseded term. `write` gives the nodes of one successor. */
function successorsLine(successors, write, _) {
  const shown = successors.slice(0, MOST_SUCCESSORS);
  const names = shown.flatMap((one, at) => [at ? ", " : " ", write(one)].flat());
  const rest = successors.length > MOST_SUCCESSORS && ", …";
  return element("span", { class: "successors" }, `${_("Use instead")}:`, names, rest);
}

function path(hit, { _, vocabulary, named }) {
  const steps = shortPath(hit.path.slice(0, -1)).flatMap((step, place, above) => [
    (named || place > 0) && " › ",
    element("span", { class: place === above.length - 1 && "parent" }, markWords(step.caption, hit.marks)),
  ]);
  const name = named && element("b", {}, vocabulary?.name ?? hit.vocabulary);
  return [name, ...statusBadges(vocabulary, _), ...steps];
}

function remarks({ match, retired, superseded }, { _, refused }) {
  const parts = [
    retired && element("span", { class: "badge withdrawn" }, _("retired")),
    superseded && !retired && element("span", { class: "badge warning" }, _("superseded")),
    match === "context" && element("span", { class: "badge" }, _("found by path or description")),
    refused && `(${_("cannot be chosen here")})`,
  ];
  return parts.filter(Boolean).flatMap((part) => [" ", part]);
}

function missingWords({ missing }, { _ }) {
  if (!missing?.length) return null;
  const words = missing.flatMap((word) => [" ", element("s", {}, word)]);
  return element("span", { class: "hit-missing" }, _("Not found:"), words);
}
