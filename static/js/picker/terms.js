// What the picker asks the server about its chosen terms.
import { get, getTerm, isPickList, post, vocabularyPath } from "../api.js";
import { pathVia } from "../captions.js";

export async function chosenTerm(vocabulary, { id, via }, wanted) {
  const { caption, lang, uri, paths } = await getTerm(vocabulary.id, id, wanted);
  const path = (pathVia(paths, via) ?? paths[0] ?? []).map((step) => ({
    id: step.id,
    caption: step.caption,
  }));
  return { vocabulary: vocabulary.id, id, caption, lang, uri, path };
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
