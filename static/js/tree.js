// An ARIA tree whose branches load on demand. Its rows are siblings in the DOM, so any depth costs the same.
import { get, vocabularyPath } from "./api.js";
import { caption } from "./captions.js";
import { element, isPlainClick } from "./elements.js";
import { treeKeys } from "./tree-keys.js";

const PAGE = 1000;

const levelOf = (row) => Number(row.dataset.level);

/** Gives a row's words, as templates/parts/tree.html does. */
function rowLabel(ref, lang) {
  if (!ref.notations) return caption(ref, lang);
  const notation = element("small", { class: "notation" }, ref.notations[0]);
  return element("span", {}, notation, " ", caption(ref, lang));
}

function recordCount(total, _) {
  const number = total.toLocaleString(document.documentElement.lang || undefined);
  return element("small", { class: "records", title: _("Resources") }, number);
}

export class Tree {
  /** The rows that a closed branch had, so that it opens again as it was. */
  #folded = new WeakMap();

  /**
   * `options` has `_`, `vocabulary`, `lang`, `scope`, `activate(row)` and `fail(error)`.
   * With `href(ref, above)` the rows are links; `decorate(row)` sees each row as it comes into the tree.
   */
  constructor(root, options) {
    this.root = root;
    this.options = options;
    root.setAttribute("role", "tree");
    root.setAttribute("aria-label", options._("Terms"));
    root.addEventListener("keydown", treeKeys(this));
    root.addEventListener("click", (event) => this.#onClick(event));
    root.addEventListener("focusin", ({ target }) => target !== root && this.setTabStop(target));
    this.replaceRows(this.rows);
  }

  get rows() {
    return [...this.root.children];
  }

  replaceRows(rows) {
    this.root.replaceChildren(...rows.map((row) => this.#adopt(row)));
    if (rows.length) this.setTabStop(rows[0]);
  }

  async loadTop() {
    this.replaceRows(await this.#fetchRows([], 1, 0, Infinity, 0));
  }

  setTabStop(row) {
    this.root.querySelector('[tabindex="0"]')?.setAttribute("tabindex", -1);
    row.tabIndex = 0;
  }

  parentOf(row) {
    let above = row.previousElementSibling;
    while (above && levelOf(above) >= levelOf(row)) above = above.previousElementSibling;
    return above;
  }

  /** Lists the identifiers from the top down to a row. */
  pathOf(row) {
    const path = [];
    for (let at = row; at; at = this.parentOf(at)) if ("id" in at.dataset) path.unshift(at.dataset.id);
    return path;
  }

  async open(row) {
    if (row.dataset.open !== "false") return;
    const { offset = 0 } = row.dataset;
    const load = () =>
      this.#fetchRows(this.pathOf(row), levelOf(row) + 1, Number(offset), Infinity, Number(offset));
    const rows = this.#folded.get(row) ?? (await this.#whileBusy(row, load));
    if (!rows) return;
    row.after(...rows.map((added) => this.#adopt(added)));
    row.dataset.open = row.ariaExpanded = "true";
  }

  close(row) {
    if (row.dataset.open !== "true") return;
    const below = [];
    for (
      let next = row.nextElementSibling;
      next && levelOf(next) > levelOf(row);
      next = next.nextElementSibling
    )
      below.push(next);
    if (below.some((inner) => inner.tabIndex === 0)) this.setTabStop(row);
    for (const inner of below) inner.remove();
    this.#folded.set(row, below);
    row.dataset.open = row.ariaExpanded = "false";
  }

  toggle(row) {
    return row.dataset.open === "true" ? this.close(row) : this.open(row);
  }

  activate(row) {
    if (row.classList.contains("more")) return this.#showMore(row);
    return row.classList.contains("unplaced") ? this.toggle(row) : this.options.activate(row);
  }

  #onClick(event) {
    const row = event.target.closest(".row");
    if (!row || !isPlainClick(event)) return;
    event.preventDefault();
    row.focus({ preventScroll: true });
    if (event.target.matches("[data-open] > i")) this.toggle(row);
    else this.activate(row);
  }

  async #showMore(row) {
    const [offset, size] = [row.dataset.offset, row.dataset.size].map(Number);
    const first = Number(this.parentOf(row)?.dataset.offset ?? 0);
    const rows = await this.#whileBusy(row, () =>
      this.#fetchRows(this.pathOf(row), levelOf(row), offset, offset + size, first),
    );
    if (!rows?.length) return;
    row.after(...rows.map((added) => this.#adopt(added)));
    if (row.matches(":focus")) rows[0].focus();
    else if (row.tabIndex === 0) this.setTabStop(rows[0]);
    row.remove();
  }

  /** Loads rows for a row. Gives none if it is already loading, has gone meanwhile, or the request fails. */
  async #whileBusy(row, load) {
    if (row.ariaBusy) return null;
    row.ariaBusy = "true";
    const rows = await load().catch((error) => void this.options.fail(error));
    row.ariaBusy = null;
    return row.isConnected ? rows : null;
  }

  /** Fetches the children of a path from `offset` up to `end`. Their siblings start at `first`. */
  async #fetchRows(path, level, offset, end, first) {
    const { _, vocabulary, lang, scope, href } = this.options;
    const asked = {
      id: path.at(-1),
      via: path.at(-2),
      lang,
      scope,
      offset,
      limit: Math.min(PAGE, end - offset),
    };
    const { items, total: all } = await get(`${vocabularyPath(vocabulary)}/children`, asked);
    // The unplaced terms end the top level, and go under a row of their own unless there are no others.
    const cut = level === 1 && end === Infinity ? items.findIndex((ref) => ref.unplaced) : -1;
    const total = cut > 0 ? offset + cut : all;
    if (total < all) items.length = cut;
    const rows = items.map((ref, at) => {
      const row = element(
        href ? "a" : "div",
        { class: ref.selectable ? "row" : "row heading", href: href?.(ref, path) },
        element("i"),
        rowLabel(ref, lang),
      );
      if (ref.superseded) row.append(" ", element("span", { class: "badge warning" }, _("superseded")));
      if (ref.records) row.append(" ", recordCount(ref.records.total, _));
      Object.assign(row.dataset, { id: ref.id, level, place: `${offset - first + at + 1}/${total - first}` });
      if (ref.has_children) row.dataset.open = "false";
      return row;
    });
    const size = Math.min(end, all) - offset - items.length;
    if (size <= 0) return rows;
    const rest = element("div", { class: total < all ? "row unplaced" : "row more" }, element("i"));
    Object.assign(rest.dataset, { level, offset: offset + items.length, size });
    if (total < all) {
      rest.dataset.open = "false";
      rest.append(element("span", {}, _("Unplaced terms")), " ", element("span", { class: "count" }, size));
    } else rest.append(element("span", {}, _("%(count)s more…", { count: size })));
    return [...rows, rest];
  }

  #adopt(row) {
    const { level, place, open } = row.dataset;
    row.setAttribute("role", "treeitem");
    row.tabIndex = -1;
    row.ariaLevel = level;
    if (place) [row.ariaPosInSet, row.ariaSetSize] = place.split("/");
    if (open) row.ariaExpanded = open;
    this.options.decorate?.(row);
    return row;
  }
}
