/** `apx` beside a JavaScript blossom algorithm that finds the same r + 1 matchings. */
import blossom from "edmonds-blossom-fixed";
import { load } from "../../../dist/index.js";
import { duration, geometricMean, megabytes, ratio, SEEDS, timed } from "../support/measure.mjs";

export const title = "apx on 1,000 vertices, about 10,000 edges and 10 scenarios";

const GRAPH = { family: "general", size: 1000, density: 0.02002, scenarios: 10 };

/** The value of 2StageApx, and the seconds spent inside the package. */
function apxByPackage({ scenarios, edges }) {
  let seconds = 0;
  const heaviest = (weightOf) => {
    const useful = edges
      .map((edge) => [edge.u - 1, edge.v - 1, weightOf(edge)])
      .filter(([, , weight]) => weight > 0);
    const start = performance.now();
    const mates = blossom(useful);
    seconds += (performance.now() - start) / 1000;
    return useful.reduce((sum, [u, v, weight]) => sum + (mates[u] === v ? weight : 0), 0);
  };
  const expected = (of) => scenarios.reduce((sum, it, s) => sum + it.probability * of(s), 0);
  const mean = ({ second }) => expected((s) => second[s]);
  const committed = heaviest((edge) => Math.max(edge.first, mean(edge)));
  const waiting = expected((s) => heaviest(({ second }) => second[s]));
  return { value: Math.max(committed, waiting), seconds };
}

export async function run({ quick }) {
  const rows = [];
  for (const weights of ["real", "integer"]) {
    const solver = await load();
    const small = solver.generate({ ...GRAPH, size: 200, density: 0.1, weights });
    for (let turn = 0; turn < 20; turn++) solver.solve(small, { algorithm: "apx" });
    apxByPackage(small);

    const runs = (quick ? SEEDS.slice(0, 1) : SEEDS).map((seed) => {
      const instance = solver.generate({ ...GRAPH, weights, seed });
      const ours = timed(() => solver.solve(instance, { algorithm: "apx" }));
      const theirs = apxByPackage(instance);
      if (Math.abs(ours.result.value - theirs.value) > 1e-9 * theirs.value) {
        throw new Error(`Seed ${seed}: we get ${ours.result.value}, the package ${theirs.value}.`);
      }
      return { ours: ours.seconds, theirs: theirs.seconds, lead: theirs.seconds / ours.seconds };
    });
    const mean = (field) => geometricMean(runs.map((it) => it[field]));
    rows.push([
      weights,
      duration(mean("ours")),
      duration(mean("theirs")),
      ratio(mean("lead")),
      ratio(Math.min(...runs.map(({ lead }) => lead))),
      megabytes(solver.internal.memory().reserved),
    ]);
  }
  return {
    columns: ["Weights", "twostage", "edmonds-blossom-fixed", "Ratio", "Least ratio", "Our memory"],
    rows,
    notes: [
      `Geometric means of ${SEEDS.length} seeds, on general graphs. Our time is the whole call. ` +
        "The package's is its 11 matchings alone, without the edges of weight 0. The values agree.",
    ],
  };
}
