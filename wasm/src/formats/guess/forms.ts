/** Whether a table of edges is in the wide form or the long one, and each column's role in it. */
import { isNeverWeight, keyOf, WORDS } from "../headings.ts";
import { option, refuse } from "../notes.ts";
import { filledOf } from "../sheet/rows.ts";
import type { Row } from "../sheet/split.ts";
import { askedColumn, askedColumns, chooseStages, columnsNamed, noteIgnored } from "../stages.ts";
import { onlyColumn, scenarioFinder, type Column, type Source } from "../stages.ts";
import type { Frame, Long, Wide } from "../table/frame.ts";
import { labelIs } from "../table/long.ts";
import { ProbabilityRows } from "../table/probability-rows.ts";
import { TERMS } from "../terms.ts";
import { show } from "../words.ts";
import type { Layout } from "./layout.ts";

const valuesIn = ({ body }: Layout, { index }: Column) =>
  body.map(({ cells }) => `${cells[index] ?? ""}`);

const kinds = (values: string[]) => new Set(values).size;

/** Each row's cells in these columns, as one text. */
const tuplesIn = ({ body }: Layout, columns: Column[]) =>
  body.map(({ cells }) => columns.map(({ index }) => cells[index]).join("\n"));

const isDate = (text: string) => /^\d{1,4}([-/.])\d\d?\1\d{1,4}\b/.test(text);

/**
 * The column that names each row's stage, before the ends are known: the one that the caller
 * names, one with a usual heading, or one beside two of names that says "now" in some rows.
 */
export function findScenarioColumn(layout: Layout, columns: Column[], source: Source) {
  const { scenario, ends, second } = source.notes.asked;
  if (scenario !== undefined) return askedColumn(columns, scenario, "scenario", source);
  const endKeys = layout.ends?.map((at) => keyOf(`${layout.header?.cells[at]}`)) ?? [];
  const taken = ends?.flatMap((name) => columnsNamed(columns, name)) ?? [];
  const free = columns.filter(
    (it) => it.probability === undefined && !endKeys.includes(it.key) && !taken.includes(it),
  );
  const named = free.find(({ key }) => WORDS.scenario.test(key));
  if (named || !layout.header || columns.length < 4 || (second?.length ?? 0) > 1) return named;
  const weights = free.filter((it) => it.numeric && !isNeverWeight(it));
  if (weights.some(({ key }) => WORDS.first.test(key)) || columns.some((it) => it.probability))
    return;
  return free.find((column) => {
    const values = valuesIn(layout, column);
    const now = values.filter((value) => WORDS.first.test(keyOf(value))).length;
    const rest = columns.filter((it) => it !== column && (!it.numeric || !free.includes(it)));
    const pairs = tuplesIn(layout, rest.slice(0, 2));
    const staged = now > 0 && now < values.length;
    return staged && rest.length > 1 && kinds(pairs) < values.length && now >= kinds(pairs) / 2;
  });
}

/** The columns of capacities and penalties: those that the caller names, else by their headings. */
export function findTerms({ header }: Layout, columns: Column[], source: Source): Frame["terms"] {
  const { notes } = source;
  const stages = askedColumns(columns, notes);
  const weighted = columns.some(
    (it, at) => at > 1 && it.numeric && !isNeverWeight(it) && !WORDS.capacity.test(it.key),
  );
  const assigns = columns.some(({ key }) => WORDS.left.test(key));
  return TERMS.flatMap((term) => {
    const name = notes.asked[term];
    const usual = (it: Column) =>
      header &&
      weighted &&
      it.numeric &&
      it.probability === undefined &&
      !stages.has(it) &&
      !it.role &&
      WORDS[term].test(it.key);
    const column =
      name === undefined ? columns.find(usual) : askedColumn(columns, name, term, source);
    if (!column) return [];
    column.role = term;
    const sure =
      notes.asks(term, name ?? "") || /^max/.test(column.key) || (assigns && term === "penalty");
    return { term, column, sure };
  });
}

/** Where pairs repeat, a column of few values may be their stages. */
function likelyScenarioColumn(layout: Layout, { ends, others }: Frame, source: Source) {
  const plain = others.filter(({ probability }) => probability === undefined);
  const rows = layout.body.length;
  const pairs = kinds(tuplesIn(layout, ends));
  const few = (column: Column) => 2 * kinds(valuesIn(layout, column)) <= rows;
  const staged = (column: Column) =>
    /^(variable|stage)$/.test(column.key) ||
    valuesIn(layout, column).some((value) => WORDS.first.test(keyOf(value))) ||
    (2 * pairs <= rows && few(column));
  const weighted = plain.some(({ key }) => WORDS.weight.test(key) || WORDS.second.test(key));
  const usual = plain.find((it) => weighted && WORDS.maybeScenario.test(it.key) && staged(it));
  if (usual || 1.3 * pairs > rows || source.notes.asked.second || !layout.header) return usual;
  const rival = plain.find(
    (it) =>
      (few(it) || valuesIn(layout, it).every(isDate)) &&
      kinds(tuplesIn(layout, [...ends, it])) === rows,
  );
  if (rival) {
    const fix = `If it names each row's stage, say so with ${option("scenario")}.`;
    source.notes.doubt(
      `Pairs have a row for each ${show(rival.text)}, and were read as parallel edges. ${fix}`,
    );
  }
  return undefined;
}

/** If no label is "first" or its like, it is 0; and if none is 0, 1 in a column of stages. */
function firstKeyIn(layout: Layout, column: Column): RegExp | undefined {
  const has = (...words: RegExp[]) =>
    layout.body.some(({ cells }) => labelIs(cells[column.index], ...words));
  if (has(WORDS.first, WORDS.zeroth)) return undefined;
  return column.key === "stage" && !has(WORDS.zero) && has(/^1$/) ? /^1$/ : WORDS.zero;
}

/** Undefined if the table is in the wide form. */
export function longForm(layout: Layout, frame: Frame, source: Source, found?: Column) {
  const { notes } = source;
  const { asked } = notes;
  const columns = frame.others;
  const scenario = found ?? likelyScenarioColumn(layout, frame, source);
  if (!scenario) return undefined;
  const [askedFirst] = columnsNamed(columns, asked.first ?? "");
  const later = asked.second?.flatMap((name) => columnsNamed(columns, name)) ?? [];
  if (asked.scenario === undefined) {
    // A small table of scenarios may stand beside a wide one, and then it names its columns.
    const find = scenarioFinder(columns.filter((it) => it.numeric && it !== scenario));
    const names = valuesIn(layout, scenario).filter(Boolean);
    const listing = names.length > 0 && names.every(find) && kinds(names) === names.length;
    const wide = later.length > 1 || (askedFirst && asked.second?.length === 0);
    if (listing || wide || askedColumns(columns, notes).has(scenario)) return undefined;
  }
  scenario.role = "stage";

  const plain = columns.filter((it) => it.probability === undefined && it !== scenario);
  const having = (words: RegExp) => plain.find(({ key }) => words.test(key));
  const first =
    asked.first === undefined
      ? (onlyColumn(plain, WORDS.first, source) ?? having(WORDS.zeroth))
      : askedFirst;
  const probability =
    asked.probability === undefined
      ? onlyColumn(plain, WORDS.probability, source)
      : askedColumn(columns, asked.probability, "probability", source);
  const stage = having(/^stage$/);
  const spare = plain.filter((it) => ![first, probability, stage].includes(it));
  const numeric = spare.filter((it) => it.numeric && !isNeverWeight(it));
  const weight =
    later.at(0) ??
    having(WORDS.second) ??
    onlyColumn(spare, WORDS.weight, source) ??
    (numeric.length === 1 ? numeric[0] : undefined) ??
    refuse(
      source.place,
      `there is a column ${show(scenario.text)}, but none named "weight". Name the weights' column with ${option("second")}.`,
    );
  // An id that no two rows share numbers the rows.
  const id = spare.find(
    (it) => WORDS.edgeId.test(it.key) && kinds(valuesIn(layout, it)) < layout.body.length,
  );
  for (const column of [stage, id]) if (column) column.role = "fixed";
  if (probability) probability.role = "probability";
  if (first) first.role = "first";
  weight.role = "scenario";
  if (!asked.second)
    noteIgnored(
      columns.filter(({ role }) => !role),
      source,
    );

  const usual = WORDS.scenario.test(scenario.key) || WORDS.maybeScenario.test(scenario.key);
  if (!usual && asked.scenario === undefined) {
    notes.doubt(
      `The column ${show(scenario.text)} was taken to name each row's stage. Choose one with ${option("scenario")}.`,
    );
  }
  const long: Long = {
    ...{ scenario, weight, first, probability, stage, id },
    firstLabel: askedFirst ? undefined : asked.first,
    firstKey: firstKeyIn(layout, stage ?? scenario),
    labels: later.length > 0 ? undefined : asked.second,
    sparse: !usual || asked.scenario !== undefined,
  };
  return long;
}

export function wideForm(layout: Layout, frame: Frame, source: Source, beside: Row[]): Wide {
  const { others } = frame;
  const { probability } = source.notes.asked;
  const asked = askedColumns(others, source.notes);
  const plain = others.filter((it) => it.probability === undefined && !asked.has(it));
  const listed =
    probability === undefined
      ? plain.find(({ key, numeric }) => numeric && WORDS.probability.test(key))
      : askedColumn(others, probability, "probability", source);
  const named = listed && plain.find(({ key }) => WORDS.scenario.test(key));
  if (listed) listed.role = "probability";
  if (named) named.role = "fixed";
  const candidates = others.filter((column) => column !== listed && column !== named);

  const rows = new ProbabilityRows(frame, candidates);
  for (const row of layout.sample) if (row.line !== layout.header?.line) rows.read(row);
  for (const row of beside) if (filledOf(row.cells).length === 2) rows.read(row);
  const stages = chooseStages(candidates, source);
  const partial = stages.partial || frame.all.some((it) => it.role === "ignored" && it.probability);
  return { ...stages, partial, candidates, listed, named, place: rows.place };
}
