/** Which columns of a table, or attributes of a graph's edges, are the stages. */
import type { DraftScenario } from "./draft.ts";
import { scenarioKey, WORDS, type Heading } from "./headings.ts";
import { checkWeights } from "./limits.ts";
import { refuse, type Notes } from "./notes.ts";
import { fold, list, show } from "./words.ts";

export interface Column extends Heading {
  index: number;
  /** Whether it was seen to hold numbers. */
  numeric: boolean;
}

export interface Stages {
  /** Absent if the edges have no weight. */
  first?: Column;
  scenarios: Column[];
  /** Columns that hold one scenario's probability, such as p1 beside w1. */
  probabilityColumns: [holder: Column, scenario: Column][];
  costs: boolean;
}

export interface Source {
  notes: Notes;
  /** Where the headings stand. */
  place: string;
  noun: "column" | "attribute";
}

export function noteIgnored(ignored: readonly Heading[], { notes, noun }: Source): void {
  if (ignored.length === 0) return;
  const names = list(ignored.map(({ text }) => show(text)));
  notes.add(`The ${noun}${ignored.length > 1 ? `s ${names} were` : ` ${names} was`} ignored.`);
}

/** The one column with a name from `words`, if there is one. */
export function onlyColumn(columns: readonly Column[], words: RegExp, source: Source) {
  const [one, other] = columns.filter((it) => words.test(it.key) && it.probability === undefined);
  if (other) {
    const both = `${show(one.text)} and ${show(other.text)}`;
    refuse(source.place, `the ${source.noun}s ${both} mean the same. Rename or remove one.`);
  }
  return one as Column | undefined;
}

/** Finds a scenario by its name, spelt loosely. */
export function scenarioFinder<T extends { name: string }>(scenarios: readonly T[]) {
  const [exact, loose] = [fold, scenarioKey].map(
    (key) => new Map(scenarios.map((scenario) => [key(scenario.name), scenario])),
  );
  return (name: string) => exact.get(fold(name)) ?? loose.get(scenarioKey(name));
}

/** The scenario that a name such as "p_dry" or "dry probability" speaks of. */
export function scenarioNamedBy(name: string): string | undefined {
  const found = WORDS.probabilityOf.exec(fold(name));
  return found ? (found[1] ?? found[2]) : undefined;
}

/** Sets a probability that a file may give more than once. */
export function setProbability(scenario: DraftScenario, value: number, place: () => string): void {
  const { name, probability = value } = scenario;
  if (Math.abs(probability - value) > 1e-12) {
    refuse(place(), `the probability of ${show(name)} is ${value}, but ${probability} elsewhere.`);
  }
  scenario.probability = probability;
}

function findFirst(columns: Column[], source: Source): { first?: Column; guessed?: boolean } {
  const plain = columns.filter(({ probability }) => probability === undefined);
  const named =
    onlyColumn(plain, WORDS.first, source) ??
    plain.find(({ key }) => WORDS.zeroth.test(key)) ??
    columns.find(
      ({ key, probability }) => probability === 1 && columns.length > 1 && WORDS.first.test(key),
    );
  if (named) return { first: named };
  const numeric = plain.filter(
    ({ key, numeric }) => numeric && !WORDS.neverWeight.test(key) && !WORDS.second.test(key),
  );
  const first =
    numeric.find(({ key }) => key === "weight") ??
    numeric.find(({ key }) => WORDS.weight.test(key)) ??
    numeric.find(({ key }) => WORDS.zero.test(key)) ??
    numeric[0];
  return { first, guessed: true };
}

/** `columns` are all but the edge's ends, with whatever probabilities are known by now. */
export function chooseStages(columns: Column[], source: Source): Stages {
  const { notes, noun, place } = source;
  const find = scenarioFinder(columns.filter(({ numeric }) => numeric));
  const probabilityColumns = columns.flatMap((holder): Stages["probabilityColumns"] => {
    const name = holder.probability === undefined ? scenarioNamedBy(holder.name) : undefined;
    const scenario = name && find(name);
    return scenario && scenario !== holder ? [[holder, scenario]] : [];
  });
  const holders = new Set(probabilityColumns.map(([holder]) => holder));
  const rest = columns.filter((column) => !holders.has(column));
  const { first, guessed } = findFirst(rest, source);

  const held = new Set(probabilityColumns.map(([, scenario]) => scenario));
  const stated = (column: Column) => column.probability !== undefined || held.has(column);
  const others = rest.filter((column) => column !== first);
  const total = others.reduce((sum, { probability = 0 }) => sum + probability, 0);
  // Once the probabilities are all given out, a column without one is no scenario.
  const complete = held.size > 0 || Math.abs(total - 1) < 0.005 || Math.abs(total - 100) < 0.5;
  const unlikely = ({ key }: Column) =>
    WORDS.neverWeight.test(key) ||
    WORDS.probability.test(key) ||
    (WORDS.derived.test(key) && others.at(-1)?.key === key && others.length > 2) ||
    (guessed && WORDS.weight.test(key));
  const scenarios = others.filter(
    (column) => stated(column) || (column.numeric && !complete && !unlikely(column)),
  );
  checkWeights(0, scenarios.length);
  const taken = new Set(scenarios);
  noteIgnored(
    others.filter((column) => !taken.has(column)),
    source,
  );

  if (!first && scenarios.length > 0) {
    refuse(place, `no ${noun} holds the first-stage weight. Name one "first".`);
  } else if (!first) {
    notes.add("The edges have no weights. Each was given weight 1, now and in one scenario.");
  } else if (scenarios.length === 0) {
    notes.add(`Each edge has one weight, ${show(first.text)}. It is used now and in one scenario.`);
  } else if (guessed) {
    const later = list(scenarios.map(({ name }) => show(name)));
    notes.add(
      `No ${noun} is named "first", so ${show(first.text)} was taken as the first stage. ` +
        `The scenarios are ${later}.`,
    );
  }
  return {
    first,
    scenarios,
    probabilityColumns: probabilityColumns.filter(([, scenario]) => scenario !== first),
    costs: first !== undefined && WORDS.cost.test(first.key),
  };
}
