/** The instances that the paper works through or experiments on. */
import { edges, scenarios, written, type Example } from "./example.ts";

export const paperChain = written(
  {
    id: "paper-chain",
    title: "The paper's chain",
    summary: "Edges in one line, solved by filling a table from left to right.",
    notes:
      "Figure 3 of the paper, reconstructed to agree with its Table 1. Waiting does not pay " +
      "here: the best plan takes three edges now, for 17, and leaves the scenarios nothing to " +
      "add. Choose Chain DP and open Steps to watch the table fill.",
  },
  {
    description: "After Figure 3 of Escoffier, Gourvès, Monnot and Spanjaard (2010).",
    problem: "matching",
    scenarios: scenarios({ s1: 0.5, s2: 0.5 }),
    edges: edges(
      ["1", "2", 5, 2, 4],
      ["2", "3", 3, 2, 1],
      ["3", "4", 2, 1, 2],
      ["4", "5", 6, 4, 1],
      ["5", "6", 4, 2, 1],
      ["6", "7", 6, 2, 3],
    ),
  },
);

export const paperTree = written(
  {
    id: "paper-tree",
    title: "The paper's tree",
    summary: "A graph without cycles, solved from its tips upwards.",
    notes:
      "Figure 4 of the paper, reconstructed to agree with its Table 2. The best plan takes only " +
      "v3 – v7 now, then matches v2 with v1 in scenario s1 and with v5 in s2, for 9.4. " +
      "Choose Tree DP and open Steps to watch the table fill.",
  },
  {
    description: "After Figure 4 of Escoffier, Gourvès, Monnot and Spanjaard (2010).",
    problem: "matching",
    scenarios: scenarios({ s1: 0.4, s2: 0.6 }),
    edges: edges(
      ["v1", "v2", 1, 5, 0],
      ["v1", "v3", 3, 3, 2],
      ["v2", "v4", 1, 2, 1],
      ["v2", "v5", 3, 4, 4],
      ["v3", "v6", 1, 1, 2],
      ["v3", "v7", 5, 1, 1],
    ),
  },
);

export const assignment: Example = {
  id: "assignment",
  title: "A random assignment",
  summary: "Drawn as in the paper's experiments, with 20 scenarios.",
  notes:
    "Ten workers, ten jobs and 20 scenarios that resemble one another, drawn as in the paper's experiments. " +
    "The quick method Apx is guaranteed little more than half of the optimum, yet here it comes within 1%, while " +
    "Myopic loses 18%. The Lab view repeats this on hundreds of instances.",
  async build(generate) {
    const options = { size: 10, scenarios: 20, correlated: true, seed: 1 };
    return { ...(await generate({ family: "assignment", ...options })), name: this.title };
  },
};
