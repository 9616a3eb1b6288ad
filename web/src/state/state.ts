/** The one value from which a playground's every view is derived. It is never changed in place. */
import type { Algorithm, Instance, Obstacle, Progress, Result } from "#wasm/model";
import { arrange, type Layout } from "../scene/layout/index.ts";
import type { Picture } from "../scene/types.ts";

export const VIEW_NAMES = ["solve", "edit", "steps", "play", "analysis", "lab", "figure"] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

export type Theme = "auto" | "light" | "dark";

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

/** What Steps opens on for a reader who has chosen no algorithm. */
export const FIRST_STEPS_ALGORITHM: Algorithm = "myopic";

/** What a person or a host page chooses. */
export interface Settings {
  view: ViewName;
  algorithm: Algorithm;
  alpha: number;
  /** Seconds for the exact search. Infinity for no limit. */
  timeLimit: number;
  /** The share of the worst outcomes to plan for: 1 for the average, 0 for the worst case. */
  tail: number;
  /** How much that tail counts against the average, from 0 to 1. */
  riskWeight: number;
  display: Display;
  picture: Picture;
  /** Of a matrix's rows and columns. "diagonal" puts the first stage there. */
  order: "given" | "diagonal";
  /** Whether weights are written on the edges. */
  weights: boolean;
  /** Where the steps view stands, from 0. */
  step: number;
  /** Whether the steps view asks before it tells. */
  ask: boolean;
  /** The edges that the reader has taken now in Play. A link may hold some that do not fit. */
  picks: readonly number[];
  theme: Theme;
  controls: ReadonlySet<Control>;
}

/** What undo brings back. */
export interface Work extends Pick<Settings, "picks"> {
  /** It may be half built: `solution.error` then says what is missing. */
  instance: Instance;
  layout: Layout;
  /** The gallery's example that the instance is, until it is edited. */
  example: { id: string; parameter?: number } | null;
}

export interface Solution {
  /** "stopped" is by the Stop button. "refused" is bad input, "failed" a solver that died. */
  status: "solving" | "solved" | "stopped" | "refused" | "failed";
  /** The final answer for this very instance and algorithm, or null. */
  result: Result | null;
  /** While solving, something to draw: the best plan so far, or that from before a small edit. */
  interim: Result | null;
  /** The exact search's course, oldest first. */
  progress: readonly Omit<Progress, "first">[];
  seconds: number | null;
  error: { code: string; message: string } | null;
  /** Where the error is that there is no plan, the vertices that show why. */
  obstacle: Obstacle | null;
}

export interface Notice {
  kind: "error" | "warning" | "info";
  text: string;
  /** Listed under the text. */
  details?: readonly string[];
  action?: { label: string; run: () => void };
}

export interface State extends Settings, Work {
  /** Whether the reader or the host chose `algorithm`. If not, each view takes what suits it. */
  algorithmChosen: boolean;
  solution: Solution;
  /** What is being opened, such as "Opening roads.csv". */
  busy: string | null;
  notices: readonly Notice[];
  past: readonly Work[];
  future: readonly Work[];
}

/** A change of settings. To give an algorithm is to choose it, unless `algorithmChosen` says not. */
export type Choices = Partial<Settings & Pick<State, "algorithmChosen">>;

/** The instance until the first is opened. It is never solved, and undo never returns to it. */
export const BLANK: Instance = {
  format: "twostage/1",
  problem: "matching",
  scenarios: [{ name: "s1", probability: 1 }],
  edges: [],
};

export const UNSOLVED: Solution = {
  status: "solving",
  result: null,
  interim: null,
  progress: [],
  seconds: null,
  error: null,
  obstacle: null,
};

export const DEFAULT_SETTINGS: Settings = {
  view: "solve",
  algorithm: "exact",
  alpha: 0.8,
  timeLimit: 60,
  tail: 1,
  riskWeight: 1,
  display: "overlay",
  picture: "auto",
  order: "given",
  weights: true,
  step: 0,
  ask: false,
  picks: [],
  theme: "auto",
  controls: new Set(CONTROLS),
};

export const initialState = (): State => ({
  ...DEFAULT_SETTINGS,
  instance: BLANK,
  layout: arrange(BLANK),
  example: null,
  algorithmChosen: false,
  solution: UNSOLVED,
  busy: null,
  notices: [],
  past: [],
  future: [],
});
