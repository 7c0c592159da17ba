// The classification page: the collected terms, and the XML that they make.
import { explain, getTerm, isPickList, post, Refusal } from "../api.js";
import { htmlLanguage } from "../captions.js";
import { element } from "../elements.js";
import { Suggestions } from "../suggestions.js";
import { collect, collected, keep } from "./collection.js";
import { entryCard } from "./collected-term.js";
import { download } from "./download.js";
import { _, announce, choices, pageUrl, vocabularies } from "./page.js";

const part = (id) => document.getElementById(id);
const adder = part("adder").querySelector("input");
const settings = ["profile", "binding", "lang"].map(part);
const terms = new Map();
let turn = 0;

function termOf({ vocabulary, id }) {
  const { lang } = choices();
  const key = JSON.stringify([vocabulary, id, lang]);
  if (!terms.has(key)) terms.set(key, getTerm(vocabulary, id, lang));
  return terms.get(key).catch((error) => {
    terms.delete(key);
    return { failure: explain(error, _) };
  });
}

async function show() {
  const mine = ++turn;
  const entries = collected();
  part("finished").inert = true;
  const [known, ...found] = await Promise.all([
    vocabularies().catch(() => new Map()),
    ...entries.map(termOf),
  ]);
  // A term that has left its vocabulary stays in the list, with the reason, and out of the XML.
  const usable = entries.filter((entry, at) => !found[at].failure);
  const { profile, binding, lang } = choices();
  const aimless = usable.find((entry) => !entry.purpose && known.get(entry.vocabulary)?.purpose === null);
  const result =
    usable.length &&
    (await post("classification", { terms: usable, profile, binding, lang }).catch((error) => ({
      // The server's words for this are an operator's, in English.
      failure:
        aimless && error instanceof Refusal
          ? _("Choose a purpose for %(term)s.", { term: found[entries.indexOf(aimless)].caption })
          : explain(error, _),
    })));
  if (mine !== turn) return;

  const focused = part("collected").contains(document.activeElement) && document.activeElement.id;
  part("collected").replaceChildren(
    ...entries.map((entry, at) => entryCard(entry, found[at], known.get(entry.vocabulary), at)),
  );
  if (focused) (part(focused) ?? adder).focus();
  part("nothing").hidden = entries.length > 0;
  part("clear").hidden = !entries.length;
  part("result").hidden = !result;
  offerLanguages(usable.flatMap((entry) => known.get(entry.vocabulary)?.languages ?? []));
  for (const select of settings)
    select.selectedIndex = Math.max(
      0,
      [...select.options].findIndex((each) => each.value === choices()[select.id]),
    );
  if (result) showResult(result);
}

function showResult({ xml = "", failure }) {
  part("refusal").textContent = failure ?? "";
  part("refusal").hidden = !failure;
  part("finished").hidden = Boolean(failure);
  part("finished").inert = false;
  const pieces = xml
    .split(/((?:<[^<>]*>\s*)+)/)
    .map((piece, at) => (at % 2 ? element("span", {}, piece) : piece));
  part("xml").replaceChildren(...pieces);
}

function offerLanguages(languages) {
  const names = new Intl.DisplayNames([document.documentElement.lang], { type: "language" });
  const name = (language) => {
    try {
      return names.of(htmlLanguage(language));
    } catch {
      return language;
    }
  };
  const options = [...new Set(languages)].filter(htmlLanguage).map((each) => new Option(name(each), each));
  options.sort((one, other) => one.text.localeCompare(other.text, document.documentElement.lang));
  part("lang").replaceChildren(part("lang").options[0], ...options);
}

new Suggestions(adder, {
  _,
  vocabularies,
  parameters: () => ({ lang: choices().lang }),
  accepts: (hit, vocabulary) => hit.selectable && !(vocabulary && isPickList(vocabulary)),
  choose(hit) {
    collect({ vocabulary: hit.vocabulary, id: hit.id, via: [] });
    announce(_("Added %(term)s", { term: hit.caption }));
  },
});
for (const select of settings) {
  select.addEventListener("change", () => {
    history.replaceState(null, "", pageUrl(location, { [select.id]: select.value }));
    show();
  });
}
part("clear").addEventListener("click", () => {
  if (!confirm(_("Remove all terms from the list?"))) return;
  keep([]);
  adder.focus();
});
part("download").addEventListener("click", () =>
  download(`${part("xml").textContent}\n`, "classification.xml"),
);
document.addEventListener("collection", show);
show();
