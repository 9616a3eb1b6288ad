/** `#wasm/solver`: the API over a compiled engine, for the program that a worker runs. */
export { faultOf, lineIn } from "../algorithms/fault.ts";
export { TwoStageError } from "../error.ts";
export { createSolver, type Solver } from "../solver.ts";
