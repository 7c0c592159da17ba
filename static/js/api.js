// Calls to the server that these scripts came from.

export const base = new URL("../../", import.meta.url);

/** The server's own refusal, as opposed to a failed connection. */
export class Refusal extends Error {}

export function withQuery(url, parameters) {
  const pairs = Object.entries(parameters).flatMap(([name, value]) =>
    [value].flat().map((item) => [name, item]),
  );
  const query = String(new URLSearchParams(pairs.filter(([, value]) => value)));
  return query ? `${url}?${query}` : url;
}

export async function get(path, parameters = {}, signal = undefined) {
  return answer(await fetch(withQuery(`${base}api/v1/${path}`, parameters), { signal }));
}

/** Sends JSON to a path of the API, or to a whole URL. */
export async function post(path, body) {
  return answer(await fetch(new URL(path, `${base}api/v1/`), { method: "POST", body: JSON.stringify(body) }));
}

export function vocabularyPath(id) {
  return `vocabularies/${encodeURIComponent(id)}`;
}

export function getTerm(vocabulary, id, lang) {
  // A URL drops a segment of one or two dots, so the server reads those encoded twice.
  const segment = /^\.\.?$/.test(id) ? id.replaceAll(".", "%252E") : encodeURIComponent(id);
  return get(`${vocabularyPath(vocabulary)}/terms/${segment}`, { lang });
}

export function explain(error, _) {
  return error instanceof Refusal ? error.message : _("The server cannot be reached. Try again.");
}

async function answer(response) {
  const body = await response.json();
  if (!response.ok) throw new Refusal(body.detail);
  return body;
}

/** Tells whether records cite a vocabulary by source and value, and not in a taxonPath (element 9.2). */
export function isPickList({ elements }) {
  return elements.length > 0 && !elements.includes("9.2");
}
