/** Settings as text: the element's attributes, which are also the parameters of a link. */
import { ALGORITHM_IDS } from "../format.ts";
import { CONTROLS, DEFAULT_SETTINGS, TOOLBAR, VIEW_NAMES } from "./state.ts";
import type { Choices, Control, Display, Settings } from "./state.ts";

interface Spelling<T> {
  /** What a good value looks like, for messages. */
  expected: string;
  /** Undefined if the text is not a good value. */
  read(text: string): T | undefined;
  write(value: T): string;
}

const oneOf = <T extends string>(names: readonly T[]): Spelling<T> => ({
  expected: `one of ${names.join(", ")}`,
  read: (text) => names.find((name) => name === text),
  write: String,
});

const either = (yes: string, no: string): Spelling<boolean> => ({
  expected: `${yes} or ${no}`,
  read: (text) => (text === yes || text === no ? text === yes : undefined),
  write: (value) => (value ? yes : no),
});

const numeric = (expected: string, good: (value: number) => boolean): Spelling<number> => ({
  expected,
  read: (text) => (good(Number(text)) ? Number(text) : undefined),
  write: String,
});

/** People count from 1, and the state from 0. */
const position: Spelling<number> = {
  expected: "a whole number from 1",
  read: (text) => (/^[1-9]\d{0,8}$/.test(text) ? Number(text) - 1 : undefined),
  write: (index) => String(index + 1),
};

const seconds = numeric("a number of seconds, or none", (value) => value > 0);

const share = numeric("a number from 0 to 1", (value) => value >= 0 && value <= 1);

const wordsIn = (text: string): string[] => text.match(/[^\s,]+/g) ?? [];

const picks: Spelling<readonly number[]> = {
  expected: "a list of edges' numbers from 1",
  read(text) {
    const edges = wordsIn(text).map((word) => position.read(word));
    return edges.every((edge) => edge !== undefined) ? [...new Set(edges)] : undefined;
  },
  write: (edges) => edges.map((edge) => position.write(edge)).join(" "),
};

const display: Spelling<Display> = {
  expected: "overlay, panels, now or a scenario's number from 1",
  read: (text) => oneOf(["overlay", "panels", "now"]).read(text) ?? position.read(text),
  write: (value) => (typeof value === "number" ? position.write(value) : value),
};

const CONTROL_GROUPS = new Map<string, readonly Control[]>([
  ["all", CONTROLS],
  ["none", []],
  ["toolbar", TOOLBAR],
  ...CONTROLS.map((name): [string, Control[]] => [name, [name]]),
]);

/** "zoom scenarios" shows only those; "-share -open" shows all but those. */
const controls: Spelling<ReadonlySet<Control>> = {
  expected: `a list from ${[...CONTROL_GROUPS.keys()].join(", ")}`,
  read(text) {
    const shown = new Set(text.startsWith("-") ? CONTROLS : []);
    for (const word of wordsIn(text)) {
      const group = CONTROL_GROUPS.get(word.replace(/^-/, ""));
      if (!group) return undefined;
      for (const control of group) shown[word.startsWith("-") ? "delete" : "add"](control);
    }
    return shown;
  },
  write: (shown) => CONTROLS.filter((name) => shown.has(name)).join(" ") || "none",
};

const SPELLINGS: { [K in keyof Settings]: [attribute: string, Spelling<Settings[K]>] } = {
  view: ["view", oneOf(VIEW_NAMES)],
  algorithm: ["algorithm", oneOf(ALGORITHM_IDS)],
  alpha: ["alpha", share],
  timeLimit: [
    "time-limit",
    {
      ...seconds,
      read: (text) => (text === "none" ? Infinity : seconds.read(text)),
      write: (value) => (value === Infinity ? "none" : String(value)),
    },
  ],
  tail: ["tail", share],
  riskWeight: ["risk-weight", share],
  step: ["step", position],
  ask: ["ask", either("on", "off")],
  picks: ["picks", picks],
  picture: ["picture", oneOf(["auto", "graph", "matrix"])],
  order: ["order", oneOf(["given", "diagonal"])],
  display: ["scenario", display],
  weights: ["weights", either("show", "hide")],
  theme: ["theme", oneOf(["auto", "light", "dark"])],
  controls: ["controls", controls],
};

const ENTRIES = Object.entries(SPELLINGS) as [keyof Settings, [string, Spelling<unknown>]][];

export const SETTING_ATTRIBUTES = ENTRIES.map(([, [attribute]]) => attribute);

/**
 * The settings that these attributes stand for. One that is absent or bad gives the default,
 * and each bad one a sentence in `faults`.
 */
export function readSettings(
  attributes: readonly string[],
  textOf: (attribute: string) => string | null,
): { settings: Choices; faults: string[] } {
  const settings: Record<string, unknown> = {};
  const faults = [];
  for (const [key, [attribute, { read, expected }]] of ENTRIES) {
    if (!attributes.includes(attribute)) continue;
    const text = textOf(attribute)?.trim();
    const value = text ? read(text.toLowerCase()) : DEFAULT_SETTINGS[key];
    if (value === undefined) faults.push(`${attribute} is “${text}”, but must be ${expected}.`);
    settings[key] = value ?? DEFAULT_SETTINGS[key];
    if (key === "algorithm") settings.algorithmChosen = Boolean(text && value);
  }
  return { settings, faults };
}

/** The attributes for those settings that are not the defaults. */
export function writeSettings(settings: Settings): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const [key, [attribute, { write }]] of ENTRIES) {
    const text = write(settings[key]);
    if (text !== write(DEFAULT_SETTINGS[key])) attributes[attribute] = text;
  }
  return attributes;
}
