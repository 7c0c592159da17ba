// What the picker shows: the chosen terms, a search field and the tree.
import { explain } from "../api.js";
import { caption, pathText } from "../captions.js";
import { element } from "../elements.js";
import { supersededMark } from "../hits.js";
import { Suggestions } from "../suggestions.js";
import { Tree } from "../tree.js";

export class View {
  #checked = new Set();

  /** `options` has `_`, `vocabulary`, `lang`, `scope`, `multiple`, `label`, `add({id, via})` and `remove(id)`. */
  constructor(options) {
    const { _, vocabulary, lang, scope, label, add } = (this.options = options);
    const placeholder = _("Search %(vocabulary)s", { vocabulary: vocabulary.name });
    this.input = element("input", {
      placeholder,
      "aria-label": label || placeholder,
      autocomplete: "off",
      spellcheck: "false",
    });
    this.browse = element(
      "button",
      { type: "button", "aria-expanded": "false", "aria-controls": "tree" },
      _("Browse"),
    );
    this.chosen = element("ul", { "aria-label": _("Chosen terms"), "aria-live": "polite" });
    this.alert = element("p", { role: "alert", hidden: "" });
    const rows = element("div", { class: "tree", id: "tree", hidden: "" });
    const search = element(
      "div",
      { class: "search" },
      element("div", { class: "search-field" }, this.input, this.browse),
    );
    this.frame = element("fieldset", { role: "none" }, search, rows, this.chosen, this.alert);

    new Suggestions(this.input, {
      _,
      vocabularies: async () => new Map([[vocabulary.id, vocabulary]]),
      parameters: () => ({ vocabulary: vocabulary.id, lang, scope }),
      accepts: (hit) => hit.selectable,
      choose: (hit) => add({ id: hit.id, via: [] }),
    });
    this.tree = new Tree(rows, {
      _,
      vocabulary: vocabulary.id,
      lang,
      scope,
      fail: (error) => this.#say(explain(error, _)),
      decorate: (row) => this.#mark(row),
      activate: (row) => this.#activate(row),
    });
    rows.ariaMultiSelectable = options.multiple;
    this.browse.addEventListener("click", () => this.#unfold(rows.hidden));
    rows.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      event.preventDefault();
      this.#unfold(false);
    });
    // Typing in the search field is no change of the picker's value.
    this.input.addEventListener("input", (event) => event.stopPropagation());
  }

  disable(disabled) {
    this.frame.disabled = disabled;
    this.tree.root.inert = disabled;
  }

  check(ids) {
    this.#checked = new Set(ids);
    for (const row of this.tree.rows) this.#mark(row);
  }

  show(terms, failure) {
    this.chosen.replaceChildren(...terms.map((term) => this.#chip(term)));
    this.#say(failure);
  }

  #chip(term) {
    const { _, lang, remove } = this.options;
    const button = element(
      "button",
      { type: "button", "aria-label": _("Remove %(term)s", { term: term.caption }) },
      "×",
    );
    button.addEventListener("click", () => {
      this.input.focus();
      remove(term.id);
    });
    const parent = term.path.at(-2);
    const above = parent && element("small", {}, `${parent.caption} › `);
    const words = element("span", {}, above, element("bdi", {}, caption(term, lang)));
    if (term.successors) {
      // Another tab, so that the host's form keeps what was filled in.
      const link = ({ url, caption }) => element("a", { href: url, target: "_blank" }, caption);
      words.append(...supersededMark(term.successors, link, _));
    }
    return element("li", { title: pathText(term.path) }, words, button);
  }

  #mark(row) {
    if (row.matches("[data-id]:not(.heading)")) row.ariaChecked = this.#checked.has(row.dataset.id);
  }

  #activate(row) {
    const { multiple, add, remove } = this.options;
    const { id } = row.dataset;
    if (row.classList.contains("heading")) return this.tree.toggle(row);
    if (multiple && this.#checked.has(id)) return remove(id);
    add({ id, via: this.tree.pathOf(row).slice(0, -1) });
    if (!multiple) this.#unfold(false);
  }

  async #unfold(open) {
    const { root, options } = this.tree;
    if (open && !root.firstChild) await this.tree.loadTop().catch(options.fail);
    root.hidden = !open || !root.firstChild;
    this.browse.ariaExpanded = !root.hidden;
    (root.hidden ? this.browse : root.querySelector('[tabindex="0"]')).focus();
  }

  #say(failure) {
    this.alert.textContent = failure;
    this.alert.hidden = !failure;
  }
}
