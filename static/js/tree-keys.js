// The keyboard of the ARIA tree pattern.
import { fold } from "./captions.js";

const TYPING_PAUSE_MS = 700;
const ROWS_A_PAGE = 10;

export function treeKeys(tree) {
  let typed = "";
  let typedAt = 0;

  const step = (row, by) => {
    const { rows } = tree;
    rows[Math.max(0, Math.min(rows.length - 1, rows.indexOf(row) + by))].focus();
  };
  const keys = {
    ArrowDown: (row) => row.nextElementSibling?.focus(),
    ArrowUp: (row) => row.previousElementSibling?.focus(),
    ArrowRight: (row) => (row.dataset.open === "true" ? row.nextElementSibling?.focus() : tree.open(row)),
    ArrowLeft: (row) => (row.dataset.open === "true" ? tree.close(row) : tree.parentOf(row)?.focus()),
    Home: (row) => step(row, -Infinity),
    End: (row) => step(row, Infinity),
    PageDown: (row) => step(row, ROWS_A_PAGE),
    PageUp: (row) => step(row, -ROWS_A_PAGE),
    Enter: (row) => tree.activate(row),
    " ": (row) => tree.activate(row),
    "*": openSiblings,
  };

  // One at a time: there may be thousands.
  async function openSiblings(row) {
    const parent = tree.parentOf(row);
    const closed = tree.rows.filter(
      (other) => other.dataset.open === "false" && other.dataset.level === row.dataset.level,
    );
    for (const other of closed) {
      if (other.isConnected && tree.parentOf(other) === parent) await tree.open(other);
    }
  }

  function jump(row, letter) {
    typed += fold(letter);
    // One letter again and again goes through the rows that start with it.
    const repeated = [...typed].every((character) => character === typed[0]);
    const { rows } = tree;
    const start = rows.indexOf(row) + Number(repeated);
    // A row answers to its caption as well as to the notation before it.
    const names = (other) => [other.textContent, other.querySelector("[lang]")?.textContent ?? ""];
    const starts = (other) => names(other).some((name) => fold(name).startsWith(repeated ? typed[0] : typed));
    [...rows.slice(start), ...rows.slice(0, start)].find(starts)?.focus();
  }

  return (event) => {
    const { key, target, timeStamp } = event;
    if (event.altKey || event.ctrlKey || event.metaKey || target === tree.root) return;
    if (timeStamp - typedAt > TYPING_PAUSE_MS) typed = "";
    if (keys[key] && !(key === " " && typed)) {
      typed = "";
      keys[key](target);
    } else if (key.length === 1) {
      typedAt = timeStamp;
      jump(target, key);
    } else return;
    event.preventDefault();
  };
}
