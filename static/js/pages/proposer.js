// Proposals on the classification page. A ticked term is in the list, and its path is chosen there.
import { base } from "../api.js";
import { collect, discard, isCollected } from "./collection.js";
import { _, announce, pageUrl } from "./page.js";
import { showOutcome } from "./upload.js";

const termOf = ({ dataset }) => ({ vocabulary: dataset.vocabulary, id: dataset.id });

export function offerProposals(root) {
  const form = root.querySelector("form");
  const boxes = () => [...root.querySelectorAll("[name=term]")];

  function showTicks() {
    for (const box of boxes()) box.checked = isCollected(termOf(box));
  }

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    // The language may have been changed since the page came.
    form.action = pageUrl(`${base}propose`);
    await showOutcome(form);
    for (const option of root.querySelectorAll(".tickable-option")) option.remove();
    showTicks();
  });
  root.addEventListener("change", ({ target: box }) => {
    if (box.name !== "term") return;
    if (box.checked) collect({ ...termOf(box), via: [] });
    else discard(termOf(box));
    announce(_("Terms ticked: %(count)s", { count: boxes().filter(({ checked }) => checked).length }));
  });
  document.addEventListener("collection", showTicks);
}
