/** Numbers and names as the page shows them. The same in every locale, so that pages can quote them. */
import { PROBLEMS, type Algorithm, type Instance, type Sense } from "#wasm/model";

/** The page's one rule: six significant digits. Only a picture's labels ask for fewer. */
const DIGITS = 6;
/** As far as a sum of many weights is free of rounding error. */
const FULL_DIGITS = 12;

/** With separators for thousands and no trailing zeros. Whole parts are never rounded away. */
export function formatNumber(value: number | null, digits = DIGITS): string {
  if (value === null || Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "-∞";
  if (value === 0) return "0";
  const size = Math.abs(value);
  if (size < 1e-4 || size >= 10 ** (digits + 6)) {
    return Number(value.toPrecision(digits)).toExponential().replace("e+", "e");
  }
  const rounded = size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return String(rounded).replace(/\d{4,}/, (run, at: number, text: string) =>
    text[at - 1] === "." ? run : run.replace(/\B(?=(\d{3})+$)/g, ","),
  );
}

/** The value behind a rounded one, for whoever asks. */
export const formatFull = (value: number | null): string => formatNumber(value, FULL_DIGITS);

/** Three digits and a letter, such as 123k or 1.2M, where a picture has no room for more. */
export function formatShort(value: number): string {
  const rounded = Number(value.toPrecision(3));
  const thousands = Math.floor(Math.log10(Math.abs(rounded)) / 3);
  const letter = "kMGT"[thousands - 1];
  return letter ? formatNumber(rounded / 1000 ** thousands, 3) + letter : formatNumber(value, 3);
}

/** A fraction as a percentage. Only 0 reads "0%" and only 1 reads "100%". */
export function formatPercent(fraction: number, decimals = 1): string {
  const percent = fraction * 100;
  const rounded = Number(percent.toFixed(decimals));
  const step = 10 ** -decimals;
  if (rounded === 0 && percent > 1e-7) return `${formatNumber(percent, 2)}%`;
  if (rounded === 100 && percent < 100 - 1e-7) return `>${(100 - step).toFixed(decimals)}%`;
  if (rounded === 100 && percent > 100 + 1e-7) return `<${(100 + step).toFixed(decimals)}%`;
  return `${formatNumber(rounded)}%`;
}

/** A value as a percentage of the optimum. A ratio means nothing across zero. */
export function formatShare(value: number, optimum: number): string {
  if (Math.abs(value - optimum) <= 1e-9 * Math.abs(optimum)) return "100%";
  return optimum && value / optimum >= 0 ? formatPercent(value / optimum) : "–";
}

/** Whether a share of the optimum reads rightly, with less than 100% for a worse plan. */
export const sharesSuit = (optimum: number, sense?: Sense): boolean =>
  sense !== "min" && !(optimum < 0);

/** How far a value lies above or below the optimum, such as "+12.3%" for a dearer plan. */
export function formatExcess(value: number, optimum: number): string {
  if (formatShare(value, optimum) === "100%") return "0%";
  const excess = (value - optimum) / Math.abs(optimum);
  if (!Number.isFinite(excess)) return "–";
  return `${excess > 0 ? "+" : "-"}${formatPercent(Math.abs(excess))}`;
}

export function formatSeconds(seconds: number): string {
  if (seconds < 1e-4) return "<0.1 ms";
  if (seconds < 0.01) return `${(seconds * 1000).toFixed(1)} ms`;
  if (seconds < 0.9995) return `${Math.round(seconds * 1000)} ms`;
  return `${seconds.toFixed(1)} s`;
}

/** "1 edge", "10,000 edges". */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

/**
 * Cuts a long name to `length` characters, with an ellipsis. No two of the names `among` which it
 * stands are cut to the same text. Without them, it keeps both of its ends.
 */
export function shorten(text: string, length: number, among?: readonly string[]): string {
  if (text.length <= length) return text;
  return (among && cutsOf(among, length).get(text)) ?? keepEnds([...text], length);
}

/** The start of a name, and then `rest`. */
const startAnd = (name: string[], length: number, rest: string[] = []) =>
  [...name.slice(0, Math.max(0, length - 1 - rest.length)), "…", ...rest].join("");

const keepEnds = (name: string[], length: number) =>
  name.length <= length
    ? name.join("")
    : startAnd(name, length, name.slice(name.length - Math.floor(length / 2)));

const knownCuts = new WeakMap<readonly string[], Map<string, string>[]>();

/** Names that start alike keep the part where they differ, or both ends, or else get a number. */
function cutsOf(names: readonly string[], length: number): Map<string, string> {
  if (!knownCuts.has(names)) knownCuts.set(names, []);
  const known = knownCuts.get(names)!;
  if (known[length]) return known[length];

  const taken = new Set<string>();
  const alike = new Map<string, string[][]>();
  for (const text of new Set(names)) {
    const name = [...text];
    const start = startAnd(name, length);
    if (name.length <= length) taken.add(text);
    else if (!alike.get(start)?.push(name)) alike.set(start, [name]);
  }
  const cuts = (known[length] = new Map<string, string>());
  for (const group of alike.values()) {
    const model = group[0]!;
    const differs = model.findIndex((it, at) => group.some((name) => name[at] !== it));
    const room = Math.max(1, Math.floor((2 * length) / 3) - 1);
    const word = model.lastIndexOf(" ", differs) + 1;
    const from = differs - word < room - 2 ? word : differs;
    const part = (name: string[]) =>
      name.length - from > room ? [...name.slice(from, from + room - 1), "…"] : name.slice(from);
    const ways: ((name: string[]) => string)[] = [
      (name) => startAnd(name, length),
      (name) => startAnd(name, length, part(name)),
      (name) => keepEnds(name, length),
    ];
    const apart = (texts: string[]) =>
      new Set(texts.filter((text) => !taken.has(text))).size === group.length;
    const texts = ways.map((way) => group.map(way)).find(apart);
    group.forEach((name, i) => {
      const text = texts?.[i] ?? startAnd(name, length, [...`#${cuts.size + 1}`]);
      cuts.set(name.join(""), text);
      taken.add(text);
    });
  }
  return cuts;
}

const scenarioNames = new WeakMap<Instance["scenarios"], string[]>();

/** With a `length`, it is cut as `shorten` does. */
export function scenarioName({ scenarios }: Instance, scenario: number, length = Infinity): string {
  const whole = (s: number) => scenarios[s]?.name || `s${s + 1}`;
  if (whole(scenario).length <= length) return whole(scenario);
  if (!scenarioNames.has(scenarios)) scenarioNames.set(scenarios, [...scenarios.keys()].map(whole));
  return shorten(whole(scenario), length, scenarioNames.get(scenarios));
}

export function problemName({ problem, sense }: Pick<Instance, "problem" | "sense">): string {
  return `${sense === "min" ? "Minimum" : "Maximum"} ${PROBLEMS[problem].noun}`;
}

/** In the order that lists show them. */
/** One of ours, or the reader's own. */
export type AlgorithmId = Algorithm | "own";

export const ALGORITHMS: Record<AlgorithmId, { name: string; summary: string }> = {
  exact: {
    name: "Exact",
    summary: "Searches until it proves its plan the best.",
  },
  myopic: {
    name: "Myopic",
    summary: "Takes everything now or waits with everything, whichever is better.",
  },
  apx: {
    name: "Apx",
    summary:
      "Picks one set of edges for all scenarios, and takes each now or later, whichever is " +
      "better on average. If waiting with everything beats that, it waits.",
  },
  refined: {
    name: "Refined",
    summary: "Takes now what Apx would, but chooses the rest afresh in each scenario.",
  },
  heuristic: {
    name: "Heuristic",
    summary:
      "Starts from Refined's plan, and tries leaving free the vertices that would do well by " +
      "waiting. The higher α is, the more of them wait.",
  },
  "chain-dp": {
    name: "Chain DP",
    summary:
      "Finds the best matching on a path by dynamic programming: it solves longer and longer " +
      "pieces of the path, each from the shorter ones.",
  },
  "tree-dp": {
    name: "Tree DP",
    summary:
      "Finds the best matching on a graph without cycles by dynamic programming: it solves " +
      "small branches first, and builds on them.",
  },
  own: {
    name: "Yours",
    summary: "The algorithm that you write in the Lab.",
  },
};

/** What a sandboxed solver, and a study's rows, call the reader's algorithm. */
export const OWN = ALGORITHMS.own.name as Algorithm;

/** Within a sentence. */
export const algorithmPhrase = (id: AlgorithmId): string =>
  id === "own" ? "your algorithm" : ALGORITHMS[id].name;

/** Ours. */
export const ALGORITHM_IDS = Object.keys(ALGORITHMS).filter((id) => id !== "own") as Algorithm[];
