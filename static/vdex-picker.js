// <vdex-picker>: a form control for the terms of one vocabulary. docs/picker.md is its manual.
// This file imports nothing before it defines the element, so that a framework finds its properties at once.
// It may run as a classic script, where the block keeps its names out of the page's.
{
  // A classic script from another origin has no base for an import, and a module has no currentScript.
  const PARTS = document.currentScript
    ? new URL("js/picker/parts.js", document.currentScript.src).href
    : "./js/picker/parts.js";
  const SWITCHES = ["multiple", "required", "disabled"];

  /**
   * Reads identifiers, saved choices and saved terms as choices: `{id, via}`, each identifier once.
   * One that says nothing of its path keeps that which it has in `present`.
   */
  const choicesOf = (given, present = []) => {
    const byId = new Map();
    for (const item of [given].flat().filter(Boolean)) {
      const id = String(item.id ?? item);
      const saved = item.via ?? item.path?.slice(0, -1).map((step) => step.id);
      const via = saved ?? present.find((choice) => choice.id === id)?.via ?? [];
      byId.set(id, { id, via: via.map(String) });
    }
    return [...byId.values()];
  };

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
    #_ = (text) => text;
    #view;
    #describe;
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
      const parts = await import(PARTS);
      const id = this.getAttribute("vocabulary");
      const { styles, _, vocabulary, lang, failure } = await parts.load(id, wanted);
      if (build !== this.#builds) return;
      this.#root.adoptedStyleSheets = styles;
      this.#_ = _;
      if (failure) return this.#root.replaceChildren(failure);
      this.#describe = (choices, settings) => parts.describe(vocabulary, choices, { ...settings, lang }, _);
      this.#view = new parts.View({
        _,
        vocabulary,
        lang,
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
      const { terms, xml, failure } = await this.#describe(choices, settings);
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
}
