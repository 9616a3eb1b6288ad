/** How values answer to α, a probability, risk and foresight, for the playground's plots. None of it is public. */

/** The heuristic's value as a step function of α. */
export interface AlphaSweep {
  /** The values of S¹ and S². */
  committed: number;
  waiting: number;
  /** Between `from` and `to`, S³ keeps `kept` first-stage edges and is worth `cautious`, if it exists. */
  pieces: { from: number; to: number; kept: number; cautious: number | null; value: number }[];
  /** If not, time ran out and the pieces leave gaps. */
  complete: boolean;
}

/** A value that is linear in a probability: what it is at 0 and at 1. */
export type Line = [number, number];

/** The optimum as one scenario's probability runs from 0 to 1, the others keeping their ratios. */
export interface ProbabilitySweep {
  /** Between `from` and `to` this first stage is the best. They cover [0, 1] in order. */
  pieces: { from: number; to: number; line: Line; first: number[] }[];
  /** Nowhere is the optimum beyond the line that joins these. */
  bounds: { probability: number; value: number }[];
  waitAndSee: Line;
  /** If not, the pieces are the best found before time ran out. */
  proven: boolean;
}

/** The best plan for someone who knows the scenario from the start. */
export interface ForeseenPlan {
  first: number[];
  second: number[];
  outcome: number;
}

/** A plan that is the best for the weights of the tail between `from` and `to`. */
export interface FrontierPoint {
  from: number;
  to: number;
  expected: number;
  /** The mean of its worst outcomes. */
  tail: number;
  first: number[];
  outcomes: number[];
  /** How much of each scenario's probability is in the tail. */
  inTail: number[];
}

export interface Frontier {
  /** From the best on average to the safest. */
  points: FrontierPoint[];
  /** If not, these are the best found before time ran out. */
  proven: boolean;
}
