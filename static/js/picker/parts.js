// What the picker loads from the server: its styles and words, its vocabulary, and its chosen terms.
import { base, explain, get, getTerm, isPickList, post, vocabularyPath } from "../api.js";
import { chosenLanguage, pathVia } from "../captions.js";
import { element } from "../elements.js";
import { successorsOf } from "../hits.js";
import { translator } from "../messages.js";

export { View } from "./view.js";

const fetchStatic = (name) => fetch(new URL(`static/${name}`, base));
let sheets;

// A host's Content-Security-Policy may forbid style elements and links; constructed sheets need neither.
function loadSheets() {
  const load = async (name) =>
    new CSSStyleSheet().replace(await (await fetchStatic(`css/${name}.css`)).text());
  return (sheets ??= Promise.all(["hits", "tree", "picker"].map(load)));
}

/** Gives `styles`, `_`, and either `vocabulary` and its `lang`, or `failure`: a node that says why not. */
export async function load(vocabularyId, wanted) {
  const loaded = { styles: [], _: translator({}) };
  const failed = (text) => ({ ...loaded, failure: element("p", { role: "alert" }, text) });
  try {
    const messages = fetchStatic(`messages/${encodeURIComponent(wanted)}.json`).then((answer) =>
      answer.json(),
    );
    const [styles, words] = await Promise.all([loadSheets(), messages]);
    const _ = translator(words);
    Object.assign(loaded, { styles, _ });
    if (!vocabularyId) return failed(_("The vocabulary attribute is missing."));
    const vocabulary = await get(vocabularyPath(vocabularyId), { lang: wanted });
    return { ...loaded, vocabulary, lang: chosenLanguage(vocabulary, [wanted]) };
  } catch (error) {
    sheets = null;
    return failed(explain(error, loaded._));
  }
}

/** Gives the `terms` and the `xml` of some choices, and in `failure` why any of that is missing. */
export async function describe(vocabulary, choices, settings, _) {
  let failure = "";
  const fail = (error) => void (failure = explain(error, _));
  const [xml = null, ...terms] = await Promise.all([
    xmlOf(vocabulary, choices, settings).catch(fail),
    ...choices.map((choice) =>
      chosenTerm(vocabulary, choice, settings.lang).catch(
        (error) => fail(error) ?? { id: choice.id, caption: choice.id, path: [] },
      ),
    ),
  ]);
  return { terms, xml, failure };
}

async function chosenTerm(vocabulary, { id, via }, wanted) {
  const answer = await getTerm(vocabulary.id, id, wanted);
  const { caption, lang, uri, paths } = answer;
  const path = (pathVia(paths, via) ?? paths[0] ?? []).map((step) => ({
    id: step.id,
    caption: step.caption,
  }));
  const term = { vocabulary: vocabulary.id, id, caption, lang, uri, path };
  return answer.superseded ? { ...term, successors: successorsOf(answer) } : term;
}

async function xmlOf(vocabulary, choices, { profile, binding, purpose, lang }) {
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
