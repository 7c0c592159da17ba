// What the picker's types must allow and refuse. tsc fails on an expected error that does not come.
import type { Choice } from "./vdex-picker";

const picker = document.querySelector("vdex-picker")!;
const saved: Choice[] = picker.choices;
picker.value = saved;
picker.value = ["a", "b"];
picker.choices = picker.terms;
picker.addEventListener("change", ({ detail }) => detail.terms.map((term) => term.path[0].caption));

// @ts-expect-error The XML is null where the server refused.
picker.addEventListener("change", ({ detail }) => detail.xml.length);
// @ts-expect-error Only `change` has details.
picker.addEventListener("input", (event) => event.detail);
// @ts-expect-error The terms follow from the value.
picker.terms = [];
// @ts-expect-error A choice needs an identifier.
picker.choices = [{ via: [] }];
