/** What views read off the state. */
import type { Instance, Result } from "#wasm/model";
import { topologyOf } from "../scene/topology.ts";
import type { Drawing } from "../scene/types.ts";
import { faultsOf } from "./faults.ts";
import { samePins, type Pins } from "./pins.ts";
import { sameRisk, type RiskSettings } from "./risk.ts";
import type { State } from "./state.ts";

/** The result to show: the final one, or a stand-in while solving. */
export const shownResult = ({ solution }: State): Result | null =>
  solution.result ?? solution.interim;

/** The instance as the settings ask for it, with no plan. Spread it to add a plan or marks. */
export function blankDrawing(state: State): Drawing {
  const { instance, layout, display, picture, order, weights } = state;
  const scenario = display === "overlay" || display === "panels" ? null : display;
  return { instance, layout, picture, order, weights, scenario };
}

/** The instance with its plan, or with what keeps it from having one, as the solve view draws it. */
export const drawingOf = (state: State): Drawing => ({
  ...blankDrawing(state),
  plan: shownResult(state),
  tidied: true,
  ...faultsOf(state),
});

/** Whether handling the instance, or sending it to a worker, deserves a task of its own. */
export const isLarge = ({ edges, scenarios }: Instance): boolean =>
  edges.length * (scenarios.length + 10) > 30_000;

/** Whether two instances differ at most in names and positions, given edits that share what they keep. */
export function sameProblem(a: Instance, b: Instance): boolean {
  return (
    a === b ||
    (a.edges === b.edges &&
      a.scenarios === b.scenarios &&
      a.problem === b.problem &&
      a.sense === b.sense &&
      topologyOf(a).ids.length === topologyOf(b).ids.length &&
      requirements(a) === requirements(b))
  );
}

/** What the vertices say of being required, of their places and of their penalties. */
const requirements = ({ vertices = [] }: Instance): string =>
  JSON.stringify(
    vertices.flatMap(({ id, required, capacity, penalty }) =>
      [required, capacity, penalty].every((it) => it === undefined)
        ? []
        : { id, required, capacity, penalty },
    ),
  );

/** Whether a plan for one instance can be drawn on the other. */
export function sameGraph(a: Instance, b: Instance): boolean {
  return (
    a.problem === b.problem &&
    a.scenarios.length === b.scenarios.length &&
    a.edges.length === b.edges.length &&
    a.edges.every(({ u, v }, i) => u === b.edges[i]!.u && v === b.edges[i]!.v)
  );
}

export type Goal = Pick<State, "instance"> & RiskSettings & Pins;

/** Whether the same plans are best for both. */
export const sameGoal = (a: Goal, b: Goal): boolean =>
  sameProblem(a.instance, b.instance) && sameRisk(a, b) && samePins(a, b);

/** Whether the solver would be asked the same thing. */
export function sameQuestion(a: State, b: State): boolean {
  return (
    sameGoal(a, b) &&
    a.algorithm === b.algorithm &&
    (a.algorithm !== "own" || (a.code === b.code && a.approved === b.approved)) &&
    (a.algorithm !== "heuristic" || a.alpha === b.alpha) &&
    (a.algorithm !== "exact" || a.timeLimit === b.timeLimit)
  );
}
