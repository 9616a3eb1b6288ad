/** The one value from which a playground's every view is derived. It is never changed in place. */
import type { Algorithm, Instance, Progress, Result } from "#wasm/model";
import { arrange, type Layout } from "../scene/layout/index.ts";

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

/** All scenarios overlaid, a small panel for each, or one by its index. */
export type Display = "overlay" | "panels" | number;

/** What a person or a host page chooses. */
export interface Settings {
  view: ViewName;
  algorithm: Algorithm;
  alpha: number;
  /** Seconds for the exact search. Infinity for no limit. */
  timeLimit: number;
  display: Display;
  /** Whether weights are written on the edges. */
  weights: boolean;
  /** Where the steps view stands, from 0. */
  step: number;
  theme: Theme;
  controls: ReadonlySet<Control>;
}

/** What undo brings back. */
export interface Work {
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
}

export interface Notice {
  kind: "error" | "warning" | "info";
  text: string;
  /** Listed under the text. */
  details?: readonly string[];
  action?: { label: string; run: () => void };
}

export interface State extends Settings, Work {
  solution: Solution;
  /** What is being opened, such as "Opening roads.csv". */
  busy: string | null;
  notices: readonly Notice[];
  past: readonly Work[];
  future: readonly Work[];
}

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
};

export const DEFAULT_SETTINGS: Settings = {
  view: "solve",
  algorithm: "exact",
  alpha: 0.8,
  timeLimit: 60,
  display: "overlay",
  weights: true,
  step: 0,
  theme: "auto",
  controls: new Set(CONTROLS),
};

export const initialState = (): State => ({
  ...DEFAULT_SETTINGS,
  instance: BLANK,
  layout: arrange(BLANK),
  example: null,
  solution: UNSOLVED,
  busy: null,
  notices: [],
  past: [],
  future: [],
});
