/** The questions, and what is said of an answer once it has been handed in. */
import { PROBLEMS, type Instance, type Mark, type Question, type Task } from "#wasm/model";
import { formatNumber, problemName } from "../format.ts";
import { scenarioTitle } from "../scene/legend.ts";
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

export function rules(instance: Instance): string {
  const scenarios = instance.scenarios.map((_, s) => scenarioTitle({ instance }, s)).join(" or ");
  return (
    `${problemName(instance)}: ${PROBLEMS[instance.problem].rule}. You take some edges now. Then ` +
    `comes ${scenarios}, and you add the best edges that still fit, at the weights of that scenario.`
  );
}

function treeRow({ instance, cell = 0 }: Task): string {
  const [first, second] = instance.scenarios.map(({ name }) => name);
  if (cell < 0) return "A is matched now";
  const [matched, free] = cell === 1 ? [first, second] : [second, first];
  return `A is not matched now, is matched in ${matched}, and stays free in ${free}`;
}

export function prompt(task: Task): string {
  const { question, instance, cell = 0 } = task;
  const { solution, minimising } = wordsFor(instance);
  const otherwise = "or else it takes nothing now, if waiting is better on average.";
  switch (question) {
    case "first-stage":
      return `Which edges should you take now, for the ${minimising ? "least" : "greatest"} expected total?`;
    case "evpi":
      return "Suppose that you learnt the scenario before taking any edge, and could still take each at its weight now or later. By how much would the best expected total improve?";
    case "vss":
      return "Someone chooses the edges to take now as if each later weight were sure to be its average. Once the scenario is known, they add the best edges. By how much does the best plan beat theirs in expected total?";
    case "myopic":
      return `Which edges does Myopic take now? It takes the whole of the best ${solution} at the weights now, ${otherwise}`;
    case "apx":
      return `Which edges does Apx take now? It gives each edge the better of its weight now and its average later, and finds the best ${solution}. Of that it takes now the edges that are better now, ${otherwise}`;
    case "chain-dp":
      return `What is W(${cell})? That is the greatest expected total on the vertices 1 to ${cell} alone, among the plans that take the edge ${cell - 1} – ${cell} now.`;
    case "tree-dp":
      return `The tree's root is A. What is the greatest expected total among the plans in which ${treeRow(task)}?`;
  }
}

export function explanation({ question, instance }: Task, { solution, values }: Mark): string {
  const [first, second] = values.map((value) => formatNumber(value));
  if (typeof solution !== "number") {
    const edges = solution.map(wordsFor(instance).edge).join(", ");
    const plan = question === "first-stage" ? "A best plan" : "It";
    const own = second === undefined ? "" : ` Yours comes to ${second}.`;
    return `${plan} takes ${edges} now, for an expected total of ${first}.${own}`;
  }
  const other = question === "evpi" ? "with the scenario known it is" : "theirs is";
  const working = second ? ` The best expected total is ${first}, and ${other} ${second}.` : "";
  return `The answer is ${formatNumber(Number(solution.toFixed(6)))}.${working}`;
}
