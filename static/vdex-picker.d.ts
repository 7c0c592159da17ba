// Types for <vdex-picker>. Copy this file into a project, where tsconfig.json includes it.

/** A term, and the terms above it on its path. Without any of those, it has its first path. */
export interface Choice {
  id: string;
  via: string[];
}

export interface Successor {
  vocabulary: string;
  id: string;
  caption: string;
  url: string;
}

/** A chosen term. One that the server does not know has only `id`, `caption` and an empty `path`. */
export interface ChosenTerm {
  vocabulary?: string;
  id: string;
  caption: string;
  lang?: string | null;
  uri?: string;
  /** From the top down to the term itself. */
  path: { id: string; caption: string }[];
  /** Only for a superseded term. */
  successors?: Successor[];
}

export interface ChangeDetail {
  terms: ChosenTerm[];
  /** Null where the server refused. */
  xml: string | null;
}

type Saved = string | Choice | ChosenTerm;

/** What `value` and `choices` can be set to. */
export type PickerValue = Saved | readonly Saved[] | null | undefined;

/** The attributes and the properties that can be set, for a framework's own declarations. */
export interface VdexPickerProps {
  vocabulary: string;
  name?: string;
  "xml-name"?: string;
  "choices-name"?: string;
  multiple?: boolean;
  required?: boolean;
  disabled?: boolean;
  value?: PickerValue;
  choices?: PickerValue;
  lang?: string;
  scope?: string;
  profile?: string;
  binding?: string;
  purpose?: string;
}

export interface VdexPickerEventMap extends Omit<HTMLElementEventMap, "input" | "change"> {
  /** The user has changed `value` and `choices`. */
  input: Event;
  /** The terms and the XML of that change have arrived. */
  change: CustomEvent<ChangeDetail>;
}

export interface VdexPicker extends HTMLElement {
  /** The identifier, or with `multiple` a list of them. */
  get value(): string | string[];
  set value(value: PickerValue);
  get choices(): Choice[];
  set choices(choices: PickerValue);
  multiple: boolean;
  required: boolean;
  disabled: boolean;
  readonly terms: ChosenTerm[];
  readonly xml: string | null;
  readonly form: HTMLFormElement | null;

  addEventListener<Type extends keyof VdexPickerEventMap>(
    type: Type,
    listener: (this: VdexPicker, event: VdexPickerEventMap[Type]) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof VdexPickerEventMap>(
    type: Type,
    listener: (this: VdexPicker, event: VdexPickerEventMap[Type]) => void,
    options?: boolean | EventListenerOptions,
  ): void;
  removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "vdex-picker": VdexPicker;
  }
}
