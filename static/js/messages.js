// The scripts' own words, translated in data/locale/*/scripts.po.

/** Gives `_`, which translates a message and fills in its %(name)s. */
export function translator(messages) {
  return (text, values = {}) => (messages[text] ?? text).replace(/%\((\w+)\)s/g, (all, name) => values[name]);
}
