/** How values answer to α and to a probability, for the playground's plots. None of it is public. */

/** The heuristic's value as a step function of α. */
export interface AlphaSweep {
  /** The values of S¹ and S². */
  committed: number;
  waiting: number;
  /** Between `from` and `to`, S³ keeps `kept` first-stage edges and is worth `cautious`. */
  pieces: { from: number; to: number; kept: number; cautious: number; value: number }[];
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
