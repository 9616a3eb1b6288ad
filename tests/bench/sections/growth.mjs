/** Time and memory of the approximations and the dynamic programs as an instance grows tenfold. */
import { load } from "../../../dist/index.js";
import { duration, megabytes, ratio, timed } from "../support/measure.mjs";

export const title = "Ten times the size";

const count = (number) => number.toLocaleString("en");
const generated = (optionsFor) => (solver, size) => solver.generate(optionsFor(size));

const general = (size, scenarios = 10) => ({
  family: "general",
  size,
  density: 20 / (size - 1),
  scenarios,
});
const grid = (size, problem) => ({
  family: "grid",
  rows: size / 100,
  columns: 100,
  scenarios: 10,
  problem,
});

/** Weights on which `chain-dp` can drop no stretch, since each link pays more than the last. */
function risingChain(solver, size) {
  const chain = solver.generate({ family: "chain", size, scenarios: 10 });
  chain.edges.forEach((edge, link) => {
    edge.first = link;
    edge.second = edge.second.map(() => link);
  });
  return chain;
}

/** Each: the algorithm, what grows, its two sizes, the instance, and any stated bound on the time. */
const STUDIES = [
  ...["myopic", "apx", "refined", "heuristic"].map((algorithm) => [
    algorithm,
    "Vertices of a general graph, degree 20",
    [1000, 10_000],
    generated(general),
    "r n m log n",
  ]),
  [
    "heuristic",
    "Scenarios on 1,000 such vertices",
    [10, 100],
    generated((scenarios) => general(1000, scenarios)),
    "r n m log n",
  ],
  [
    "heuristic",
    "Vertices of a grid, matching",
    [10_000, 100_000],
    generated((size) => grid(size, "matching")),
    "r n m log n",
  ],
  [
    "heuristic",
    "Vertices of a grid, spanning tree",
    [10_000, 100_000],
    generated((size) => grid(size, "spanning-tree")),
    "r m log m",
  ],
  ...[2, 10].map((scenarios) => [
    "exact",
    `A side of a sparse market, ${scenarios} scenarios`,
    [500, 5000],
    generated((size) => ({ family: "market", size, scenarios })),
  ]),
  [
    "chain-dp",
    "Vertices, random weights",
    [10_000, 100_000],
    generated((size) => ({ family: "chain", size, scenarios: 10 })),
    "r n²",
  ],
  ["chain-dp", "Vertices, rising weights", [1000, 10_000], risingChain, "r n²"],
  [
    "chain-dp",
    "Scenarios on 1,000 vertices",
    [100, 1000],
    generated((scenarios) => ({ family: "chain", size: 1000, scenarios })),
    "r n²",
  ],
  [
    "tree-dp",
    "Vertices, 6 scenarios",
    [10_000, 100_000],
    generated((size) => ({ family: "tree", size, scenarios: 6 })),
    "n 3^r",
  ],
  [
    "tree-dp",
    "Scenarios on 1,000 vertices",
    [10, 12],
    generated((scenarios) => ({ family: "tree", size: 1000, scenarios })),
    "n 3^r",
  ],
];

async function measure(algorithm, instance) {
  // A solver's memory never shrinks, so a fresh one shows this instance's peak.
  const solver = await load();
  solver.solve(instance, { algorithm });
  const { seconds } = timed(() => solver.solve(instance, { algorithm }), 1);
  return { seconds, bytes: solver.internal.memory().reserved };
}

export async function run({ solver, quick }) {
  const rows = [];
  for (const [algorithm, grows, sizes, make, bound] of quick ? STUDIES.slice(-3) : STUDIES) {
    const small = await measure(algorithm, make(solver, sizes[0]));
    const large = await measure(algorithm, make(solver, sizes[1]));
    rows.push([
      `\`${algorithm}\``,
      `${grows}: ${sizes.map(count).join(" → ")}`,
      `${duration(small.seconds)} → ${duration(large.seconds)}`,
      ratio(large.seconds / small.seconds),
      bound ? `O(${bound})` : "Exponential",
      `${megabytes(small.bytes)} → ${megabytes(large.bytes)}`,
    ]);
    console.error(rows.at(-1).join("  "));
  }
  return {
    columns: ["Algorithm", "What grows", "Time", "Growth", "Worst case", "Memory"],
    rows,
    notes: [
      "There are 10 scenarios unless the row says otherwise. Two more scenarios are nine times " +
        "the work for `tree-dp`. Memory is the engine's peak, which starts at 16 MB; it leaves " +
        "out the caller's own copy of the instance.",
    ],
  };
}
