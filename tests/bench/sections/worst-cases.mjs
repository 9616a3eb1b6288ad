/** What `worstCase` reaches with its defaults, over ten seeds. */
import { duration, stopwatch } from "../support/measure.mjs";

export const title = "Worst cases";

const SEARCHES = [
  ["myopic", 2],
  ["apx", 2],
  ["heuristic", 2],
  ["apx", 3],
];

export async function run({ solver, quick }) {
  const rows = ["matching", "spanning-tree"].flatMap((problem) =>
    SEARCHES.map(([algorithm, scenarios]) => {
      const runs = Array.from({ length: quick ? 1 : 10 }, (_, at) => {
        const elapsed = stopwatch();
        const { instance, ratio } = solver.worstCase({
          algorithm,
          problem,
          scenarios,
          seed: at + 1,
        });
        const weights = instance.edges.flatMap(({ first, second }) => [first, ...second]);
        return {
          ratio,
          edges: instance.edges.length,
          weight: Math.max(...weights),
          seconds: elapsed(),
        };
      });
      const most = (field) => Math.max(...runs.map((it) => it[field]));
      const guarantee = algorithm === "myopic" ? 0.5 : scenarios / (2 * scenarios - 1);
      return [
        problem,
        algorithm,
        scenarios,
        guarantee.toFixed(3),
        most("ratio").toFixed(3),
        most("edges"),
        most("weight"),
        duration(most("seconds")),
      ];
    }),
  );
  return {
    columns: ["Problem", "Algorithm", "r", "Guarantee", "Ratio", "Edges", "Top weight", "Time"],
    rows,
    notes: ["The last four columns each give the greatest over the seeds."],
  };
}
