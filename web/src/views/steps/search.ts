/** The script of the exact solver: branch and bound. */
import { html, nothing } from "lit";
import { PROBLEMS } from "#wasm/model";
import { formatCount, formatNumber } from "../../format.ts";
import { apartFrame, priceFrame, roundTable } from "./bound-frames.ts";
import { scrolling } from "./cells.ts";
import { boundApart, tightest, withTightestBounds } from "./groups.ts";
import type { Line, Moment, Run, Script } from "./script.ts";
import { boundFrame, branchFrame, incumbentFrame, itemName, sidesOf } from "./search-frames.ts";
import { bestSoFar, presolveFrame, type Incumbent, type Presolve } from "./search-frames.ts";
import { searchTree, searchTreeKey, type Branch } from "./search-tree.ts";

const IDEA =
  "There are usually too many first stages to try them all. So we look for a good plan, and for " +
  "a bound: a number that no plan can beat. If the two meet, the plan is proven best. If not, " +
  "the plans are split into smaller groups, each with a bound of its own.";

const code = ({ instance, rounds = [] }: Run): Line[] => [
  ["start", "best ← a plan from a quick rule"],
  ...(rounds.length ? [["apart", "a bound: solve the scenarios apart"] satisfies Line] : []),
  ...(rounds.length > 1 ? [["prices", "tighten it with prices", 1] satisfies Line] : []),
  ["presolve", "set aside the edges that can wait"],
  ["loop", "while a group is open, bound it:"],
  ["improve", "if that finds a better plan, keep it", 1],
  ["pruned", "if the bound cannot beat best, close it", 1],
  ["branched", "else it may hold a better plan, so", 1],
  [
    "split",
    `split it on ${PROBLEMS[instance.problem].shape === "pairs" ? "a vertex" : "an edge"}`,
    2,
  ],
  ["return", "return best"],
];

/** `shown` is how many groups the steps have bounded. */
function conclusion(run: Run, shown: number): string {
  const { result } = run;
  const groups = formatCount(shown, "group");
  if (result.status !== "optimal") {
    const bound = tightest(run, result.bound, boundApart(run)) ?? null;
    return `Time ran out after ${groups}, with a bound of ${formatNumber(bound)}.`;
  }
  if (!result.nodes) return "What was left was simple enough to solve directly, with no search.";
  return `Every group is closed, and the proof took ${groups}.`;
}

export function searchScript(run: Run): Script {
  const { rounds = [] } = run;
  const steps = withTightestBounds(run);
  const moments: Moment[] = [{ line: null, frame: () => ({ sentence: IDEA }) }];
  const visited = new Map<number, Branch>();
  /** One for each part. */
  const roots: Branch[] = [];
  /** By moment, the node in hand. */
  const subjects: Branch[] = [];
  let presolve: Presolve;

  // The first plan owes nothing to the presolve, and a bound means little without a plan to meet.
  const start = steps.find((step): step is Incumbent => step.kind === "incumbent" && step.part < 0);
  let best = start;
  if (start) moments.push({ line: "start", frame: () => incumbentFrame(run, start) });
  const firstRound = moments.length;
  for (const [i, round] of rounds.entries()) {
    const frame = () =>
      i ? priceFrame(run, round, i === 1, start?.value) : apartFrame(run, round, start?.value);
    moments.push({
      line: i ? "prices" : "apart",
      frame: () => ({ ...frame(), value: bestSoFar(start?.value) }),
    });
  }

  for (const step of steps) {
    if (step.kind === "presolve") {
      presolve = step;
      const frame = () => ({ ...presolveFrame(run, step), value: bestSoFar(start?.value) });
      moments.push({ line: "presolve", frame });
    } else if (step.kind === "incumbent" && step !== start) {
      const before = best;
      best = step;
      moments.push({ line: "improve", frame: () => incumbentFrame(run, step, before) });
    } else if (step.kind === "node") {
      const sides = visited.get(step.parent)?.children;
      const node = sides?.[step.choice === "now" ? 0 : 1] ?? {
        decision: `Part ${step.part + 1}`,
        born: moments.length,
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
    code: code(run),
    moments,
    board(at, go, known) {
      const planted = roots.length && (!rounds.length || at >= roots[0]!.born);
      if (planted)
        return html`${scrolling("Search tree", tree(known, go, subjects[at]))} ${searchTreeKey}`;
      return rounds.length ? roundTable(rounds, firstRound, known, go) : nothing;
    },
    conclusion: conclusion(run, visited.size),
    unbranched:
      run.result.status === "optimal" && !run.trace.truncated && visited.size <= roots.length,
  };
}
