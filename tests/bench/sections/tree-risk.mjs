import { floodedRoads } from "../support/networks.mjs";
import { reach } from "../support/reach.mjs";

export const title = "Larger trees under a risk";

const risk = (tail) => ({ risk: { tail } });

const families = [
  ...[6, 8, 10].map((size) => [
    `Flooded roads, ${size}×${size}, tail 0.2`,
    floodedRoads(size, 20),
    risk(0.2),
  ]),
  ["Flooded roads, 10×10, tail 0.5", floodedRoads(10, 20), risk(0.5)],
  ["10×10 grid, tail 0.2", { family: "grid", size: 10, scenarios: 20 }, risk(0.2)],
  ["Streets, 20×20, tail 0.2", { family: "streets", size: 20, scenarios: 20 }, risk(0.2)],
];

export const run = (settings) => reach(families, { ...settings, timeLimit: 5 });
