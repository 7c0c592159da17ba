// The picker's choices, and what it asks the server about them.
import { get, getTerm, isPickList, post, vocabularyPath } from "../api.js";
import { pathVia } from "../captions.js";

/**
 * Reads identifiers, saved choices and saved terms as choices: `{id, via}`, each identifier once.
 * One that says nothing of its path keeps that which it has in `present`.
 */
export function choicesOf(given, present = []) {
  const byId = new Map();
  for (const item of [given].flat().filter(Boolean)) {
    const id = String(item.id ?? item);
    const saved = item.via ?? item.path?.slice(0, -1).map((step) => step.id);
    const via = saved ?? present.find((choice) => choice.id === id)?.via ?? [];
    byId.set(id, { id, via: via.map(String) });
  }
  return [...byId.values()];
}

export async function chosenTerm(vocabulary, { id, via }, wanted) {
  const { caption, lang, uri, paths, superseded, mappings } = await getTerm(vocabulary.id, id, wanted);
  const path = (pathVia(paths, via) ?? paths[0] ?? []).map((step) => ({
    id: step.id,
    caption: step.caption,
  }));
  const term = { vocabulary: vocabulary.id, id, caption, lang, uri, path };
  if (!superseded) return term;
  const successors = mappings
    .filter((mapped) => mapped.type === "replaced-by" && mapped.url)
    .map(({ vocabulary, id, caption, url }) => ({ vocabulary, id, caption, url }));
  return { ...term, successors };
}

export async function xmlOf(vocabulary, choices, { profile, binding, purpose, lang }) {
  if (!choices.length) return "";
  const answer = isPickList(vocabulary)
    ? get(`${vocabularyPath(vocabulary.id)}/value`, {
        id: choices.map((choice) => choice.id),
        profile,
        binding,
      })
    : post("classification", {
        terms: choices.map((choice) => ({ vocabulary: vocabulary.id, ...choice, purpose })),
        profile,
        binding,
        lang,
      });
  return (await answer).xml;
}
