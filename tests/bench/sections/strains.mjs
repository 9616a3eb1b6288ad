import { reach } from "../support/reach.mjs";
import { fewAllowed, shortStaffed } from "../support/strained.mjs";

export const title = "Matchings at the edge: many scenarios, large risks, and penalties in doubt";

const costs = (scenarios) => [
  `Costs of 1 to 1,000, 20×20, ${scenarios} scenarios`,
  { family: "costs", size: 20, scenarios, maxWeight: 1000 },
];
const market = (size) => [
  `Market, ${size} a side, 10 scenarios, tail 0.2`,
  { family: "market", size, scenarios: 10 },
  { risk: { tail: 0.2 } },
];

const families = [
  costs(500),
  costs(2000),
  market(50),
  market(200),
  market(1000),
  [
    "Few allowed, 40×40, 5 scenarios, penalty 10⁶",
    fewAllowed({ rows: 40, scenarios: 5, allowed: 3, penalty: 1e6 }),
  ],
  [
    "15 jobs, 12 places, 8 scenarios, penalty 10⁶, tail 0.3",
    shortStaffed({ jobs: 15, technicians: 4, places: 3, scenarios: 8, penalty: 1e6 }),
    { risk: { tail: 0.3 } },
  ],
];

export const run = (settings) => reach(families, { ...settings, timeLimit: 5 });
