/**
 * All that a person or a host page chooses, as one table. A row gives a field of the state, an
 * attribute of the element, and a parameter of links, iframes, saved pages and saved work.
 */
import { ALGORITHM_IDS } from "../format.ts";
import { searchSpelling } from "./searches.ts";
import { anyText, edges, either, listOf, named, numeric, oneOf, orAuto } from "./spellings.ts";
import { places, position, share, wordsIn, type Spelling } from "./spellings.ts";

export const VIEW_NAMES = ["solve", "edit", "steps", "play", "analysis", "lab", "figure"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export const TOOLBAR = [
  "views",
  "open",
  "examples",
  "generate",
  "history",
  "export",
  "share",
  "theme",
] as const;

/** The parts of the page that a host may hide. */
export const CONTROLS = [
  ...TOOLBAR,
  "intro",
  "problem",
  "algorithm",
  "scenarios",
  "zoom",
  "comparison",
] as const;
export type Control = (typeof CONTROLS)[number];

/** All scenarios overlaid, a small panel for each, the first stage alone, or one by its index. */
export type Display = "overlay" | "panels" | "now" | number;

/** Those of Analysis. */
export const CHARTS = ["values", "risk", "sampling", "probability", "alpha"] as const;

const display: Spelling<Display> = named(
  "overlay, panels, now or a scenario's number from 1",
  { overlay: "overlay", panels: "panels", now: "now" },
  position,
);

/** What the Lab's search for a worse instance offers. */
export const HUNTED = ["myopic", "apx", "refined", "heuristic", "own"] as const;
export const HUNTED_PROBLEMS = ["matching", "spanning-tree", "full-matching"] as const;
export const MOST_HUNTED_SCENARIOS = 10;

const whole = (least: number, most: number) =>
  numeric("a whole number", (it) => Number.isInteger(it) && it >= least && it <= most);

/** At which Steps plays. */
export const SPEEDS = { "0.5×": 0.5, "1×": 1, "2×": 2, "4×": 4, "16×": 16 } as Record<
  string,
  number
>;

/** An edge by its number, or a vertex by its id in brackets. */
const item: Spelling<{ kind: "edge"; index: number } | { kind: "vertex"; id: string }> = {
  expected: "an edge or a vertex",
  read(text) {
    const index = position.read(text);
    return index === undefined
      ? { kind: "vertex", id: text.slice(1, -1) }
      : { kind: "edge", index };
  },
  write: (it) => (it.kind === "edge" ? position.write(it.index) : `(${it.id})`),
};

const seconds = numeric("a number of seconds, or none", (value) => value > 0);
const onOff = either("on", "off");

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
    for (const word of wordsIn(text.toLowerCase())) {
      const group = CONTROL_GROUPS.get(word.replace(/^-/, ""));
      if (!group) return undefined;
      for (const control of group) shown[word.startsWith("-") ? "delete" : "add"](control);
    }
    return shown;
  },
  write: (shown) => CONTROLS.filter((name) => shown.has(name)).join(" ") || "none",
};

interface Scope {
  /** It is handed on only from these views. A reload keeps it in any. */
  views?: readonly ViewName[];
  /** It speaks of the open instance, so opening another resets it. */
  ofInstance?: boolean;
}

interface Row<T> extends Scope {
  attribute: string;
  spelling: Spelling<T>;
  initial: T;
}

const row = <T>(
  attribute: string,
  spelling: Spelling<T>,
  initial: NoInfer<T>,
  scope: Scope = {},
): Row<T> => ({ attribute, spelling, initial, ...scope });

const of = (...views: ViewName[]): Scope => ({ views });
const ofInstanceIn = (...views: ViewName[]): Scope => ({ views, ofInstance: true });

/** An attribute that starts with "ui-" is internal. Any other is public, and kept for ever. */
export const SETTINGS = {
  view: row("view", oneOf(VIEW_NAMES), "solve"),
  algorithm: row("algorithm", oneOf([...ALGORITHM_IDS, "own"]), "exact"),
  /** Whether the reader or the host chose `algorithm`. If not, each view takes what suits it. */
  algorithmChosen: row("ui-chosen", onOff, false),
  /** The reader's own algorithm, a JavaScript module. Only state/own.ts runs it. */
  code: row("code", anyText, ""),
  alpha: row("alpha", share, 0.8),
  /** Seconds for the exact search. Infinity for no limit. */
  timeLimit: row("time-limit", named(seconds.expected, { none: Infinity }, seconds), 60),
  /** The share of the worst outcomes to plan for: 1 for the average, 0 for the worst case. */
  tail: row("tail", share, 1),
  /** How much that tail counts against the average. */
  riskWeight: row("risk-weight", share, 1),
  /** The pins: edges that must, and must not, be taken now. */
  take: row("take", edges, [], { ofInstance: true }),
  avoid: row("avoid", edges, [], { ofInstance: true }),
  /** Whether `take` is a saved plan's whole first stage, so that no other edge is taken now. */
  booked: row("ui-booked", onOff, false, { ofInstance: true }),
  display: row("scenario", display, "overlay"),
  picture: row("picture", oneOf(["auto", "graph", "matrix"]), "auto"),
  /** Of a matrix's rows and columns. "diagonal" puts the first stage there. */
  order: row("order", oneOf(["given", "diagonal"]), "given"),
  /** Whether weights are written on the edges. */
  weights: row("weights", either("show", "hide"), true),
  theme: row("theme", oneOf(["auto", "light", "dark"]), "auto"),
  controls: row("controls", controls, new Set(CONTROLS), of()),
  /** Of a long exact search on this problem and risk. */
  search: row("ui-search", orAuto(searchSpelling), null, ofInstanceIn("solve", "edit", "figure")),
  /** The names of the folds and switches that stand otherwise than at first; see `Store.toggle`. */
  toggled: row("ui-toggled", listOf("a list of names", anyText), []),
  /** The page, from 0, that each pager is on, by its name; see `Store.turn`. */
  pages: row("ui-pages", places, {}, { ofInstance: true }),

  /** Whether Edit's weights are a list or matrices. null follows the picture. */
  sheet: row("ui-sheet", orAuto(oneOf(["list", "matrix"])), null, of("edit")),
  tool: row("ui-tool", oneOf(["select", "draw", "erase"]), "select", of("edit")),
  /** Where Edit's side is too short for all of these, it shows one. */
  part: row("ui-part", oneOf(["weights", "scenarios", "problem"]), "weights", of("edit")),
  /** Narrows Edit's table to the edges at vertices whose names hold this. */
  filter: row("ui-filter", anyText, "", ofInstanceIn("edit")),
  selected: row("ui-selected", orAuto(item), null, ofInstanceIn("edit")),
  /** The stage of Edit's matrix, and a scenario on its page of them. null follows `display`. */
  editedStage: row("ui-stage", orAuto(position), null, ofInstanceIn("edit")),
  editedScenario: row("ui-scenario", orAuto(position), null, ofInstanceIn("edit")),

  /** Where Steps stands, from 0. */
  step: row("step", position, 0, ofInstanceIn("steps")),
  /** Whether Steps asks before it tells. */
  ask: row("ask", onOff, false),
  /** The step that was last asked about, and the reply. Until there is one, it is held back. */
  asked: row("ui-asked", orAuto(position), null, ofInstanceIn("steps")),
  reply: row("ui-reply", orAuto(numeric("a number", Number.isFinite)), null, ofInstanceIn("steps")),
  speed: row("ui-speed", named("a speed", SPEEDS), 1, of("steps")),

  /** The edges taken now in Play. From another view, a lecturer would give them away. */
  picks: row("picks", edges, [], ofInstanceIn("play")),
  /** What Play remarks on: "hint", "reveal NAME", "roll SCENARIO…" or "refuse EDGE". */
  told: row("ui-told", anyText, "", ofInstanceIn("play")),

  chart: row("chart", oneOf(CHARTS), "values", of("analysis")),
  /** The plan that is drawn beside the chart of values. */
  compared: row("ui-compared", oneOf(["foresight", "best", "mean"]), "best", of("analysis")),
  /** The spread of the noise that Analysis samples from, or 0 for the instance's scenarios. */
  noise: row("ui-noise", orAuto(share), null, ofInstanceIn("analysis")),
  /** The scenario whose probability Analysis varies, and the probability that it tries. */
  varied: row("ui-varied", position, 0, ofInstanceIn("analysis")),
  tried: row("ui-tried", orAuto(share), null, ofInstanceIn("analysis")),

  /** The Lab's preset, or options of `twostage experiment`. Empty for the last one that was run. */
  study: row("study", anyText, "", of("lab")),
  /** How the Lab shows its results. null for the way that suits the study. */
  results: row(
    "ui-results",
    orAuto(oneOf(["tables", "distributions", "means", "times"])),
    null,
    of("lab"),
  ),
  /** Whose worst case the Lab searches for. null for the reader's algorithm, or else Apx. */
  hunted: row("ui-hunted", orAuto(oneOf(HUNTED)), null, of("lab")),
  huntedProblem: row("ui-hunted-problem", oneOf(HUNTED_PROBLEMS), "matching", of("lab")),
  huntedScenarios: row("ui-hunted-scenarios", whole(1, MOST_HUNTED_SCENARIOS), 2, of("lab")),
  huntSeed: row("ui-hunt-seed", whole(0, Infinity), 1, of("lab")),
};

export type Settings = { [K in keyof typeof SETTINGS]: (typeof SETTINGS)[K]["initial"] };
export type Theme = Settings["theme"];

/** A change of settings. To give an algorithm is to choose it, unless `algorithmChosen` says not. */
export type Choices = Partial<Settings>;

const ROWS = Object.entries(SETTINGS) as [keyof Settings, Row<unknown>][];
const ROWS_OF_INSTANCE = ROWS.filter(([, { ofInstance }]) => ofInstance);

const initials = (rows: typeof ROWS): Choices =>
  Object.fromEntries(rows.map(([key, { initial }]) => [key, initial]));

export const DEFAULT_SETTINGS = initials(ROWS) as Settings;
/** What opening an instance resets. */
export const INSTANCE_DEFAULTS = initials(ROWS_OF_INSTANCE);
export const SETTING_ATTRIBUTES = ROWS.map(([, { attribute }]) => attribute);
export const INSTANCE_ATTRIBUTES = ROWS_OF_INSTANCE.map(([, { attribute }]) => attribute);

/** The settings in a change that still make sense once another instance is open. */
export const outlastingInstance = (change: Choices): Choices =>
  Object.fromEntries(
    Object.entries(change).filter(([key]) => key in SETTINGS && !(key in INSTANCE_DEFAULTS)),
  );

export const sameSettings = (a: Settings, b: Settings): boolean =>
  ROWS.every(([key]) => a[key] === b[key]);

/**
 * The settings that these attributes stand for. One that is absent or bad gives the default, and
 * each bad one that is public a sentence in `faults`.
 */
export function readSettings(
  attributes: readonly string[],
  textOf: (attribute: string) => string | null | undefined,
): { settings: Choices; faults: string[] } {
  const settings: Record<string, unknown> = {};
  const faults = [];
  for (const [key, { attribute, spelling, initial }] of ROWS) {
    if (!attributes.includes(attribute)) continue;
    const text = textOf(attribute)?.trim();
    const value = text ? spelling.read(text) : undefined;
    if (text && value === undefined && !attribute.startsWith("ui-")) {
      faults.push(`${attribute} is “${text}”, but must be ${spelling.expected}.`);
    }
    settings[key] = value === undefined ? (settings[key] ?? initial) : value;
    if (key === "algorithm") settings.algorithmChosen = value !== undefined;
  }
  return { settings, faults };
}

/** The attributes for the settings that are not the defaults. With a view, for handing that on. */
export function writeSettings(settings: Settings, view?: ViewName): Record<string, string> {
  const attributes: Record<string, string> = {};
  for (const [key, { attribute, spelling, initial, views }] of ROWS) {
    if (view && views && !views.includes(view)) continue;
    const text = spelling.write(settings[key]);
    if (text !== spelling.write(initial)) attributes[attribute] = text;
  }
  // To name an algorithm is to choose it.
  delete attributes["ui-chosen"];
  if (settings.algorithmChosen) attributes.algorithm = settings.algorithm;
  else if (attributes.algorithm) attributes["ui-chosen"] = "off";
  return attributes;
}
