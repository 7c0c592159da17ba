// The classify page. The server draws the form and judges it; this script only keeps both up to date.
import { base, isPickList } from "../api.js";
import { element } from "../elements.js";
import { Suggestions } from "../suggestions.js";
import { download } from "./download.js";
import { _, announce, pageUrl, vocabularies, warn } from "./page.js";
import { isTooLarge, onFile, readPage, showOutcome } from "./upload.js";

const part = (id) => document.getElementById(id);
const form = part("classify");
const fileInput = part("start").querySelector("[type=file]");
const warnOfServer = () => warn(_("The server cannot be reached. Try again."));
let refreshing;
let hasUnsavedWork = false;

/** Sends the form with some more fields. Only the download needs the file. */
function post(url, more = {}, signal = undefined) {
  const body = new FormData(form);
  if (!more.download) body.delete("file");
  for (const [name, value] of Object.entries(more)) body.set(name, value);
  return fetch(url, { method: "POST", body, headers: { Accept: "text/html" }, signal });
}

function openFile() {
  // What was ticked or typed for one lesson must never be written into the next.
  if (part("worksheet")) part("pasted").value = "";
  part("outcome").replaceChildren();
  hasUnsavedWork = false;
  if (!isTooLarge(form)) return propose();
  fileInput.value = "";
  const advice = _("That file is too large to send. Paste its text, to get a record to keep beside it.");
  part("outcome").append(element("p", { class: "notice error", role: "alert" }, advice));
}

async function openExample(event) {
  event.preventDefault();
  const response = await fetch(event.currentTarget.href).catch(() => null);
  if (!response?.ok) return warnOfServer();
  const chosen = new DataTransfer();
  chosen.items.add(new File([await response.blob()], "example.zip"));
  fileInput.files = chosen.files;
  part("pasted").value = "";
  openFile();
}

async function propose() {
  refreshing?.abort();
  if (!(await showOutcome(form))) return;
  // A file that was refused must not come along with a text that is pasted next.
  if (part("refusal")) fileInput.value = "";
  offerSearches();
}

function offerSearches() {
  for (const search of form.querySelectorAll("[data-vocabularies]")) {
    const { lang } = part("worksheet").dataset;
    new Suggestions(search.querySelector("input"), {
      _,
      vocabularies,
      parameters: () => ({ lang, vocabulary: JSON.parse(search.dataset.vocabularies) }),
      accepts: (hit, vocabulary) => hit.selectable && !(vocabulary && isPickList(vocabulary)),
      choose: (hit) => tick(hit, search, lang).catch(warnOfServer),
    });
  }
}

async function tick({ vocabulary, id, caption }, search, lang) {
  const { purpose } = search.dataset;
  const response = await post(pageUrl(`${base}classify/term`, { vocabulary, id, lang, purpose }));
  if (!response.ok) return warnOfServer();
  const row = (await readPage(response)).querySelector("li");
  const { value } = row.querySelector("input");
  const listed = [...form.querySelectorAll("[name=term]")].find((box) => box.value === value);
  if (listed) {
    listed.checked = true;
  } else {
    const list = search.closest(".terms").querySelector(".tickables");
    list.append(row);
    list.hidden = false;
  }
  hasUnsavedWork = true;
  announce(_("Added %(term)s", { term: caption }));
  refresh();
}

/** Asks the server what the record now lacks. */
async function refresh() {
  refreshing?.abort();
  const { signal } = (refreshing = new AbortController());
  part("verdict").ariaBusy = "true";
  try {
    showJudgement(await readPage(await post(form.action, { live: 1 }, signal)));
  } catch {
    if (signal.aborted) return;
    // The last verdict was on other answers.
    part("verdict").replaceChildren();
    part("verdict").ariaBusy = null;
    warnOfServer();
  }
}

/** Shows the verdict of a fresh page, and the fields that it adds, drops or finds fault with. */
function showJudgement(page) {
  const verdict = page.getElementById("verdict") ?? page.getElementById("outcome");
  if (part("verdict").innerHTML !== verdict.innerHTML) part("verdict").replaceChildren(...verdict.childNodes);
  part("verdict").ariaBusy = null;
  if (page.getElementById("blanks")) showBlanks([...page.getElementById("blanks").children]);
}

// A field that stays is never replaced, since someone may be typing in it.
function showBlanks(blanks) {
  for (const old of [...part("blanks").children]) if (!blanks.some(({ id }) => id === old.id)) old.remove();
  let previous;
  for (const fresh of blanks) {
    const old = part(fresh.id);
    if (old) updateBlank(old, fresh);
    else if (previous) previous.after(fresh);
    else part("blanks").prepend(fresh);
    previous = old ?? fresh;
  }
}

function updateBlank(old, fresh) {
  const [field, freshField] = [old, fresh].map((blank) => blank.querySelector("[name]"));
  const offered = ({ options = [] }) => [...options].map(({ value }) => value).join();
  if (offered(field) !== offered(freshField)) {
    const chosen = field.value;
    field.replaceChildren(...freshField.children);
    // Left to itself, the browser would pick an option where the chosen one is gone.
    field.value = chosen;
    if (field.value !== chosen) {
      field.value = "";
      return refresh();
    }
  }
  field.ariaInvalid = freshField.ariaInvalid;
  old.querySelector(".note").replaceWith(fresh.querySelector(".note"));
}

async function save() {
  const report = (...nodes) => part("progress").replaceChildren(...nodes);
  report(element("p", { class: "quiet" }, _("Writing the record…")));
  try {
    const response = await post(form.action, { download: 1, live: 1 });
    if (response.ok) {
      const name = decodeURIComponent(response.headers.get("Content-Disposition").split("''")[1]);
      hasUnsavedWork = false;
      download(await response.blob(), name);
      return report(element("p", { class: "notice" }, _("Downloaded %(file)s", { file: name })));
    }
    const page = await readPage(response);
    if (page.getElementById("verdict")) showJudgement(page);
    report(page.getElementById("refusal") ?? _("The server cannot be reached. Try again."));
    form.querySelector("[aria-invalid]")?.focus();
  } catch {
    report();
    warnOfServer();
  }
}

function changeProfile() {
  // Each profile has lists of its own.
  for (const select of form.querySelectorAll("[data-listed]")) select.value = "";
  propose().then(() => part("profile")?.focus());
}

onFile(form, openFile);
part("example")?.addEventListener("click", openExample);
form.addEventListener("change", ({ target }) => {
  if (!target.closest("#worksheet") || !target.name || target.name === "text") return;
  part("progress").replaceChildren();
  if (target.id === "profile") changeProfile();
  else refresh();
});
// The server keeps nothing, so the browser asks before a link or another language loses the answers.
addEventListener("beforeunload", (event) => {
  if (hasUnsavedWork) event.preventDefault();
});
form.addEventListener("input", ({ target }) => {
  if (target.closest("#worksheet")) hasUnsavedWork = true;
});
form.addEventListener("click", ({ target }) => {
  if (target.id === "again") hasUnsavedWork = false;
});
form.addEventListener("submit", (event) => {
  event.preventDefault();
  const action = { download: save, check: refresh }[event.submitter?.name] ?? propose;
  action();
});
// A browser may keep the chosen file over a reload, and a quick hand may be ahead of this script.
if (part("worksheet")) offerSearches();
else if (fileInput.files.length) openFile();
