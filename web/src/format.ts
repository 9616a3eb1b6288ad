/** Numbers and names as the page shows them. The same in every locale, so that pages can quote them. */
import { PROBLEMS, type Algorithm, type Instance } from "#wasm/model";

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

/** A fraction as a percentage. Only 0 reads "0%" and only 1 reads "100%". */
export function formatPercent(fraction: number, decimals = 1): string {
  const percent = fraction * 100;
  const rounded = Number(percent.toFixed(decimals));
  const step = 10 ** -decimals;
  if (rounded === 0 && percent > 1e-7) return `${formatNumber(percent, 2)}%`;
  if (rounded === 100 && percent < 100 - 1e-7) return `>${(100 - step).toFixed(decimals)}%`;
  if (rounded === 100 && percent > 100 + 1e-7) return `<${(100 + step).toFixed(decimals)}%`;
  return `${rounded}%`;
}

/** A value as a percentage of the optimum. A ratio means nothing across zero. */
export function formatShare(value: number, optimum: number): string {
  if (Math.abs(value - optimum) <= 1e-9 * Math.abs(optimum)) return "100%";
  return optimum && value / optimum >= 0 ? formatPercent(value / optimum) : "–";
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

/** Cuts a long name to `length` characters, with an ellipsis. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${[...text.slice(0, 2 * length)].slice(0, length - 1).join("")}…`;
}

export function scenarioName(instance: Instance, scenario: number): string {
  return instance.scenarios[scenario]?.name || `s${scenario + 1}`;
}

export function problemName({ problem, sense }: Pick<Instance, "problem" | "sense">): string {
  return `${sense === "min" ? "Minimum" : "Maximum"} ${PROBLEMS[problem].noun}`;
}

/** In the order that lists show them. */
export const ALGORITHMS: Record<Algorithm, { name: string; summary: string }> = {
  exact: { name: "Exact", summary: "Searches until the best plan is proven." },
  myopic: { name: "Myopic", summary: "Chooses every edge now, or every edge later." },
  apx: { name: "Apx", summary: "2StageApx: the same edges in every scenario, or wait with all." },
  refined: { name: "Refined", summary: "R-2StageApx: Apx's edges now, and the best ones later." },
  heuristic: {
    name: "Heuristic",
    summary:
      "2StageHeur: as Refined, but it also tries waiting wherever now pays under α times later.",
  },
  "chain-dp": { name: "Chain DP", summary: "A dynamic program, optimal for matching on chains." },
  "tree-dp": { name: "Tree DP", summary: "A dynamic program, optimal for matching on trees." },
};

export const ALGORITHM_IDS = Object.keys(ALGORITHMS) as Algorithm[];
