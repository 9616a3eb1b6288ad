import { race } from "../support/race.mjs";
import { mixedScales, sparsePenalties, sparseTies } from "../support/strained.mjs";

export const title = "Ties, with probabilities of full precision or weights on two scales";

const families = [
  ["Sparse, 160 a side, costs 0 to 3", sparseTies({ size: 160, scenarios: 3 })],
  ["Sparse, 160 a side, half at 10⁹", sparsePenalties({ size: 160, scenarios: 3, penalty: 1e9 })],
  [
    "12 vertices, scales 1 and 10⁴, tail 0.05",
    mixedScales({ size: 12, scenarios: 5, penalty: 1e4 }),
    { risk: { tail: 0.05 } },
  ],
  [
    "13 vertices, scales 1 and 10⁶, half on tail 0.4",
    mixedScales({ size: 13, scenarios: 6, uneven: true, penalty: 1e6 }),
    { risk: { tail: 0.4, weight: 0.5 } },
  ],
];

export const run = (settings) => race(families, { ...settings, timeLimit: 10 });
