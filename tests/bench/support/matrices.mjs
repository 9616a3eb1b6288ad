/** Square cost matrices, from those that an assignment algorithm finds easiest to the hardest. */
import { list, randomOf } from "./random.mjs";

/** Each takes the size and the random numbers, and gives a cell's cost by its row and column. */
export const MATRICES = {
  "Uniform, 1 to 1,000": (_size, random) => () => random.whole(1, 1000),
  Euclidean(size, random) {
    const [from, to] = list(2, () => list(size, () => [random.real(), random.real()]));
    return (row, column) => Math.hypot(from[row][0] - to[column][0], from[row][1] - to[column][1]);
  },
  "Rate × length"(size, random) {
    const [rates, lengths] = list(2, () => list(size, () => 1 + 99 * random.real()));
    return (row, column) => rates[row] * lengths[column];
  },
  "i × j": () => (row, column) => (row + 1) * (column + 1),
};

/**
 * An assignment with a matrix of this kind for each scenario. Now an edge costs `markup` times its
 * mean, so above 1 the best plan waits.
 */
export function assignmentOf(kind, { size, scenarios = 1, markup = 2 }, seed) {
  const random = randomOf(seed);
  const stages = list(scenarios, () => MATRICES[kind](size, random));
  const [rows, columns] = ["r", "c"].map((side) => list(size, (at) => `${side}${at}`));
  const edges = list(size * size, (at) => {
    const [row, column] = [Math.floor(at / size), at % size];
    const second = stages.map((cost) => cost(row, column));
    const first = (markup * second.reduce((a, b) => a + b)) / scenarios;
    return { u: rows[row], v: columns[column], first, second };
  });
  return {
    format: "twostage/1",
    problem: "full-matching",
    sense: "min",
    scenarios: list(scenarios, (s) => ({ name: `s${s + 1}`, probability: 1 / scenarios })),
    edges,
  };
}
