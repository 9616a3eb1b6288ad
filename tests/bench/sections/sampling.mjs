/** How often the intervals of `assess` cover a known truth, and its memory as the batches grow. */
import { load } from "../../../dist/index.js";
import { megabytes, ratio } from "../support/measure.mjs";

export const title = "Sampling";

/** An instance's own scenarios are the population, so its true value and optimum are known. */
const POPULATIONS = [
  ["Assignment, 4 a side", { family: "assignment", size: 4 }],
  ["Minimum tree, 3 × 3", { family: "grid", size: 3, sense: "min" }],
];

function coverage(solver, instance, scenarios, seeds) {
  const { first, value: truth } = solver.solve(instance, { algorithm: "refined" });
  const trueGap = Math.abs(solver.solve(instance).value - truth);
  const found = Array.from({ length: seeds }, (_, seed) =>
    solver.assess(instance, first, { scenarios, batches: 10, seed }),
  );
  const mean = (of) => found.reduce((sum, it) => sum + Number(of(it)), 0) / seeds;
  const share = (holds) => `${(100 * mean(holds)).toFixed(1)}%`;
  return [
    share(({ value }) => value.low <= truth && truth <= value.high),
    share(({ gap }) => trueGap <= gap.high),
    mean(({ value }) => value.high - value.low).toFixed(2),
    `${mean(({ gap }) => gap.high).toFixed(2)} (${trueGap.toFixed(2)})`,
  ];
}

async function peakMemory(batches) {
  const solver = await load();
  const instance = solver.generate({ family: "assignment", size: 40, scenarios: 1 });
  let peak = 0;
  const onProgress = () => {
    peak = Math.max(peak, solver.internal.memory().used);
  };
  solver.assess(instance, [], { scenarios: 5, batches, model: {}, onProgress });
  return peak;
}

export async function run({ solver, quick }) {
  const seeds = quick ? 10 : 400;
  const rows = POPULATIONS.flatMap(([name, options]) => {
    const instance = solver.generate({ ...options, scenarios: 50 });
    return [5, 20].map((size) => [name, size, ...coverage(solver, instance, size, seeds)]);
  });
  const batches = quick ? 2 : 30;
  const [few, many] = [await peakMemory(batches), await peakMemory(10 * batches)];
  return {
    columns: [
      "Population of 50 scenarios",
      "Scenarios a batch",
      "Value covered",
      "Gap covered",
      "Width for the value",
      "Bound on the gap (truth)",
    ],
    rows,
    notes: [
      `Each row assesses the first stage of \`refined\` with 10 batches, on ${seeds} seeds.`,
      `Memory in use peaks at ${megabytes(few)} with ${batches} batches, and at ` +
        `${ratio(many / few)} that with ${10 * batches}.`,
    ],
  };
}
