/** The trait `settings`: the element's attributes, as Python would write them. */
import { SOURCE_ATTRIBUTES } from "../element/source.ts";
import { readSettings, SETTING_ATTRIBUTES, writeSettings } from "../state/settings.ts";
import type { Settings, State } from "../state/state.ts";

export type Texts = Record<string, string | undefined>;

/** These belong to a display, and are no part of the state. */
export const SHOWN_ATTRIBUTES = ["height", "homework"];

const KNOWN = [...SETTING_ATTRIBUTES, ...SOURCE_ATTRIBUTES, ...SHOWN_ATTRIBUTES];

/** Of the internal attributes, only those that change the meaning of a public one are sent. */
const SENT = SETTING_ATTRIBUTES.filter((name) => !/^ui-(?!chosen|booked)/.test(name));

const attributeFor = (key: string) => key.replaceAll("_", "-");

function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(textOf).join(" ");
  return typeof value === "string" ? value : value == null ? "" : JSON.stringify(value);
}

const entriesOf = (trait: unknown) => Object.entries(Object(trait) as Record<string, unknown>);

/** The page's own theme, as JupyterLab declares it. */
function hostTheme(): string {
  const { colorScheme } = getComputedStyle(document.body);
  return ["light", "dark"].includes(colorScheme) ? colorScheme : "";
}

/** By attribute. Without a theme of its own, the widget has the notebook's. */
export function textsOf(trait: unknown): Texts {
  const texts: Texts = Object.fromEntries(
    entriesOf(trait).map(([key, value]) => [attributeFor(key), textOf(value) || undefined]),
  );
  return { ...texts, theme: texts.theme ?? hostTheme() };
}

/** The attributes that differ, with the texts that they have `after`. */
export function differences(before: Texts, after: Texts): Texts {
  const names = Object.keys({ ...before, ...after }).filter((it) => before[it] !== after[it]);
  return Object.fromEntries(names.map((name) => [name, after[name]]));
}

export function faultsIn(texts: Texts): string[] {
  const unknown = Object.keys(texts).filter((name) => !KNOWN.includes(name));
  return [
    ...unknown
      .filter((name) => !name.startsWith("ui-"))
      .map(
        (name) =>
          `${name} is no attribute. An option for reading goes beside the data, as in {"data": text, "layout": "matrix"}.`,
      ),
    ...readSettings(SETTING_ATTRIBUTES, (name) => texts[name]).faults,
  ];
}

/**
 * The trait brought up to the state, or undefined if it agrees already. Values that still hold stay
 * as Python wrote them.
 */
export function updated(trait: unknown, state: State, sourceStands: boolean): object | undefined {
  const texts = textsOf(trait);
  const said = writeSettings(
    readSettings(SETTING_ATTRIBUTES, (name) => texts[name]).settings as Settings,
  );
  const now = writeSettings(state);
  const changes = new Map<string, string | undefined>(
    SENT.filter((name) => said[name] !== now[name]).map((name) => [name, now[name]]),
  );
  if (sourceStands) {
    // Left as they were, these would undo the reader's work when the notebook's page is reloaded.
    const { instance, example } = state;
    const source: Texts = {
      problem: instance.problem,
      sense: instance.sense ?? "max",
      example: example?.id,
      parameter: example?.parameter?.toString(),
    };
    for (const name of SOURCE_ATTRIBUTES) {
      if (texts[name] && texts[name] !== source[name]) changes.set(name, source[name]);
    }
  }
  if (changes.size === 0) return undefined;
  return Object.fromEntries([
    ...entriesOf(trait).filter(([key]) => !changes.has(attributeFor(key))),
    ...[...changes].filter(([, text]) => text !== undefined),
  ]);
}
