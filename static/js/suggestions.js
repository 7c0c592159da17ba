// Search as you type: an ARIA combobox over /suggest.
import { explain, get } from "./api.js";
import { chosenLanguage } from "./captions.js";
import { element, isPlainClick } from "./elements.js";
import { hitParts } from "./hits.js";

const PAUSE_MS = 80;
const PAGE = 20;
let made = 0;

/** Tells whether to leave the one vocabulary: it has no hit, or only partial ones where another has more. */
async function isBetterElsewhere({ items }, { q, lang }, signal) {
  if (items[0]?.match !== "partial") return !items.length;
  const elsewhere = await get("suggest", { q, lang, limit: 1 }, signal).catch(() => null);
  return ["caption", "context"].includes(elsewhere?.items[0]?.match);
}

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
    let answer = { items: [], total: 0 };
    let known;
    let failure;
    try {
      [answer, known] = await Promise.all([get("suggest", asked, signal), vocabularies()]);
    } catch (error) {
      failure = explain(error, _);
    }
    if (signal.aborted) return;
    if (href && asked.vocabulary && !failure && !offset && (await isBetterElsewhere(answer, asked, signal)))
      return this.#load(0, true);
    if (signal.aborted) return;
    this.#request = this.#timer = null;
    this.#widened = widened;
    this.#show(answer, asked, known);
    this.note.textContent = failure ?? this.#summary(known);
  }

  #show({ items, total }, asked, known) {
    if (!asked.offset) {
      this.#activate(-1);
      this.#hits = [];
      this.list.replaceChildren();
    }
    for (const hit of items) {
      this.#hits.push(hit);
      this.list.append(this.#option(hit, known, asked));
    }
    this.#total = total;
    this.popup.hidden = false;
    if (!asked.offset) this.list.scrollTop = 0;
    this.input.setAttribute("aria-expanded", this.#hits.length > 0);
  }

  #summary(known) {
    const { _, parameters } = this.options;
    const count = this.#total;
    if (count && this.#widened) return _("None here. Elsewhere: %(count)s", { count });
    if (this.#onlyPartial) return _("No term has all your words. Close ones: %(count)s", { count });
    if (count) return _("Terms found: %(count)s", { count });
    const only = known.get(parameters().vocabulary);
    const doubt = only
      ? only.excerpt && _("This is only an excerpt, so the term may well exist.")
      : [...known.values()].some((vocabulary) => vocabulary.excerpt) &&
        _("Some vocabularies here are only excerpts, so the term may well exist.");
    return `${_("No term matches.")} ${doubt || ""}`;
  }

  /** Partial hits come last, so if the first is one, all are. */
  get #onlyPartial() {
    return this.#hits[0]?.match === "partial";
  }

  #option(hit, vocabularies, { q: query, lang, vocabulary: only }) {
    const { _, href, accepts } = this.options;
    const vocabulary = vocabularies.get(hit.vocabulary);
    const wanted = vocabulary && chosenLanguage(vocabulary, lang ? [lang] : navigator.languages);
    const refused = accepts && !accepts(hit, vocabulary);
    return element(
      href ? "a" : "div",
      {
        class: "hit",
        role: "option",
        id: `${this.list.id}-${this.#hits.length}`,
        href: href?.(hit),
        tabindex: -1,
        "aria-disabled": refused && "true",
      },
      hitParts(hit, { _, query, wanted, vocabulary, vocabularies, named: !only, refused }),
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
    else if (event.key === "Enter" && !this.options.href) this.#chooseFirst();
    else return;
    event.preventDefault();
  }

  /** Chooses the best hit, unless it is out of date. One that lacks a word is only moved to, for a look. */
  #chooseFirst() {
    if (!this.#hits.length || this.#timer) return;
    if (this.#onlyPartial) this.#activate(0);
    else this.#choose(0);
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
