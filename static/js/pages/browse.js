// A vocabulary's pages: moving between them replaces the content, and leaves the tree as it is.
import { explain } from "../api.js";
import { isPlainClick } from "../elements.js";
import { Tree } from "../tree.js";
import { showCollection } from "./collection.js";
import { openFragment } from "./fragment.js";
import { _, announce, choices, pageUrl, warn } from "./page.js";

// As in web/pages/page.py.
const MOST_VIA = 40;

const root = document.getElementById("tree");
const toggle = document.querySelector(".tree-toggle");
const main = () => document.querySelector("main");
const { vocabulary, url: home, lang, scope, source } = root.dataset;
const tree =
  root.querySelector(".row") &&
  new Tree(root, {
    _,
    vocabulary,
    lang,
    scope,
    href: (ref, above) => pageUrl(ref.url, { via: above.slice(-MOST_VIA) }),
    fail: (error) => warn(explain(error, _)),
    activate(row) {
      tree.open(row);
      show(withChoices(row), { row });
    },
  });
let current = root.querySelector("[aria-current]");
let shown = location.pathname + location.search;
let request;
/** How far each address was scrolled when it was left. The browser cannot know, as the content comes later. */
const scrolled = new Map();

/** Gives a row's address with the present choices, which may have changed since the row was made. */
function withChoices(row) {
  return pageUrl(row.href, { via: new URLSearchParams(row.search).getAll("via") });
}

/** Tells whether the address is a page of this vocabulary with the same tree and words. */
function showsInPlace(url) {
  const [here, there] = [choices(), choices(url)];
  const inside =
    url.pathname.startsWith(home) &&
    /^($|\/terms\/|\/(index|coverage|records|findings)$)/.test(url.pathname.slice(home.length));
  return (
    url.origin === location.origin &&
    inside &&
    !url.searchParams.has("format") &&
    ["ui", "lang", "scope"].every((name) => here[name] === there[name])
  );
}

/**
 * Shows another page of this vocabulary in place.
 * `row` is the tree's row that led there, and `link` a control that changes the page without leaving it.
 */
async function show(url, { row, link, fromHistory } = {}) {
  request?.abort();
  const { signal } = (request = new AbortController());
  const left = [main().scrollTop, scrollY];
  main().ariaBusy = "true";
  const text = await fetch(url, { headers: { Accept: "text/html" }, signal })
    .then((answer) => answer.text())
    .catch(() => "");
  if (signal.aborted) return;
  const page = new DOMParser().parseFromString(text, "text/html");
  const fresh = page.getElementById("tree");
  // An error, or a term outside the chosen region: the browser does better.
  if (fresh?.dataset.scope !== scope) return fromHistory ? location.reload() : location.assign(url);

  const { scrollTop } = main();
  const { address } = page.querySelector("main").dataset;
  scrolled.set(shown, left);
  if (!fromHistory && address !== shown) history.pushState(null, "", address);
  shown = location.pathname + location.search;
  document.title = page.title;
  for (const part of page.querySelectorAll("[data-swap]")) document.getElementById(part.id).replaceWith(part);
  showCollection();
  if (link?.id) {
    main().scrollTop = scrollTop;
    document.getElementById(link.id)?.focus({ preventScroll: true });
  } else {
    unfold(location.pathname === home);
    if (!row?.offsetParent) main().focus({ preventScroll: true });
    const [inMain, inWindow] = (fromHistory && scrolled.get(shown)) || [0, 0];
    main().scrollTop = inMain;
    scrollTo(0, inWindow);
  }
  if (tree) follow(fresh, row);
  announce(page.title);
}

/** Marks the page's term in the tree. Where the tree is not open at it, this takes the server's. */
function follow(fresh, row) {
  const target = fresh.querySelector("[aria-current]");
  const path = target && String(tree.pathOf(target));
  row ??=
    target &&
    tree.rows.find((other) => other.dataset.id === target.dataset.id && String(tree.pathOf(other)) === path);
  if (target && !row) tree.replaceRows([...fresh.children]);
  current?.removeAttribute("aria-current");
  current = row ?? target;
  current?.setAttribute("aria-current", "page");
  for (const link of root.querySelectorAll("a[data-id]")) link.href = withChoices(link);
  reveal();
}

/** Scrolls the tree to the term. `room` is the share of its height to keep free for the term's children. */
function reveal(room = 0) {
  if (!current?.isConnected) return;
  if (!root.matches(":focus-within")) tree.setTabStop(current);
  const top = current.offsetTop - root.scrollTop;
  if (top < 0 || top + current.offsetHeight > root.clientHeight * (1 - room))
    root.scrollTop = current.offsetTop - root.clientHeight / 2;
  root.scrollLeft = current.offsetWidth - root.clientWidth + 2 * current.offsetLeft;
}

function unfold(open) {
  toggle.ariaExpanded = open;
  root.parentElement.classList.toggle("unfolded", open);
}

toggle.addEventListener("click", () => {
  unfold(toggle.ariaExpanded !== "true");
  reveal();
});
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]:not([download], .skip)");
  if (!link || event.defaultPrevented || !isPlainClick(event)) return;
  const url = new URL(link.getAttribute("href"), location);
  if (!showsInPlace(url)) return;
  event.preventDefault();
  show(url, { link });
});
document.addEventListener("visit", (event) => {
  if (!showsInPlace(new URL(event.detail, location))) return;
  event.preventDefault();
  show(event.detail);
});
addEventListener("popstate", () => {
  if (location.pathname + location.search !== shown) show(location.href, { fromHistory: true });
});
addEventListener("pageshow", () => main().removeAttribute("aria-busy"));
addEventListener("hashchange", () => openFragment(vocabulary, home, source));
openFragment(vocabulary, home, source);
reveal(0.25);
