import { race } from "../support/race.mjs";
import * as kinds from "../support/strained.mjs";

export const title = "Unavoidable penalties among costs from 1 to 100";

const SHAPES = [
  ["One job, 12×12, 5 scenarios", kinds.forcedJob, { rows: 12, scenarios: 5 }],
  ["One job, 40×50, 5", kinds.forcedJob, { rows: 40, columns: 50, scenarios: 5, uneven: true }],
  ["Absent workers, 20×30, 10", kinds.absentWorkers, { rows: 20, columns: 30, scenarios: 10 }],
  ["Few allowed, 20×20, 5", kinds.fewAllowed, { rows: 20, scenarios: 5, allowed: 3 }],
  [
    "30 jobs, 24 places, 8",
    kinds.shortStaffed,
    { jobs: 30, technicians: 6, places: 4, scenarios: 8 },
  ],
];

/** A penalty of 200 is on the scale of the other costs, and is the yardstick. */
const PENALTIES = { 200: 200, "10³": 1e3, "10⁶": 1e6, "10⁹": 1e9 };

const families = SHAPES.flatMap(([name, kind, sizes]) =>
  Object.entries(PENALTIES).map(([label, penalty]) => [
    `${name}, penalty ${label}`,
    kind({ ...sizes, penalty }),
  ]),
);

export const run = (settings) => race(families, { ...settings, timeLimit: 5 });
