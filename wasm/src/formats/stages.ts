/** Which columns of a table, attributes of a graph's edges, or matrices are the stages. */
import type { DraftScenario } from "./draft.ts";
import { isNeverWeight, scenarioKey, WORDS, type Heading } from "./headings.ts";
import { checkWeights } from "./limits.ts";
import { option, refuse, refuseAsked, type Notes } from "./notes.ts";
import { whyNot } from "./numbers.ts";
import { SHOWN, type Cell, type Part, type Role } from "./reading.ts";
import { columnOf } from "./sheet/area.ts";
import { fold, list, show } from "./words.ts";

export interface Column extends Heading {
  index: number;
  /** Whether it was seen to hold numbers. */
  numeric: boolean;
  /** What the options may call it by its place in the sheet, such as "column C". */
  address?: string;
  /** A column without one is ignored. */
  role?: Role;
}

export interface Stages {
  /** Absent if the edges have no weight. */
  first?: Column;
  scenarios: Column[];
  /** Columns that hold one scenario's probability, such as p1 beside w1. */
  probabilityColumns: [holder: Column, scenario: Column][];
  costs: boolean;
  /** Set if the caller left out a scenario that has a probability. */
  partial: boolean;
}

export interface Source {
  notes: Notes;
  /** Where the headings stand. */
  place: string;
  noun: Exclude<Part["kind"], "row">;
}

const plural = (noun: Source["noun"]) => (noun === "matrix" ? "matrices" : `${noun}s`);

/** The index that "3", "column 3" or "column C" stands for, in a table that starts at `left`. */
export function positionIn(name = "", left = 0): number | undefined {
  const [, digits, letters] =
    /^(?:(?:column |matrix )?([1-9]\d{0,5})|column ([A-Z]{1,3}))$/i.exec(name.trim()) ?? [];
  return digits ? Number(digits) - 1 : letters ? columnOf(letters) - left : undefined;
}

/** The columns that go by this name, spelt as closely as any does. */
export function columnsNamed<T extends Heading & { address?: string }>(
  columns: readonly T[],
  name: string,
): T[] {
  const folded = fold(name);
  const tests: ((column: T) => boolean)[] = [
    (column) => column.text === name.trim(),
    (column) => column.name === name.trim(),
    (column) => folded !== "" && (fold(column.text) === folded || column.key === folded),
    (column) => column.address?.toLowerCase() === name.trim().toLowerCase(),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length > 0) ?? [];
}

/** The column that an option names, by its heading or else by its position. */
export function askedColumn(
  columns: readonly Column[],
  name: string,
  asking: "ends" | "first" | "second" | "scenario" | "probability" | "capacity" | "penalty",
  { noun }: Source,
): Column {
  const named = columnsNamed(columns, name);
  const position = noun === "attribute" ? undefined : positionIn(name);
  const [found, other] = named.length > 0 ? named : columns.filter((it) => it.index === position);
  if (found && !other) return found;
  const known = list(columns, { name: ({ text }) => show(text), most: 10 }) || "none";
  const cause = other
    ? `two ${plural(noun)} have that name. Give its position, counted from 1`
    : `there is no such ${noun} to choose. There ${columns.length === 1 ? "is" : "are"} ${known}`;
  refuseAsked(asking, `${show(name)}: ${cause}`);
}

/** The columns that the options `first` and `second` name by heading. */
export function askedColumns(columns: readonly Column[], { asked }: Notes): Set<Column> {
  const names = [asked.first ?? [], asked.second ?? []].flat();
  return new Set(names.flatMap((name) => columnsNamed(columns, name)));
}

/** The columns that the caller did not ask to ignore. */
export const heeded = (columns: readonly Column[], { notes, noun }: Source) =>
  columns.filter(({ text, name, address, index }) => {
    if (!notes.asked.ignore) return true;
    const numbered = noun !== "attribute" && !columns.some((it) => it.text === `${index + 1}`);
    return !notes.ignores(text, name, address, `${noun} ${index + 1}`, numbered ? index + 1 : "");
  });

/** The columns as parts of a reading. */
export function partsOf(
  columns: readonly Column[],
  kind: Source["noun"],
  more: (column: Column) => Partial<Part>,
): Part[] {
  return columns.slice(0, SHOWN.parts).map((column) => {
    const { text, index, address = `${kind} ${index + 1}`, role = "ignored" } = column;
    const unique = text !== "" && columnsNamed(columns, text).length === 1;
    const name = unique || kind === "attribute" ? text : address;
    return { kind, name, title: text, role, ...more(column) };
  });
}

export function noteIgnored(
  ignored: readonly Heading[],
  { notes, noun }: Source,
  advice = "",
): void {
  if (ignored.length === 0) return;
  const names = list(ignored.map(({ text }) => show(text)));
  const said = ignored.length > 1 ? `${plural(noun)} ${names} were` : `${noun} ${names} was`;
  notes.add(`The ${said} ignored.${advice}`);
}

/** Why a cell gives no weight, and what to do if its column was only taken to be a stage. */
export function whyNotIn({ key, probability, role }: Column, cell: Cell): string {
  const named = [WORDS.first, WORDS.second, WORDS.weight, WORDS.numbered].some((it) =>
    it.test(key),
  );
  if (named || probability !== undefined) return whyNot(cell);
  const asking = option(role === "first" ? "first" : "second");
  return `${whyNot(cell)} If this is no stage, choose another with ${asking}.`;
}

/** The one column with a name from `words`, if there is one. */
export function onlyColumn(columns: readonly Column[], words: RegExp, source: Source) {
  const [one, other] = columns.filter((it) => words.test(it.key) && it.probability === undefined);
  if (other) {
    const advice = words === WORDS.first ? `Choose one with ${option("first")}.` : "Rename one.";
    const both = `${show(one.text)} and ${show(other.text)}`;
    refuse(source.place, `the ${plural(source.noun)} ${both} mean the same. ${advice}`);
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

/** `how` it was found: by a name for the first stage, by a name for a weight, or by its place. */
interface First {
  first?: Column;
  how: "stage" | "weight" | "place";
}

function findFirst(columns: Column[], source: Source): First {
  const plain = columns.filter(({ probability }) => probability === undefined);
  const named =
    onlyColumn(plain, WORDS.first, source) ??
    plain.find(({ key }) => WORDS.zeroth.test(key)) ??
    columns.find(
      ({ key, probability }) => probability === 1 && columns.length > 1 && WORDS.first.test(key),
    );
  if (named) return { first: named, how: "stage" };
  const numeric = plain.filter((it) => it.numeric && !WORDS.second.test(it.key));
  const likely = numeric.filter((column) => !isNeverWeight(column));
  const weight =
    likely.find(({ key }) => key === "weight") ?? likely.find(({ key }) => WORDS.weight.test(key));
  if (weight) return { first: weight, how: "weight" };
  const unweighted = plain.length === columns.length && !plain.some(isSecondStage);
  const first =
    likely.find(({ key }) => WORDS.zero.test(key)) ??
    likely[0] ??
    (unweighted ? numeric.find(({ key }) => WORDS.lastResort.test(key)) : undefined);
  return { first, how: "place" };
}

const isSecondStage = ({ key }: Column) => WORDS.second.test(key) || WORDS.numbered.test(key);

function findProbabilityColumns(columns: Column[]): Stages["probabilityColumns"] {
  const find = scenarioFinder(columns.filter(({ numeric }) => numeric));
  return columns.flatMap((holder): Stages["probabilityColumns"] => {
    const name = holder.probability === undefined ? scenarioNamedBy(holder.name) : undefined;
    const scenario = name && find(name);
    return scenario && scenario !== holder ? [[holder, scenario]] : [];
  });
}

/** `held` have their probabilities in other columns. */
function findScenarios(others: Column[], held: Set<Column>, { how }: First): Column[] {
  const total = others.reduce((sum, { probability = 0 }) => sum + probability, 0);
  // Once the probabilities are all given out, a column without one is no scenario.
  const complete = held.size > 0 || Math.abs(total - 1) < 0.005 || Math.abs(total - 100) < 0.5;
  const unlikely = (column: Column) =>
    isNeverWeight(column) ||
    WORDS.probability.test(column.key) ||
    (WORDS.derived.test(column.key) && others.at(-1)?.key === column.key && others.length > 2) ||
    (how !== "stage" && WORDS.weight.test(column.key));
  return others.filter(
    (column) =>
      column.probability !== undefined ||
      held.has(column) ||
      (column.numeric && !complete && !unlikely(column)),
  );
}

function askedScenarios(columns: Column[], source: Source): Column[] | undefined {
  const chosen = source.notes.asked.second?.map((it) => askedColumn(columns, it, "second", source));
  if (chosen && new Set(chosen).size < chosen.length) {
    refuseAsked("second", `a ${source.noun} is named twice`);
  }
  return chosen;
}

/** Says what was assumed. What the caller asked for is no assumption. */
function noteStages({ first, how }: First, scenarios: Column[], ignored: Column[], source: Source) {
  const { notes, noun, place } = source;
  const { asked } = notes;
  const rivals = ignored.filter((column) => column.numeric && !isNeverWeight(column));
  const advice = rivals.length > 0 ? ` Scenarios can be named with ${option("second")}.` : "";
  if (!asked.second) noteIgnored(ignored, source, advice);

  const choose = `Choose another with ${option("first")}.`;
  if (!first && scenarios.length > 0) {
    const fix = `Name one "first", or choose one with ${option("first")}.`;
    refuse(place, `no ${noun} holds the first-stage weight. ${fix}`);
  } else if (!first) {
    notes.add("The edges have no weights. Each was given weight 1, now and in one scenario.");
  } else if (scenarios.length === 0) {
    const one = `Each edge has one weight, ${show(first.text)}. It is used now and in one scenario.`;
    const doubtful = how === "place" ? WORDS.lastResort.test(first.key) : rivals.length > 0;
    if (doubtful && how !== "stage" && !asked.first) notes.doubt(`${one} ${choose}`);
    else if (!asked.second) notes.add(one);
  } else if (how !== "stage" && !asked.first) {
    const later = list(scenarios.map(({ name }) => show(name)));
    const text =
      `No ${noun} is named "first", so ${show(first.text)} was taken as the first stage. ` +
      `The scenarios are ${later}. ${choose}`;
    // Beside scenarios that say what they are, nothing else could be the first stage.
    const plain = scenarios.every((it) => it.probability !== undefined || isSecondStage(it));
    if (plain && rivals.length === 0) notes.add(text);
    else notes.doubt(text);
  }
}

/**
 * `columns` are all but the edge's ends, with whatever probabilities are known by now. Unless
 * `staged`, other numbers beside a weight or a length are scenarios only if something says so.
 */
export function chooseStages(all: Column[], source: Source, staged = true): Stages {
  const columns = heeded(all, source);
  const { asked } = source.notes;
  const chosen = askedScenarios(columns, source);
  const named =
    asked.first === undefined ? undefined : askedColumn(columns, asked.first, "first", source);
  const taken = new Set([named, ...(chosen ?? [])]);
  const probabilityColumns = findProbabilityColumns(columns).filter(([it]) => !taken.has(it));
  const holders = new Set(probabilityColumns.map(([holder]) => holder));
  const held = new Set(probabilityColumns.map(([, scenario]) => scenario));
  const rest = columns.filter((column) => !holders.has(column));

  const found: First = named
    ? { first: named, how: WORDS.weight.test(named.key) ? "weight" : "stage" }
    : findFirst(
        rest.filter((column) => !taken.has(column)),
        source,
      );
  const { first } = found;
  const others = rest.filter((column) => column !== first);
  const stated = (column: Column) => column.probability !== undefined || held.has(column);
  const marked =
    staged || found.how !== "weight" || others.some((it) => stated(it) || isSecondStage(it));
  const scenarios = chosen ?? (marked ? findScenarios(others, held, found) : []);
  checkWeights(0, scenarios.length);

  for (const holder of holders) holder.role = "fixed";
  for (const scenario of scenarios) scenario.role = "scenario";
  if (first) first.role = "first";
  const ignored = others.filter(({ role }) => role !== "scenario");
  noteStages(found, scenarios, ignored, source);
  return {
    first,
    scenarios,
    probabilityColumns: probabilityColumns.filter(([, { role }]) => role === "scenario"),
    costs: first !== undefined && WORDS.cost.test(first.key),
    partial:
      (chosen !== undefined && ignored.some(stated)) ||
      (named !== undefined && stated(named)) ||
      (columns.length < all.length && all.some((it) => !it.role && stated(it))),
  };
}
