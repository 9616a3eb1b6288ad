/** The script of the four approximations. */
import type { ApproximationStep, Instance, PlanNumber } from "#wasm/model";
import { wordsFor } from "../../ui/words.ts";
import { approximationCode, IDEAS, type Approximation } from "./approximation-code.ts";
import { candidateFrame, candidateTable, comparisonFrame } from "./candidates.ts";
import {
  completionFrame,
  missingFrame,
  planName,
  type Candidate,
  type StepOf,
} from "./candidates.ts";
import { mergeFrame, solutionFrame, splitFrame } from "./commitment.ts";
import { potentialFrame, thresholdFrame } from "./potentials.ts";
import type { Frame, Moment, Run, Script } from "./script.ts";

/** For each scenario, those of the edges that it has. */
const whereAvailable = ({ edges, scenarios }: Instance, wanted: number[]) =>
  scenarios.map((_, s) => wanted.filter((edge) => edges[edge]!.second[s] !== null));

export function approximationScript(run: Run, algorithm: Approximation): Script {
  const { instance, trace, risk } = run;
  const numbers: PlanNumber[] = algorithm === "heuristic" ? [1, 2, 3] : [1, 2];
  const plans = numbers.map((number): Candidate => ({ number, first: [], second: [], added: [] }));
  const [committed, waiting, cautious] = plans as [Candidate, Candidate, Candidate];
  const dropped: number[] = [];
  let merge: StepOf<"merge-weights">;
  let potentials: StepOf<"potentials">;
  let winner: Candidate | undefined;
  let leading: Frame["value"];

  const caveat = risk
    ? ` Like every quick rule it goes by the average, and takes no notice of ${risk}.`
    : "";
  const moments: Moment[] = [
    { line: null, frame: () => ({ sentence: IDEAS[algorithm] + caveat }) },
  ];
  /** By moment, the plan that it is about. */
  const subjects: (Candidate | undefined)[] = [undefined];
  const add = (line: string, subject: Candidate | undefined, frame: () => Frame) => {
    const value = leading;
    moments.push({ line, frame: () => ({ value, ...frame() }) });
    subjects.push(subject);
  };

  for (const step of trace.steps as ApproximationStep[]) {
    const plan = "plan" in step ? plans[step.plan - 1]! : committed;
    switch (step.kind) {
      case "merge-weights":
        merge = step;
        add("merge", plan, () => mergeFrame(instance, step));
        break;
      case "first-solution":
      case "merged-solution":
        add("solution", plan, () => solutionFrame(instance, step, merge));
        break;
      case "split":
        plan.first = step.now;
        if (algorithm === "apx") plan.second = whereAvailable(instance, step.later);
        add("split", plan, () => splitFrame(instance, step, merge, algorithm !== "apx"));
        break;
      case "complete":
        plan.second[step.scenario] = step.edges;
        plan.added[step.scenario] = step.weight;
        add(`complete-${step.plan}`, plan, () => completionFrame(instance, plan, step));
        break;
      case "candidate":
        plan.first = step.first;
        plan.total = { ...step, moment: moments.length };
        if (!leading || wordsFor(instance).lead(step.value, leading[0]) > 0) {
          leading = [step.value, `of ${planName(plan)}, the best so far`];
        }
        add(`plan-${step.plan}`, plan, () => candidateFrame(instance, plan, plans));
        break;
      case "no-candidate":
        plan.missing = moments.length;
        add(step.scenario < 0 ? "solution" : `complete-${step.plan}`, plan, () =>
          missingFrame(instance, plan, step, algorithm),
        );
        break;
      case "potentials":
        potentials = step;
        add("phi-1", committed, () => potentialFrame(run, step, committed));
        add("phi-2", waiting, () => potentialFrame(run, step, waiting));
        break;
      case "threshold": {
        const earlier = dropped.length;
        (step.failing.length ? dropped : cautious.first).push(step.edge);
        add("threshold", cautious, () =>
          thresholdFrame(run, step, potentials, committed.first, dropped.slice(0, earlier)),
        );
        break;
      }
      case "choose":
        winner = plan;
        add("return", plan, () => comparisonFrame(instance, plans, plan));
    }
  }
  return {
    code: approximationCode(algorithm, instance),
    moments,
    board: (at, go, known) =>
      candidateTable(plans, known, go, at < moments.length ? subjects[at] : winner),
    conclusion: winner ? `So the answer is ${planName(winner)}.` : "",
  };
}
