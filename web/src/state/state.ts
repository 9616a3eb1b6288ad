/** The one value from which a playground's every view is derived. It is never changed in place. */
import type { Algorithm, Instance, Obstacle, Progress, Result } from "#wasm/model";
import { arrange, type Layout } from "../scene/layout/index.ts";
import { DEFAULT_SETTINGS, type Settings } from "./settings.ts";

export type { Choices, Control, Display, Settings, Theme, ViewName } from "./settings.ts";
export { CONTROLS, DEFAULT_SETTINGS, TOOLBAR, VIEW_NAMES } from "./settings.ts";

/** What Steps opens on for a reader who has chosen no algorithm. */
export const FIRST_STEPS_ALGORITHM: Algorithm = "myopic";

/** What undo brings back. */
export interface Work extends Pick<Settings, "picks" | "take" | "avoid" | "booked"> {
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
  solution: Solution;
  /** The code on which the reader last pressed Run. It is no setting, so no link can give it. */
  approved: string | null;
  /** What that code has written to its console. */
  output: readonly string[];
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
  obstacle: null,
};

export const initialState = (): State => ({
  ...DEFAULT_SETTINGS,
  instance: BLANK,
  layout: arrange(BLANK),
  example: null,
  solution: UNSOLVED,
  approved: null,
  output: [],
  busy: null,
  notices: [],
  past: [],
  future: [],
});
