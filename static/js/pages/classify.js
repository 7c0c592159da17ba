// The classify page: drop a file, tick terms or search for more, and download the copy.
import { base, isPickList } from "../api.js";
import { Suggestions } from "../suggestions.js";
import { download } from "./download.js";
import { _, announce, pageUrl, vocabularies, warn } from "./page.js";
import { isTooLarge, onFile, readPage, send, showOutcome } from "./upload.js";

const part = (id) => document.getElementById(id);
const form = part("classify");
const boxes = () => [...form.querySelectorAll("[name=term]")];
const warnOfServer = () => warn(_("The server cannot be reached. Try again."));

async function propose() {
  // What was ticked for one file must never be written into the next.
  part("outcome").replaceChildren();
  if (isTooLarge(form)) return warn(_("That file is too large. Run vdexserver classify on it."));
  if ((await showOutcome(form)) && part("adder")) {
    offerSearch(part("adder"));
    showCount();
  }
}

function offerSearch(adder) {
  const { lang } = adder.dataset;
  new Suggestions(adder.querySelector("input"), {
    _,
    vocabularies,
    parameters: () => ({ lang }),
    accepts: (hit, vocabulary) => hit.selectable && !(vocabulary && isPickList(vocabulary)),
    choose: (hit) => tick(hit, lang).catch(warnOfServer),
  });
}

async function tick({ vocabulary, id, caption }, lang) {
  const response = await fetch(pageUrl(`${base}classify/term`, { vocabulary, id, lang }));
  if (!response.ok) return warnOfServer();
  const row = (await readPage(response)).querySelector("li");
  const listed = boxes().find((box) => box.value === row.querySelector("input").value);
  if (listed) {
    listed.checked = true;
  } else {
    part("added").append(row);
    part("added").hidden = false;
  }
  announce(_("Added %(term)s", { term: caption }));
  showCount();
}

function showCount() {
  const count = boxes().filter((box) => box.checked).length;
  report(_("Terms ticked: %(count)s", { count }));
}

/** Says how things stand, beside the download button. */
function report(text, refusal = null) {
  part("refusal")?.remove();
  part("progress").textContent = text;
  if (refusal) part("progress").after(refusal);
}

async function save(submitter) {
  report(_("Writing the terms in…"));
  const response = await send(form, { submitter });
  if (!response.ok) {
    const refusal = (await readPage(response)).getElementById("refusal");
    if (!refusal) throw new Error(response.statusText);
    return report("", refusal);
  }
  const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
  download(await response.blob(), name);
  report(_("Downloaded %(file)s", { file: name }));
}

onFile(form, propose);
form.addEventListener("change", ({ target }) => target.closest(".tickables") && showCount());
form.addEventListener("submit", (event) => {
  event.preventDefault();
  save(event.submitter).catch(() => {
    showCount();
    warnOfServer();
  });
});
// A browser may keep the chosen file over a reload, and a quick hand may be ahead of this script.
if (form.querySelector("[type=file]").files.length) propose();
