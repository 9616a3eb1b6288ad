import { race } from "../support/race.mjs";
import { technicians } from "../support/technicians.mjs";

export const title = "Capacities and penalties, with jobs that may not turn up";

const row = (workers, places, jobs, scenarios) => [
  `${workers} workers of ${places} places, ${jobs} jobs, ${scenarios} scenarios`,
  (_, seed) => technicians({ workers, places, jobs, scenarios, seed }),
];

const families = [
  row(8, 3, 30, 10),
  row(5, 20, 120, 10),
  row(25, 2, 60, 20),
  row(15, 6, 100, 20),
  row(50, 4, 300, 10),
  row(20, 12, 300, 20),
  row(50, 20, 300, 20),
];

export const run = (settings) => race(families, { ...settings, timeLimit: 30 });
