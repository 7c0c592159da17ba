// <vdex-picker>: a form control for the terms of one vocabulary. docs/picker.md is its manual.
import { base, explain, get, vocabularyPath } from "../api.js";
import { chosenLanguage } from "../captions.js";
import { element } from "../elements.js";
import { translator } from "../messages.js";
import { choicesOf, chosenTerm, xmlOf } from "./terms.js";
import { View } from "./view.js";

const SWITCHES = ["multiple", "required", "disabled"];

const fetchStatic = (name) => fetch(new URL(`static/${name}`, base));
let sheets;

// A host's Content-Security-Policy may forbid style elements and links; constructed sheets need neither.
function loadSheets() {
  const load = async (name) =>
    new CSSStyleSheet().replace(await (await fetchStatic(`css/${name}.css`)).text());
  return (sheets ??= Promise.all(["hits", "tree", "picker"].map(load)));
}

class VdexPicker extends HTMLElement {
  static formAssociated = true;
  static observedAttributes = [
    "vocabulary",
    "lang",
    "scope",
    "multiple",
    "value",
    "name",
    "xml-name",
    "choices-name",
    "required",
    "profile",
    "binding",
    "purpose",
  ];

  #internals = this.attachInternals();
  #root = this.attachShadow({ mode: "open", delegatesFocus: true });
  #_ = translator({});
  #view;
  #vocabulary;
  #lang;
  /** {id, via} each. This is the value; the terms and the XML follow it. */
  #choices = [];
  #result = { terms: [], xml: "" };
  #builds = 0;
  #updates = 0;
  #owesChangeEvent = false;

  // Frameworks set a property where there is one. As an attribute, `false` would switch these on.
  static {
    for (const name of SWITCHES) {
      Object.defineProperty(this.prototype, name, {
        get() {
          return this.hasAttribute(name);
        },
        set(on) {
          this.toggleAttribute(name, on === "" || Boolean(on));
        },
      });
    }
  }

  get form() {
    return this.#internals.form;
  }

  get value() {
    const ids = this.#choices.map((choice) => choice.id);
    return this.multiple ? ids : (ids[0] ?? "");
  }

  set value(given) {
    this.choices = given;
  }

  get choices() {
    return structuredClone(this.#choices);
  }

  set choices(given) {
    const choices = choicesOf(given, this.#choices);
    // A framework writes back what the user has just chosen.
    if (JSON.stringify(choices) === JSON.stringify(this.#choices)) return;
    this.#owesChangeEvent = false;
    this.#set(choices);
  }

  get terms() {
    return this.#result.terms;
  }

  get xml() {
    return this.#result.xml;
  }

  connectedCallback() {
    // A property that was set before the element was defined hides its setter.
    for (const name of [...SWITCHES, "value", "choices"].filter((one) => Object.hasOwn(this, one))) {
      const given = this[name];
      delete this[name];
      this[name] = given;
    }
    if (!this.#view) this.#build();
  }

  attributeChangedCallback(name, before, after) {
    if (before === after) return;
    if (name === "value" || (name === "vocabulary" && before !== null)) this.formResetCallback();
    if (this.#builds && ["vocabulary", "lang", "scope", "multiple"].includes(name)) this.#build();
    else this.#set(this.#choices);
  }

  formResetCallback() {
    let given = this.getAttribute("value") ?? "";
    try {
      if (given.startsWith("[")) given = JSON.parse(given);
    } catch {
      // It is an identifier that begins with a bracket.
    }
    this.#owesChangeEvent = false;
    this.#set(choicesOf(given));
  }

  formDisabledCallback(disabled) {
    this.#view?.disable(disabled);
  }

  formStateRestoreCallback(state) {
    this.#set(JSON.parse(state));
  }

  async #build() {
    const build = ++this.#builds;
    const wanted = this.closest("[lang]")?.lang || navigator.language;
    this.#view = null;
    this.#set(this.#choices);
    try {
      const messages = fetchStatic(`messages/${encodeURIComponent(wanted)}.json`).then((answer) =>
        answer.json(),
      );
      const [styles, words] = await Promise.all([loadSheets(), messages]);
      this.#root.adoptedStyleSheets = styles;
      this.#_ = translator(words);
      if (!this.getAttribute("vocabulary"))
        return this.#root.replaceChildren(this.#_("The vocabulary attribute is missing."));
      const vocabulary = await get(vocabularyPath(this.getAttribute("vocabulary")), { lang: wanted });
      if (build !== this.#builds) return;
      this.#vocabulary = vocabulary;
    } catch (error) {
      sheets = null;
      if (build === this.#builds)
        this.#root.replaceChildren(element("p", { role: "alert" }, explain(error, this.#_)));
      return;
    }
    this.#lang = chosenLanguage(this.#vocabulary, [wanted]);
    this.#view = new View({
      _: this.#_,
      vocabulary: this.#vocabulary,
      lang: this.#lang,
      scope: this.getAttribute("scope"),
      multiple: this.multiple,
      label: this.getAttribute("aria-label") || this.#internals.labels[0]?.textContent.trim(),
      add: (choice) => this.#setByUser([...(this.multiple ? this.#without(choice.id) : []), choice]),
      remove: (id) => this.#setByUser(this.#without(id)),
    });
    this.#view.disable(this.matches(":disabled"));
    this.#root.replaceChildren(this.#view.frame);
    this.#set(this.multiple ? this.#choices : this.#choices.slice(0, 1));
  }

  #without(id) {
    return this.#choices.filter((choice) => choice.id !== id);
  }

  /** `input` tells of the new value at once. `change` follows when the terms and the XML have arrived. */
  #setByUser(choices) {
    this.#owesChangeEvent = true;
    this.#set(choices);
    this.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  }

  async #set(choices) {
    const update = ++this.#updates;
    this.#choices = choices;
    this.#submitWith(null);
    if (!this.#view) return;
    this.#view.check(choices.map((choice) => choice.id));
    const settings = Object.fromEntries(
      ["profile", "binding", "purpose"].map((name) => [name, this.getAttribute(name)]),
    );
    let failure = "";
    const fail = (error) => void (failure = explain(error, this.#_));
    const [xml = null, ...terms] = await Promise.all([
      xmlOf(this.#vocabulary, choices, { ...settings, lang: this.#lang }).catch(fail),
      ...choices.map((choice) =>
        chosenTerm(this.#vocabulary, choice, this.#lang).catch(
          (error) => fail(error) ?? { id: choice.id, caption: choice.id, path: [] },
        ),
      ),
    ]);
    if (update !== this.#updates) return;
    this.#result = { terms, xml };
    this.#submitWith(xml);
    this.#view.show(terms, failure);
    if (!this.#owesChangeEvent) return;
    this.#owesChangeEvent = false;
    this.dispatchEvent(new CustomEvent("change", { bubbles: true, detail: this.#result }));
  }

  /** Sets what the form sends. `xml` is null while unknown, and a form that is to carry it must wait. */
  #submitWith(xml) {
    const [name, xmlName, choicesName] = ["name", "xml-name", "choices-name"].map((attribute) =>
      this.getAttribute(attribute),
    );
    const state = JSON.stringify(this.#choices);
    const data = new FormData();
    if (name) for (const { id } of this.#choices) data.append(name, id);
    if (xmlName) data.append(xmlName, xml ?? "");
    if (choicesName) data.append(choicesName, state);
    this.#internals.setFormValue(data, state);
    const missing = this.required && !this.#choices.length;
    const waiting = Boolean(xmlName) && this.#choices.length > 0 && xml === null;
    const anchor = this.#view?.input;
    if (missing) this.#internals.setValidity({ valueMissing: true }, this.#_("Choose a term."), anchor);
    else
      this.#internals.setValidity(
        { customError: waiting },
        this.#_("The XML of these terms is not ready."),
        anchor,
      );
  }
}

if (!customElements.get("vdex-picker")) customElements.define("vdex-picker", VdexPicker);
