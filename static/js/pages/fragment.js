// A term's URI is often <source>#<id>, and a browser brings that fragment along to the vocabulary's page.
import { get } from "../api.js";
import { pageUrl } from "./page.js";

export async function openFragment(vocabulary, home, source) {
  const fragment = location.hash.slice(1);
  if (!fragment || location.pathname !== home) return;
  const value = decoded(fragment);
  const { matches } = await get("resolve", { source, value }).catch(() => ({ matches: [] }));
  // Where vocabularies share a source, the term may be in a sibling.
  const match = matches.find((candidate) => candidate.vocabulary.id === vocabulary) ?? matches[0];
  // Without a match, the term's own address gives the page with near misses.
  location.replace(pageUrl(match?.term?.url ?? `${home}/terms/${encodeURIComponent(value)}`));
}

function decoded(fragment) {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}
