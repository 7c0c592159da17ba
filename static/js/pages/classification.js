// The classification page: the collected terms, and the XML that they make.
import { base, explain, getTerm, isPickList, post, Refusal } from "../api.js";
import { element } from "../elements.js";
import { Suggestions } from "../suggestions.js";
import { collect, collected, keep } from "./collection.js";
import { entryCard } from "./collected-term.js";
import { download } from "./download.js";
import { _, announce, choices, vocabularies } from "./page.js";
import { offerProposals } from "./proposer.js";
import { onSettings, showSettings, xmlSettings } from "./xml-settings.js";

const part = (id) => document.getElementById(id);
const adder = part("adder").querySelector("input");
const fetchedTerms = new Map();
let latestTurn = 0;

/** Fetches an entry's term once. One that has left its vocabulary gives the reason as `failure`. */
function termOf({ vocabulary, id }) {
  const { lang } = choices();
  const key = JSON.stringify([vocabulary, id, lang]);
  if (!fetchedTerms.has(key)) fetchedTerms.set(key, getTerm(vocabulary, id, lang));
  return fetchedTerms.get(key).catch((error) => {
    fetchedTerms.delete(key);
    return { failure: explain(error, _) };
  });
}

/** Gives each collected entry with its term and its vocabulary. */
async function loadItems() {
  const entries = collected();
  const [known, ...terms] = await Promise.all([
    vocabularies().catch(() => new Map()),
    ...entries.map(termOf),
  ]);
  return entries.map((entry, place) => ({
    entry,
    term: terms[place],
    vocabulary: known.get(entry.vocabulary),
  }));
}

/** Gives the `xml` of some items, or the `failure` to make it. */
async function classify(items, settings) {
  try {
    return await post(`${base}classification`, { terms: items.map((item) => item.entry), ...settings });
  } catch (error) {
    // The server's words for a missing purpose are an operator's, in English.
    const aimless = items.find(({ entry, vocabulary }) => !entry.purpose && vocabulary?.purpose === null);
    if (aimless && error instanceof Refusal)
      return { failure: _("Choose a purpose for %(term)s.", { term: aimless.term.caption }) };
    return { failure: explain(error, _) };
  }
}

async function show() {
  const turn = ++latestTurn;
  // What is shown is out of date, and must not be copied.
  part("finished").inert = true;
  const items = await loadItems();
  if (turn !== latestTurn) return;
  // A term that has gone stays in the list, with the reason, and out of the XML.
  const usable = items.filter((item) => !item.term.failure);
  const used = usable.map((item) => item.vocabulary).filter(Boolean);
  showSettings(used);
  const result = usable.length ? await classify(usable, xmlSettings(used)) : null;
  if (turn !== latestTurn) return;
  showList(items);
  part("result").hidden = !result;
  if (result) showResult(result);
}

function showList(items) {
  const focused = part("collected").contains(document.activeElement) && document.activeElement.id;
  part("collected").replaceChildren(...items.map(entryCard));
  if (focused) (part(focused) ?? adder).focus();
  part("nothing").hidden = items.length > 0;
  part("clear").hidden = !items.length;
}

function showResult({ xml = "", failure }) {
  part("refusal").textContent = failure ?? "";
  part("refusal").hidden = !failure;
  part("finished").hidden = Boolean(failure);
  part("finished").inert = false;
  const pieces = xml
    .split(/((?:<[^<>]*>\s*)+)/)
    .map((piece, place) => (place % 2 ? element("span", {}, piece) : piece));
  part("xml").replaceChildren(...pieces);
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
part("clear").addEventListener("click", () => {
  if (!confirm(_("Remove all terms from the list?"))) return;
  keep([]);
  adder.focus();
});
part("download").addEventListener("click", () =>
  download(`${part("xml").textContent}\n`, "classification.xml"),
);
offerProposals(part("proposer"));
onSettings(show);
document.addEventListener("collection", show);
show();
