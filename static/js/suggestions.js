// Search as you type: an ARIA combobox over /suggest.
import { explain, get } from "./api.js";
import { caption, chosenLanguage, marked, pathText, statusBadges } from "./captions.js";
import { element, isPlainClick } from "./elements.js";

const PAUSE_MS = 80;
const PAGE = 20;
let made = 0;

export class Suggestions {
  #hits = [];
  #total = 0;
  #active = -1;
  #timer;
  #request;
  /** Whether the hits come from other vocabularies than the one asked for, which had none. */
  #widened = false;

  /**
   * `options` has `_`; `parameters()` for /suggest; `vocabularies()`, a promise of them by id; `choose(hit)`;
   * and either `href(hit)`, where hits are links, or `accepts(hit, vocabulary)`. Links may lead
   * to another vocabulary than the one asked for.
   */
  constructor(input, options) {
    this.input = input;
    this.options = options;
    this.list = element("div", {
      role: "listbox",
      id: `hits-${++made}`,
      "aria-label": options._("Matching terms"),
      tabindex: -1,
    });
    this.note = element("p", { role: "status" });
    this.popup = element("div", { class: "suggestions", hidden: "" }, this.list, this.note);
    input.closest(".search").append(this.popup);
    input.setAttribute("role", "combobox");
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", this.list.id);
    this.close();

    input.addEventListener("input", () => this.refresh());
    input.addEventListener("click", () => this.popup.hidden && this.refresh());
    input.addEventListener("keydown", (event) => this.#onKey(event));
    input.addEventListener("blur", () => this.close());
    // Pressing on a hit must not take the focus, which would close the list before the click.
    this.popup.addEventListener("mousedown", (event) => event.preventDefault());
    this.list.addEventListener("click", (event) => this.#onClick(event));
    this.list.addEventListener("scroll", () => {
      if (this.list.scrollHeight - this.list.scrollTop < 2 * this.list.clientHeight) this.#loadMore();
    });
  }

  refresh() {
    this.#cancel();
    this.#activate(-1);
    if (this.input.value.trim()) this.#timer = setTimeout(() => this.#load(0), PAUSE_MS);
    else this.close();
  }

  close() {
    this.#cancel();
    this.#activate(-1);
    this.#hits = [];
    this.#total = 0;
    this.popup.hidden = true;
    this.input.setAttribute("aria-expanded", "false");
  }

  #cancel() {
    clearTimeout(this.#timer);
    this.#request?.abort();
    this.#request = this.#timer = null;
  }

  #loadMore() {
    if (!this.#request && !this.#timer && this.#hits.length < this.#total) this.#load(this.#hits.length);
  }

  async #load(offset, widened = offset > 0 && this.#widened) {
    const { _, parameters, vocabularies, href } = this.options;
    const asked = { ...parameters(), q: this.input.value, offset, limit: PAGE };
    if (widened) asked.vocabulary = asked.scope = null;
    const { signal } = (this.#request = new AbortController());
    let found = { items: [], total: 0 };
    let known;
    let failure;
    try {
      [found, known] = await Promise.all([get("suggest", asked, signal), vocabularies()]);
    } catch (error) {
      failure = explain(error, _);
    }
    if (signal.aborted) return;
    if (href && asked.vocabulary && !failure && !found.total) return this.#load(0, true);
    this.#request = this.#timer = null;
    if (!offset) {
      this.#activate(-1);
      this.#hits = [];
      this.list.replaceChildren();
    }
    for (const hit of found.items)
      this.list.append(this.#option(hit, known.get(hit.vocabulary), asked, this.#hits.push(hit)));
    this.#total = found.total;
    this.#widened = widened;
    this.popup.hidden = false;
    if (!offset) this.list.scrollTop = 0;
    this.input.setAttribute("aria-expanded", this.#hits.length > 0);
    this.note.textContent = failure ?? this.#summary(known);
  }

  #summary(known) {
    const { _, parameters } = this.options;
    const count = this.#total;
    if (count && this.#widened) return _("None here. Elsewhere: %(count)s", { count });
    if (count) return _("Terms found: %(count)s", { count });
    const only = known.get(parameters().vocabulary);
    const doubt = only
      ? only.excerpt && _("This is only an excerpt, so the term may well exist.")
      : [...known.values()].some((each) => each.excerpt) &&
        _("Some vocabularies here are only excerpts, so the term may well exist.");
    return `${_("No term matches.")} ${doubt || ""}`;
  }

  #option(hit, vocabulary, { q: query, lang, vocabulary: only }, number) {
    const { _, href, accepts } = this.options;
    const wanted = vocabulary && chosenLanguage(vocabulary, lang ? [lang] : navigator.languages);
    const { text, lang: matchedIn } = hit.matched;
    const other =
      text !== hit.caption && text !== hit.id && caption({ caption: text, lang: matchedIn }, wanted, query);
    const parent = hit.path.at(-2);
    const above = pathText(hit.path.slice(0, -2));
    const refused = accepts && !accepts(hit, vocabulary);
    return element(
      href ? "a" : "div",
      {
        class: "hit",
        role: "option",
        id: `${this.list.id}-${number}`,
        href: href?.(hit),
        tabindex: -1,
        "aria-disabled": refused && "true",
      },
      element(
        "span",
        { class: "hit-caption" },
        caption(hit, wanted, other ? "" : query),
        " ",
        other && element("span", { class: "hit-matched" }, other),
      ),
      element("code", { class: "hit-id" }, marked(hit.id, text === hit.id ? query : "")),
      element(
        "span",
        { class: "hit-path" },
        !only && element("b", {}, vocabulary?.name ?? hit.vocabulary),
        statusBadges(vocabulary, _),
        !only && parent && " › ",
        above && `${above} › `,
        parent && element("span", { class: "parent" }, parent.caption),
        refused && ` (${_("cannot be chosen here")})`,
      ),
    );
  }

  #onKey(event) {
    if (event.isComposing) return;
    const count = this.#hits.length;
    if (event.key === "ArrowDown" && !count) this.refresh();
    else if (event.key === "ArrowDown") this.#activate(Math.min(this.#active + 1, count - 1));
    else if (event.key === "ArrowUp" && count) this.#activate(Math.max(this.#active - 1, -1));
    else if (event.key === "Escape" && !this.popup.hidden) this.close();
    else if (event.key === "Enter" && this.#active >= 0) this.#choose(this.#active);
    // Where hits are links, Enter goes on to the form and so to the page of results.
    else if (event.key === "Enter" && !this.options.href) count && !this.#timer && this.#choose(0);
    else return;
    event.preventDefault();
  }

  #onClick(event) {
    const at = [...this.list.children].indexOf(event.target.closest(".hit"));
    if (at < 0 || !isPlainClick(event)) return;
    event.preventDefault();
    this.#choose(at);
  }

  #choose(at) {
    if (this.list.children[at].hasAttribute("aria-disabled")) return;
    const hit = this.#hits[at];
    // After following a link the words stay, so that the next hit is one click away.
    if (!this.options.href) this.input.value = "";
    this.close();
    this.options.choose(hit);
  }

  #activate(at) {
    this.list.children[this.#active]?.removeAttribute("aria-selected");
    const option = this.list.children[(this.#active = at)];
    if (!option) return this.input.removeAttribute("aria-activedescendant");
    option.setAttribute("aria-selected", "true");
    option.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", option.id);
  }
}
