/** Minimum spanning trees that `generate` does not make, as sources for `race` and `reach`. */
import { list, randomOf } from "./random.mjs";

const treeOf = (probabilities, edges) => ({
  format: "twostage/1",
  problem: "spanning-tree",
  sense: "min",
  scenarios: probabilities.map((probability, s) => ({ name: `s${s + 1}`, probability })),
  edges: edges.map(({ u, v, first, second }) => ({ u: String(u), v: String(v), first, second })),
});

/** `diagonal` says whether the next cell gets one. */
function gridEdges(size, diagonal = () => false) {
  return list(size * size, (u) => {
    const [right, down] = [u % size < size - 1, u + size < size * size];
    const ends = [right && u + 1, down && u + size, right && down && diagonal() && u + size + 1];
    return ends.filter(Boolean).map((v) => ({ u, v }));
  }).flat();
}

/**
 * A grid whose edges cost 1 now, and in each of two scenarios 0 with the chance `free`, or else 10.
 * `noise` adds up to that much to each cost, and makes the probabilities uneven.
 */
export const twoScenarioGrid =
  (size, { noise = 0, free = 0.4 } = {}) =>
  (_solver, seed) => {
    const random = randomOf(seed);
    const near = (cost) => cost + noise * random.real();
    const share = noise > 0 ? 0.3 + 0.4 * random.real() : 0.5;
    const edges = gridEdges(size).map((ends) => ({
      ...ends,
      first: near(1),
      second: list(2, () => near(random.chance(free) ? 0 : 10)),
    }));
    return treeOf([share, 1 - share], edges);
  };

/**
 * Roads between the towns of a shaken grid, which cost their length now. Later they cost 0.8 times
 * that, but 2.5 times in the round district that the scenario floods.
 */
export const floodedRoads = (size, scenarios) => (_solver, seed) => {
  const random = randomOf(seed);
  const shaken = (at) => at + 0.8 * (random.real() - 0.5);
  const towns = list(size * size, (at) => [shaken(at % size), shaken(Math.floor(at / size))]);
  const floods = list(scenarios, () => list(2, () => (size - 1) * random.real()));
  const distance = ([x, y], [a, b]) => Math.hypot(x - a, y - b);
  const cents = (length) => Math.round(10_000 * length) / 100;
  const edges = gridEdges(size, () => random.chance(0.3)).map(({ u, v }) => {
    const length = distance(towns[u], towns[v]);
    const middle = list(2, (axis) => (towns[u][axis] + towns[v][axis]) / 2);
    const factors = floods.map((centre) => (distance(middle, centre) < size / 4 ? 2.5 : 0.8));
    return { u, v, first: cents(length), second: factors.map((it) => cents(it * length)) };
  });
  return treeOf(
    list(scenarios, () => 1 / scenarios),
    edges,
  );
};
