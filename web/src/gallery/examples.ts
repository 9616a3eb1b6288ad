import type { Edge, Instance } from "../../../wasm/src/types.ts";
import type { SolverClient } from "../solver/client.ts";

export interface Example {
  id: string;
  title: string;
  build(solver: SolverClient, parameter?: number): Instance | Promise<Instance>;
}

const edges = (...rows: [string, string, number, ...number[]][]): Edge[] =>
  rows.map(([u, v, first, ...second]) => ({ u, v, first, second }));

const column = (x: number, top: number, gap: number, ...ids: string[]) =>
  ids.map((id, i) => ({ id, x, y: top + i * gap }));

const festival: Instance = {
  format: "twostage/1",
  name: "Staffing a festival",
  description: "Crews A and B are best booked now. C and D earn more if they wait for the weather.",
  problem: "matching",
  scenarios: [
    { name: "Sun", probability: 0.6 },
    { name: "Rain", probability: 0.4 },
  ],
  vertices: [
    ...column(0, 0, 140, "Crew A", "Crew B", "Crew C", "Crew D"),
    ...column(640, 0, 92, "Gate", "Stage", "Ice cream", "Cloakroom", "Terrace", "Cinema"),
  ],
  edges: edges(
    ["Crew A", "Gate", 8, 5, 5],
    ["Crew A", "Stage", 6, 4, 4],
    ["Crew B", "Stage", 7, 5, 4],
    ["Crew B", "Ice cream", 4, 6, 1],
    ["Crew C", "Ice cream", 6, 9, 1],
    ["Crew C", "Cloakroom", 4, 1, 8],
    ["Crew D", "Terrace", 5, 8, 0],
    ["Crew D", "Cinema", 6, 2, 7],
  ),
};

const paperChain: Instance = {
  format: "twostage/1",
  name: "The paper's chain",
  description: "A reconstruction of Figure 3 that agrees with Table 1.",
  problem: "matching",
  scenarios: [
    { name: "s1", probability: 0.5 },
    { name: "s2", probability: 0.5 },
  ],
  edges: edges(
    ["1", "2", 5, 2, 4],
    ["2", "3", 3, 2, 1],
    ["3", "4", 2, 1, 2],
    ["4", "5", 6, 4, 1],
    ["5", "6", 4, 2, 1],
    ["6", "7", 6, 2, 3],
  ),
};

const paperTree: Instance = {
  format: "twostage/1",
  name: "The paper's tree",
  description: "A reconstruction of Figure 4 that agrees with Table 2.",
  problem: "matching",
  scenarios: [
    { name: "s1", probability: 0.4 },
    { name: "s2", probability: 0.6 },
  ],
  edges: edges(
    ["v1", "v2", 1, 5, 0],
    ["v1", "v3", 3, 3, 2],
    ["v2", "v4", 1, 2, 1],
    ["v2", "v5", 3, 4, 4],
    ["v3", "v6", 1, 1, 2],
    ["v3", "v7", 5, 1, 1],
  ),
};

export const EXAMPLES: Example[] = Object.entries({
  festival,
  "paper-chain": paperChain,
  "paper-tree": paperTree,
}).map(([id, instance]) => ({ id, title: instance.name!, build: () => instance }));
