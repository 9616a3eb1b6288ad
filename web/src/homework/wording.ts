/** The questions, and what is said of an answer once it has been handed in. */
import { list, QUESTIONS } from "#wasm/model";
import type { Instance, Mark, Question, Review, Task } from "#wasm/model";
import { formatFull, formatPercent, problemName, scenarioName } from "../format.ts";
import { hasUnavailable } from "../scene/availability.ts";
import { placesOf } from "../scene/places.ts";
import { requiredOf } from "../scene/sides.ts";
import { topologyOf } from "../scene/topology.ts";
import { wordsFor } from "../ui/words.ts";

export const TITLES: Record<Question, string> = {
  "first-stage": "The best first stage",
  evpi: "The value of information (EVPI)",
  vss: "The value of planning (VSS)",
  myopic: "The plan of Myopic",
  apx: "The plan of Apx",
  "chain-dp": "A cell of the chain's table",
  "tree-dp": "A cell of the tree's table",
};

export const PRACTICE_ONLY =
  "The solver is in the student's browser, where it can be made to give the answers. " +
  "So this is for practice, and not for exams.";

export function trivialWarning(
  question: Question,
  { trivial, students }: Review,
): string | undefined {
  const count = trivial[question];
  if (!count) return undefined;
  const whom =
    students > 1 ? ` for ${count} of the ${students} students tried` : " on this instance";
  const guess =
    QUESTIONS[question] === "edges" ? "ticking no edge, or every edge," : "a guess of 0";
  return `${TITLES[question]} is trivial${whom}: ${guess} scores.`;
}

/** Exactly, for a student must calculate with it: "40%", "1/3" or "0.123456". */
function chance(probability: number): string {
  const isWhole = (value: number) => Math.abs(value - Math.round(value)) < 1e-9;
  if (isWhole(probability * 10_000)) return formatPercent(probability, 2);
  for (let below = 3; below < 1000; below++) {
    if (isWhole(probability * below)) return `${Math.round(probability * below)}/${below}`;
  }
  return formatFull(probability);
}

export function rules(instance: Instance): string {
  const scenarios = list([...instance.scenarios.entries()], {
    name: ([s, { probability }]) => `${scenarioName(instance, s, 60)} (${chance(probability)})`,
    most: Infinity,
    last: "or",
  });
  const { length } = instance.scenarios;
  const alike = length > 4 && new Set(instance.scenarios.map((it) => it.probability)).size === 1;
  return (
    `${problemName(instance)}: ${wordsFor(instance).rule}. You take some edges now. Then comes ` +
    `${alike ? `one of ${length} equally likely scenarios` : scenarios}, and you add the best edges that still fit, at the weights of that scenario.` +
    (hasUnavailable(instance) ? " An edge marked × cannot be taken at that stage." : "")
  );
}

/** What a rule that plans on averages makes of the instance's special cases. */
function conventions({ question, instance }: Task): string {
  const { priced, penalties } = placesOf(instance);
  const { index } = topologyOf(instance);
  const isNeeded = (id: string) =>
    instance.problem === "spanning-tree" ||
    requiredOf(instance).has(id) ||
    penalties[index.get(id)!] !== undefined;
  const lacked = instance.edges.filter(
    ({ second }) => question !== "myopic" && second.includes(null),
  );
  const needed = lacked.filter(({ u, v }) => isNeeded(u) || isNeeded(v)).length;
  const zero = "counts as 0 there in the average";
  const barred = "has no average, so that choice cannot count on it later";
  let rule = `${barred} if an end must be matched or has a penalty, and otherwise ${zero}`;
  if (needed === 0) rule = zero;
  else if (needed === lacked.length) rule = barred;
  return (
    (lacked.length > 0 ? ` An edge that a scenario lacks ${rule}.` : "") +
    (priced ? " A penalty counts at its average." : "")
  );
}

function treeRow({ instance, cell = 0 }: Task, root: string): string {
  if (cell < 0) return `${root} is matched now`;
  const named = (bit: number) =>
    instance.scenarios.flatMap((_, s) =>
      ((cell >> s) & 1) === bit ? scenarioName(instance, s, 60) : [],
    );
  const all = (names: string[]) => list(names, { most: Infinity });
  const [free, matched] = [named(0), named(1)];
  if (matched.length === 0) return `${root} is never matched`;
  if (free.length === 0) return `${root} is not matched now, and is matched in every scenario`;
  return `${root} is not matched now, is matched in ${all(matched)}, and stays free in ${all(free)}`;
}

export function prompt(task: Task): string {
  const { question, instance, cell = 0 } = task;
  const { solution, minimising, vertex } = wordsFor(instance);
  const names = task.vertices?.map(vertex) ?? [];
  const otherwise = `or else it takes nothing now, if waiting is better on average.${conventions(task)}`;
  switch (question) {
    case "first-stage":
      return `Which edges should you take now, for the ${minimising ? "least" : "greatest"} expected total?`;
    case "evpi":
      return "Suppose that you learnt the scenario before taking any edge, and could still take each at its weight now or later. By how much would the best expected total improve?";
    case "vss":
      return `Someone chooses the edges to take now as if each later weight were sure to be its average. Once the scenario is known, they add the best edges. By how much does the best plan beat theirs in expected total?${conventions(task)}`;
    case "myopic":
      return `Which edges does Myopic take now? It takes the whole of the best ${solution} at the weights now, ${otherwise}`;
    case "apx":
      return `Which edges does Apx take now? It gives each edge the better of its weight now and its average later, and finds the best ${solution}. Of that it takes now the edges that are better now, ${otherwise}`;
    case "chain-dp":
      return `What is W(${cell})? That is the greatest expected total on the chain's first ${cell} vertices alone, from ${names[0]} to ${names.at(-1)}, among the plans that take the edge ${names.slice(-2).join(" – ")} now.`;
    case "tree-dp":
      return `The tree's root is ${names[0]}. What is the greatest expected total among the plans in which ${treeRow(task, names[0]!)}?`;
  }
}

export function explanation({ question, instance, decimals }: Task, mark: Mark): string {
  const { solution, values, others = [] } = mark;
  const written = (value: number) => formatFull(Number(value.toFixed(decimals + 2)));
  const [first, second] = values.map(written);
  if (typeof solution !== "number") {
    const edges = solution.map(wordsFor(instance).edge).join(", ") || "nothing";
    const plan = question === "first-stage" ? "A best plan" : "It";
    const own = second === undefined || mark.right ? "" : ` Yours comes to ${second}.`;
    return `${plan} takes ${edges} now, for an expected total of ${first}.${own}`;
  }
  const other = question === "evpi" ? "with the scenario known it is" : "theirs is";
  const working = second ? ` The best expected total is ${first}, and ${other} ${second}.` : "";
  const tied = others.length
    ? ` Several plans tie under the averages, so ${list(others.map(written))} would also be right.`
    : "";
  return `The answer is ${written(solution)}.${working}${tied}`;
}
