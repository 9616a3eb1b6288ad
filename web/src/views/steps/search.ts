/** The script of the exact solver: branch and bound. */
import { html, nothing } from "lit";
import { PROBLEMS, type SearchStep } from "#wasm/model";
import { formatCount, formatNumber } from "../../format.ts";
import { scrolling } from "./cells.ts";
import type { Line, Moment, Run, Script } from "./script.ts";
import { boundFrame, branchFrame, incumbentFrame, itemName, sidesOf } from "./search-frames.ts";
import { presolveFrame, type Presolve } from "./search-frames.ts";
import { searchTree, searchTreeKey, type Branch } from "./search-tree.ts";

const IDEA =
  "There are too many first stages to try them all. The search splits them into groups, the " +
  "nodes, and closes a whole node once a bound shows that it holds no better plan.";

const code = (item: string): Line[] => [
  ["presolve", "set aside the edges that can wait"],
  ["start", "best ← the heuristic's plan"],
  ["loop", "while a node is open, relax it:"],
  ["improve", "if that leads to a better plan, keep it", 1],
  ["pruned", "if its bound cannot beat best, close it", 1],
  ["branched", "else it may hold a better plan, so", 1],
  ["split", `split it on ${item}: now or later`, 2],
  ["return", "return best"],
];

function conclusion({ result }: Run): string {
  const nodes = formatCount(result.nodes, "node");
  if (result.status !== "optimal") {
    return `Time ran out after ${nodes}, with a bound of ${formatNumber(result.bound ?? NaN)}.`;
  }
  if (!result.nodes) return "What was left could be solved directly, with no search.";
  return `No node is open any more: the search took ${nodes}.`;
}

export function searchScript(run: Run): Script {
  const moments: Moment[] = [{ line: null, frame: () => ({ sentence: IDEA }) }];
  const visited = new Map<number, Branch>();
  /** One for each part. */
  const roots: Branch[] = [];
  /** By moment, the node in hand. */
  const subjects: Branch[] = [];
  let presolve: Presolve;
  let best: Extract<SearchStep, { kind: "incumbent" }> | undefined;

  for (const step of run.trace.steps as SearchStep[]) {
    if (step.kind === "presolve") {
      presolve = step;
      moments.push({ line: "presolve", frame: () => presolveFrame(run, step) });
    } else if (step.kind === "incumbent") {
      const before = best;
      best = step;
      const line = before ? "improve" : "start";
      moments.push({ line, frame: () => incumbentFrame(run, step, before) });
    } else if (step.kind === "node") {
      const sides = visited.get(step.parent)?.children;
      const node = sides?.[step.choice === "now" ? 0 : 1] ?? {
        decision: `Part ${step.part + 1}`,
        born: 0,
        children: [],
      };
      if (!sides) roots.push(node);
      visited.set(step.id, node);
      node.visit = { moment: moments.length, step };
      // A plan that is found in a node is recorded just before it.
      if (best?.node === step.id) subjects[moments.length - 1] = node;
      subjects[moments.length] = node;
      moments.push({ line: step.outcome, frame: () => boundFrame(run, step, presolve) });
      if (step.outcome === "pruned") continue;
      node.question = itemName(run, step, step.branch);
      node.children = sidesOf(step).map((decision) => ({
        decision,
        born: moments.length,
        children: [],
      }));
      subjects[moments.length] = node;
      moments.push({ line: "split", frame: () => branchFrame(run, step, presolve) });
    }
  }

  const tree = searchTree(roots, run.instance.sense === "min" ? "≥" : "≤");
  return {
    code: code(PROBLEMS[run.instance.problem].shape === "pairs" ? "a vertex" : "an edge"),
    moments,
    board: (at, go) =>
      roots.length
        ? html`${scrolling("Search tree", tree(at, go, subjects[at]))} ${searchTreeKey}`
        : nothing,
    conclusion: conclusion(run),
    unbranched: run.result.status === "optimal" && run.result.nodes <= roots.length,
  };
}
