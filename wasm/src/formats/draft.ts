/** What every reader makes, and the last checks that turn it into an instance. */
import { PROBABILITY_TOLERANCE, rescaled, totalProbability } from "../probabilities.ts";
import { PROBLEM_IDS, PROBLEMS } from "../problems.ts";
import type { Edge, Instance, Problem, Scenario, Sense, Vertex } from "../types.ts";
import { checkInstance, vertexIds } from "./check.ts";
import { checkVertices, count } from "./limits.ts";
import { option, refuse, refuseAsked, sentence, type Notes } from "./notes.ts";
import { checkInfinities } from "./numbers.ts";
import { setTerm, type Given } from "./terms.ts";
import { choices, fold, list, show } from "./words.ts";

export interface DraftScenario {
  name: string;
  probability?: number;
}

export interface About {
  name?: string;
  description?: string;
  problem?: Problem;
  sense?: Sense;
}

export interface Draft extends About {
  /** None for a plain graph, whose edges repeat `first` in `second`. */
  scenarios: DraftScenario[];
  vertices?: Vertex[];
  edges: Edge[];
  placeOfEdge(index: number): string;
  /** Where the probabilities stand, if in one place. */
  placeOfProbabilities?: string;
  /** Set if the weights go by a name such as "cost". */
  costs?: boolean;
  /** Set if the caller chose some of the scenarios, whose probabilities then sum to less. */
  partial?: boolean;
  /** Set if the format itself says what parallel edges mean. */
  native?: boolean;
  /** Set if a graph's reader heeds the option `ends`. */
  namesEnds?: boolean;
  /** The capacities and penalties that a sheet gives beside its weights. */
  terms?: Given[];
  /** The rows and the columns of a matrix. */
  sides?: string[][];
}

export function problemIn(text: string): Problem | undefined {
  const word = fold(text);
  return PROBLEM_IDS.find((problem) => fold(problem) === word);
}

export function senseIn(text: string): Sense | undefined {
  return /^(max|min)(imi[sz]e|imum)?$/.exec(fold(text))?.[1] as Sense | undefined;
}

/** Takes the value if the key is one of `About`'s, and says whether it was. */
export function readAbout(about: About, key: string, value: string, place: string): boolean {
  const wrong = (expected: string) =>
    refuse(place, `${key} must be ${expected}, not ${show(value)}.`);
  if (key === "problem") about.problem = problemIn(value) ?? wrong(choices(PROBLEM_IDS));
  else if (key === "sense") about.sense = senseIn(value) ?? wrong("max or min");
  else if (key === "name" || key === "description") about[key] = value;
  else return false;
  return true;
}

/** For edges whose `second` still starts with the first stage. With no weights at all, each gets 1. */
export function splitStages(edges: Edge[]): void {
  for (const edge of edges) {
    if (edge.second.length === 0) edge.second = [1];
    edge.first = edge.second[0];
    if (edge.second.length > 1) edge.second.shift();
  }
}

const counted = (number: number, one: string, many = `${one}s`) =>
  `${count(number)} ${number === 1 ? one : many}`;

/** The scenarios with their probabilities: as given, rescaled, or equal. */
function weighed(draft: Draft, notes: Notes): Scenario[] {
  const { probabilities } = notes.asked;
  if (probabilities && probabilities.length !== draft.scenarios.length) {
    const names = list(draft.scenarios, { name: ({ name }) => show(name) });
    const needed = counted(draft.scenarios.length, "scenario");
    refuseAsked("probabilities", `${probabilities.length} are given for ${needed}: ${names}`);
  }
  const {
    scenarios,
    partial,
    placeOfProbabilities: place = "",
  } = probabilities
    ? { scenarios: draft.scenarios.map(({ name }, s) => ({ name, probability: probabilities[s] })) }
    : draft;
  const given = scenarios.map(({ name, probability = 0 }) => ({ name, probability }));
  const lacking = scenarios.filter(({ probability }) => probability === undefined);
  if (lacking.length === scenarios.length) {
    if (lacking.length > 1) {
      const names = list(scenarios.map(({ name }) => show(name)));
      notes.add(
        `The file gives no probabilities, so equal probabilities were assumed for ${names}. ` +
          `Give others with ${option("probabilities")}.`,
      );
    }
    return rescaled(given);
  }
  if (lacking.length > 0) {
    refuse(place, `scenario ${show(lacking[0].name)} has no probability, though others have one.`);
  }
  for (const { name, probability } of given) {
    if (probability >= 0) continue;
    refuse(place, `the probability of scenario ${show(name)} is negative (${probability}).`);
  }
  const total = totalProbability(given);
  if (Math.abs(total - 1) <= PROBABILITY_TOLERANCE) return given;

  const sum = `sum to ${Number(total.toPrecision(12))}`;
  // As far as rounding each to two places could take the sum.
  const roundsTo = (whole: number) =>
    Math.abs(total / whole - 1) <= Math.min(0.05, 0.005 * given.length) + 1e-12;
  if (partial) notes.add(`The chosen scenarios' probabilities ${sum}, and were rescaled.`);
  else if (roundsTo(1)) notes.add(`The probabilities were rescaled: they ${sum}, as if rounded.`);
  else if (roundsTo(100)) notes.add(`The probabilities ${sum}, and were read as percentages.`);
  else if (probabilities) refuseAsked("probabilities", `they ${sum}, not 1`);
  else refuse(place, `the probabilities ${sum}, not 1.`);
  return rescaled(given);
}

/** Warns of loops and of edges that repeat a pair. */
function noteOddEdges({ edges, placeOfEdge, native }: Draft, notes: Notes): void {
  edges.forEach(({ u, v }, index) => {
    if (u !== v) return;
    const cause = () => `the edge joins ${show(u)} to itself, and a loop can never be chosen.`;
    notes.repeat("loop", () => sentence(placeOfEdge(index), cause()));
  });
  if (native) return;

  const numbers = new Map<string, number>();
  const number = (id: string) => numbers.get(id) ?? numbers.set(id, numbers.size).size - 1;
  const pairs = new Float64Array(edges.length);
  edges.forEach(({ u, v }, index) => {
    const [a, b] = [number(u), number(v)];
    checkVertices(numbers.size);
    pairs[index] = a === b ? -1 - index : Math.min(a, b) * 2 ** 20 + Math.max(a, b);
  });
  const repeats = pairs.toSorted().filter((pair, at, all) => pair === all[at - 1]);
  if (repeats.length === 0) return;
  const earlier = pairs.indexOf(repeats[0]);
  const later = pairs.indexOf(repeats[0], earlier + 1);
  const { u, v } = edges[later];
  const cause =
    `${show(u)} and ${show(v)} are already joined (${placeOfEdge(earlier)}). ` +
    "Both were kept, as parallel edges without direction.";
  notes.repeat("parallel", () => sentence(placeOfEdge(later), cause), repeats.length);
}

/** Whether no vertex is both some edge's `u` and some edge's `v`. */
export function isTwoSided(edges: readonly Edge[]): boolean {
  const left = new Set<string>();
  for (const { u } of edges) left.add(u);
  return edges.every(({ v }) => !left.has(v));
}

/** The caller's, else the file's, else a maximum matching. Only a minimum changes that default. */
function problemOf(draft: Draft, notes: Notes): Pick<Instance, "problem" | "sense"> {
  const { asked, infinities } = notes;
  const named = asked.problem ?? draft.problem;
  let sense = asked.sense ?? draft.sense;
  const problem = named ?? (sense === "min" ? "full-matching" : "matching");
  if (!named && sense === "min") {
    notes.add(
      "A minimum was asked for, so this is a full matching, which leaves nobody out. For a " +
        `network, set ${option("problem")} to "spanning-tree".`,
    );
  } else if (asked.problem && !asked.sense && sense && !PROBLEMS[problem].senses.includes(sense)) {
    notes.add("The file asks for a minimum, but a plain matching is always maximised.");
    sense = undefined;
  } else if (!sense && ((draft.costs && !notes.written) || infinities.min)) {
    const minimisable = PROBLEMS[problem].senses.includes("min");
    const likely = isTwoSided(draft.edges) ? "full-matching" : "spanning-tree";
    notes.suggested = { problem: minimisable ? problem : likely, sense: "min" };
    const also = minimisable ? "" : ` and ${option("problem")} to "${likely}"`;
    const advice = `set ${option("sense")} to "min"${also}`;
    checkInfinities(notes, "max", `, or ${advice}`);
    notes.doubt(`The weights are named as costs, but are maximised. To minimise, ${advice}.`);
  }
  checkInfinities(notes, sense ?? "max");
  return { problem, sense };
}

/** The vertices with the terms that the sheet gives, if the problem has any use for them. */
function withTerms({ terms = [], vertices, edges }: Draft, problem: Problem, notes: Notes) {
  if (terms.length === 0) return vertices;
  if (PROBLEMS[problem].shape !== "pairs") {
    for (const { source } of terms) notes.add(`The ${source} was ignored.`);
    return vertices;
  }
  const all = vertexIds({ vertices, edges }).map((id, at) => ({ id, ...vertices?.at(at) }));
  for (const { term, source, cells } of terms) {
    for (const vertex of all) {
      const cell = cells.get(vertex.id);
      if (cell === "" && term === "penalty") {
        const fix = "Write 0 if it may be left out, or - if it may not.";
        refuse("", `the ${source} has no penalty for ${show(vertex.id)}. ${fix}`);
      }
      setTerm(vertex, term, cell ?? "");
    }
    if (notes.asked[term] !== undefined) continue;
    const whose = list([...cells.keys()], { name: show, most: 3 });
    const fix = `If it is not, leave it out with ${option("ignore")}.`;
    notes.add(`The ${source} was read as the ${term} of ${whose}. ${fix}`);
  }
  return all;
}

export function finish(draft: Draft, notes: Notes): Instance {
  const { name, description, edges } = draft;
  if (draft.scenarios.length === 0) draft.scenarios = [{ name: "s1" }];
  const scenarios = weighed(draft, notes);
  noteOddEdges(draft, notes);
  const { problem, sense } = problemOf(draft, notes);
  const vertices = withTerms(draft, problem, notes);
  // The readers have checked the edges, which need not be gone through again.
  const rest = { name, description, problem, sense, scenarios, vertices, edges: [] };
  return { ...checkInstance(rest), edges };
}

/** What a finished draft holds, in one line. */
export function summarize({ sides, vertices = [], edges, scenarios }: Draft): string {
  const some = (ids: string[], one: string, many?: string) => {
    const opening = ids.length > 0 ? show(ids[0]).slice(1, -1) : "";
    return `${counted(ids.length, one, many)}${opening && ` (${opening}${ids.length > 1 ? ", …" : ""})`}`;
  };
  const later = counted(scenarios.length, "scenario");
  if (sides) return `${some(sides[0], "row")} × ${some(sides[1], "column")}, ${later}`;
  const ids = new Set(vertices.map(({ id }) => id));
  for (const { u, v } of edges) ids.add(u).add(v);
  return `${counted(edges.length, "edge")} between ${some([...ids], "vertex", "vertices")}, ${later}`;
}
