/**
 * Each student's own instances. A hand-in is marked again by later releases, so one homework and one
 * identifier must give the same tasks for ever: no draw may depend on time or on how a tie is broken.
 */
import { TwoStageError } from "../error.ts";
import type { Instance } from "../types.ts";
import { hash } from "./code.ts";
import { studentKey } from "./hand-in.ts";
import { isUniform, type Homework, type Question } from "./homework.ts";
import { notApplicable, type Marker, type Task } from "./marker.ts";

const NUDGE = 0.001;
const MOST_EXERCISES = 5000;
/** Each draw of varied weights is solved, so a question that stays trivial costs this many times more. */
const MOST_VARIED = 12;

/** Each edge's ends, in the exercises for the dynamic programs. */
const SHAPES = {
  "chain-dp": ["12", "23", "34", "45", "56", "67"],
  "tree-dp": ["AB", "AC", "BD", "BE", "CF", "CG"],
};

type SeedFor = (use: string | number) => number;

const isTable = (question: Question) => question === "chain-dp" || question === "tree-dp";

/** The plan behind the answer takes something now, and stays when any weight moves a little. */
function isClearCut({ solver }: Marker, question: Question, instance: Instance): boolean {
  if (question !== "vss" && question !== "myopic" && question !== "apx") return true;
  const planOf = (it: Instance) =>
    question === "vss"
      ? (solver.analyze(it).meanValueFirst ?? [])
      : solver.solve(it, { algorithm: question }).first;
  const plan = planOf(instance);
  const staysAfter = (nudge: number) => (_: unknown, moved: number) => {
    const edges = instance.edges.map((edge, index) =>
      index === moved ? { ...edge, first: edge.first! + nudge } : edge,
    );
    return String(planOf({ ...instance, edges })) === String(plan);
  };
  const stays = (nudge: number) => instance.edges.every(staysAfter(nudge));
  return plan.length > 0 && stays(NUDGE) && stays(-NUDGE);
}

/** A generated exercise on which no tie decides an answer, and a chain and a tree of their own. */
function exerciseTasks(marker: Marker, homework: Homework, seedFor: SeedFor): Task[] {
  const { title: name, problem, sense, large, questions, nontrivial } = homework;
  const { exercise } = marker.solver.internal;
  const decimals = 2;

  function drawShared(): Instance {
    for (let draw = 0; draw < MOST_EXERCISES; draw++) {
      const instance = { ...exercise({ problem, sense, large, seed: seedFor(draw) }), name };
      const suits = (question: Question) =>
        isClearCut(marker, question, instance) &&
        !(nontrivial && marker.isTrivial({ question, instance, decimals }));
      if (questions.every((question) => isTable(question) || suits(question))) return instance;
    }
    return notApplicable("No instance suits all of these questions.");
  }

  const shared = drawShared();
  return questions.map((question) => {
    if (!isTable(question)) return { question, instance: shared, decimals };
    const seed = seedFor(question);
    const { format, scenarios, edges: weights } = exercise({ seed });
    const edges = SHAPES[question].map(([u, v], index) => ({ ...weights[index], u, v }));
    const instance: Instance = { format, name, problem: "matching", scenarios, edges };
    const cell = (question === "chain-dp" ? [5, 6, 7] : [-1, 1, 2])[seed % 3];
    const vertices = question === "chain-dp" ? [..."1234567"].slice(0, cell) : ["A"];
    return { question, instance, decimals, cell, vertices };
  });
}

/** Two, or enough for three digits of the median weight. */
function decimalsFor({ edges }: Instance): number {
  const sizes = edges.flatMap(({ first, second }) =>
    [first, ...second].map((it) => Math.abs(it ?? 0)),
  );
  const sorted = sizes.filter(Boolean).sort((a, b) => a - b);
  const exponent = Number((sorted[sorted.length >> 1] ?? 1).toExponential().split("e")[1]);
  return Math.min(Math.max(2, 2 - exponent), 12);
}

/** One of the cells that some plan fills: of a chain's last three, or of the root's. */
function cellOn(
  marker: Marker,
  question: "chain-dp" | "tree-dp",
  instance: Instance,
  seed: number,
) {
  const { chains, trees } = marker.tables(instance, question);
  const pairs = instance.edges.filter(({ u, v }) => u !== v).map(({ u, v }) => [u, v].sort());
  const joined = new Set(pairs.map((ends) => JSON.stringify(ends))).size;
  if ((question === "chain-dp" ? chains.length : trees.length - joined) !== 1) {
    notApplicable("A table's question needs a graph in one piece.");
  }
  const filled = (values: (number | null)[], from: number) =>
    values.flatMap((value, at) => (Number.isFinite(value) ? [from + at] : []));
  const root = trees.at(-1);
  const cells = root ? filled([root.now, ...root.later], -1) : filled(chains[0].w, 2).slice(-3);
  if (cells.length === 0) notApplicable("The chain's table is empty: no edge is available now.");
  const cell = cells[seed % cells.length];
  return { cell, vertices: root ? [root.vertex] : chains[0].vertices.slice(0, cell) };
}

/** The lecturer's instance or, of some draws of its weights, the first with the fewest trivial questions. */
function ownTasks(marker: Marker, homework: Homework, own: Instance, seedFor: SeedFor): Task[] {
  const { title: name, questions, vary } = homework;
  const decimals = decimalsFor(own);
  const tasksOn = (instance: Instance): Task[] =>
    questions.map((question) => ({
      question,
      instance,
      decimals,
      ...(isTable(question) && cellOn(marker, question, instance, seedFor(question))),
    }));
  if (!vary) return tasksOn({ ...own, name });

  /** A draw on which a question has no answer is the worst of all. */
  function faultsOf(tasks: Task[]): number {
    try {
      return tasks.filter((task) => marker.isTrivial(task)).length;
    } catch (error) {
      if (error instanceof TwoStageError && error.code === "not-applicable") return Infinity;
      throw error;
    }
  }
  let best: { tasks: Task[]; faults: number } | undefined;
  for (let draw = 0; draw < MOST_VARIED && best?.faults !== 0; draw++) {
    const tasks = tasksOn(marker.solver.internal.varied({ ...own, name }, vary, seedFor(draw)));
    const faults = faultsOf(tasks);
    if (!best || faults < best.faults) best = { tasks, faults };
  }
  return best!.tasks;
}

export function tasksOf(marker: Marker, homework: Homework, student: string): Task[] {
  const who = isUniform(homework) ? "" : studentKey(student);
  const seedFor: SeedFor = (use) => hash(`${homework.seed} ${who} ${use}`);
  return homework.instance
    ? ownTasks(marker, homework, homework.instance, seedFor)
    : exerciseTasks(marker, homework, seedFor);
}
