// One term in the classification's list, with its choice of path and purpose.
import { caption, chosenLanguage, pathText, pathVia, statusBadges } from "../captions.js";
import { element } from "../elements.js";
import { successorsOf, supersededMark } from "../hits.js";
import { collect, discard } from "./collection.js";
import { _, pageUrl, wantedLanguages } from "./page.js";

export function entryCard({ entry, term, vocabulary }, number) {
  const card = document.getElementById("entry").content.firstElementChild.cloneNode(true);
  const [link, about, remove, paths, purpose] = ["a", "p", "button", "fieldset", "select"].map((tag) =>
    card.querySelector(tag),
  );
  remove.id = `remove-${number}`;
  remove.ariaLabel = _("Remove %(term)s", { term: term.caption ?? entry.id });
  remove.addEventListener("click", () => discard(entry));
  const code = term.notations?.[0] ?? entry.id;
  about.append(`${vocabulary?.name ?? entry.vocabulary} · `, element("code", {}, code), " ");
  if (term.failure) {
    link.replaceWith(entry.id);
    paths.replaceWith(element("p", { class: "notice error" }, term.failure));
    purpose.parentElement.remove();
    return card;
  }

  link.href = pageUrl(term.url, { via: entry.via });
  link.append(...caption(term, vocabulary && chosenLanguage(vocabulary, wantedLanguages())));
  about.append(...statusBadges(vocabulary, _));
  if (term.superseded) {
    const linkTo = (successor) => element("a", { href: pageUrl(successor.url) }, successor.caption);
    about.append(...supersededMark(successorsOf(term), linkTo, _));
  }
  paths.append(...pathChoices(entry, term.paths, number));
  paths.hidden = term.paths.flat().length < 2;

  const chosen = entry.purpose ?? vocabulary?.purpose ?? "";
  if (![...purpose.options].some((option) => option.value === chosen)) purpose.add(new Option(chosen));
  if (vocabulary?.purpose) purpose.options[0].remove();
  purpose.id = `purpose-${number}`;
  purpose.value = chosen;
  purpose.addEventListener("change", () => collect({ ...entry, purpose: purpose.value || undefined }));
  return card;
}

function pathChoices(entry, paths, number) {
  if (paths.length === 1) return [pathText(paths[0])];
  const chosen = pathVia(paths, entry.via);
  return paths.map((path, at) => {
    const radio = element("input", {
      type: "radio",
      name: `path-${number}`,
      id: `path-${number}-${at}`,
      checked: path === chosen,
    });
    radio.addEventListener("change", () =>
      collect({ ...entry, via: at ? path.slice(0, -1).map((step) => step.id) : [] }),
    );
    // Whole, since two long paths may differ only in the middle.
    return element("label", {}, radio, path.map((step) => step.caption).join(" › "));
  });
}
