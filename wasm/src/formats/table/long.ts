/** One row for each edge and scenario. */
import { TwoStageError } from "../../error.ts";
import type { Weight } from "../../types.ts";
import type { Draft, DraftScenario } from "../draft.ts";
import { isNeverWeight, keyOf, readHeading, WORDS } from "../headings.ts";
import { checkWeights } from "../limits.ts";
import { option, refuse } from "../notes.ts";
import { isMissing, isUnavailable, looseNumber, plainNumber, type Cell } from "../numbers.ts";
import { askedColumns, columnsNamed, noteIgnored, onlyColumn } from "../stages.ts";
import { scenarioFinder, setProbability, type Column } from "../stages.ts";
import { fold, show } from "../words.ts";
import type { Body } from "./body.ts";
import type { Row } from "./split.ts";

interface LongColumns {
  scenario: Column;
  weight: Column;
  first?: Column;
  probability?: Column;
  /** Says 1 or 2, beside the scenario. */
  stage?: Column;
  /** Tells parallel edges apart. */
  id?: Column;
  /** The options `first` and `second`, where they name rows' labels and not columns. */
  firstLabel?: string;
  labels?: readonly string[];
}

/** Undefined if the table is in the wide form. */
export function longColumns(body: Body): LongColumns | undefined {
  const { source, layout } = body;
  const { ends, others: columns } = body.columns;
  const plain = columns.filter(({ probability }) => probability === undefined);
  const having = (words: RegExp) => plain.find(({ key }) => words.test(key));
  const values = ({ index }: Column) => layout.body.map(({ cells }) => `${cells[index] ?? ""}`);
  const [from, to] = ends.map(values);
  const pairs = new Set(from.map((u, at) => `${u}\n${to[at]}`));
  const staged = (column: Column) =>
    /^(variable|stage)$/.test(column.key) ||
    values(column).some((value) => WORDS.first.test(keyOf(value))) ||
    (2 * pairs.size <= from.length && 2 * new Set(values(column)).size <= from.length);
  const scenario =
    having(WORDS.scenario) ??
    ((having(WORDS.weight) ?? having(WORDS.second))
      ? plain.find((column) => WORDS.maybeScenario.test(column.key) && staged(column))
      : undefined);
  if (!scenario) return undefined;
  // A small table of scenarios may stand beside a wide one, and then it names its columns.
  const find = scenarioFinder(columns.filter((it) => it.numeric && it !== scenario));
  const names = values(scenario).filter(Boolean);
  if (names.length > 0 && names.every(find) && new Set(names).size === names.length)
    return undefined;

  const { asked } = body.notes;
  const [askedFirst] = columnsNamed(columns, asked.first ?? "");
  const later = asked.second?.flatMap((name) => columnsNamed(columns, name)) ?? [];
  const wide = later.length > 1 || (askedFirst && asked.second?.length === 0);
  if (wide || askedColumns(columns, body.notes).has(scenario)) return undefined;

  const first =
    asked.first === undefined
      ? (onlyColumn(plain, WORDS.first, source) ?? having(WORDS.zeroth))
      : askedFirst;
  const probability = onlyColumn(plain, WORDS.probability, source);
  const stage = plain.find((it) => it.key === "stage" && it !== scenario);
  const spare = plain.filter((it) => ![scenario, first, probability, stage].includes(it));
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
    (it) => WORDS.edgeId.test(it.key) && new Set(values(it)).size < layout.body.length,
  );
  const used = [scenario, first, probability, stage, weight, id];
  for (const column of used) if (column) column.role = "fixed";
  if (first) first.role = "first";
  weight.role = "scenario";
  const ignored = columns.filter((column) => !used.includes(column));
  if (!asked.second) noteIgnored(ignored, source);
  const firstLabel = askedFirst ? undefined : asked.first;
  const labels = later.length > 0 ? undefined : asked.second;
  return { scenario, weight, first, probability, stage, id, firstLabel, labels };
}

/**
 * Tells the labels of the first stage in a column: "first" and its like; if the first rows have
 * none of those, 0; and if they have no 0 either, 1 in a column of stages.
 */
function firstStageTest({ layout }: Body, { index, key }: Column) {
  const having =
    (...words: RegExp[]) =>
    (cell: Cell = "") => {
      const { key, probability = 1 } = readHeading(plainNumber(cell));
      return probability === 1 && words.some((it) => it.test(key));
    };
  const named = having(WORDS.first, WORDS.zeroth);
  const tests = [named, having(WORDS.zero), ...(key === "stage" ? [having(/^1$/)] : [])];
  const seen = tests.find((test) => layout.body.some(({ cells }) => test(cells[index])));
  return (cell: Cell) => named(cell) || (seen ?? tests[1])(cell);
}

const hasLabel = (cell: Cell, label: string) =>
  [`${cell}`, readHeading(cell).name].some((text) => fold(text) === fold(label));

/** The stage of a row whose scenario the caller left out. */
const LEFT_OUT = -1;

/** Numbers the stages as their labels appear: 0 is the first stage, and scenario s is s + 1. */
class StageLabels {
  readonly scenarios: DraftScenario[] = [];
  partial = false;
  private readonly byCell = new Map<Cell, number>();
  private readonly byName = new Map<string, number>();
  private readonly stages = new Map<Cell, boolean>();
  private readonly isFirst: (label: Cell) => boolean;

  constructor(
    private readonly body: Body,
    private readonly columns: LongColumns,
  ) {
    const { firstLabel, stage, scenario } = columns;
    this.isFirst =
      firstLabel === undefined
        ? firstStageTest(body, stage ?? scenario)
        : (cell) => hasLabel(cell, firstLabel);
  }

  of(row: Row): number {
    const { scenario, stage, first, probability } = this.columns;
    if (stage) {
      const label = row.cells[stage.index] ?? "";
      const early = this.stages.get(label) ?? this.isFirst(label);
      if (this.stages.size < 100) this.stages.set(label, early);
      if (early) return 0;
    }
    const cell = row.cells[scenario.index] ?? "";
    let at = this.byCell.get(cell);
    if (at === undefined) {
      const stated = probability && this.body.probability(row, probability);
      const certain = !first && !stage && (!stated || stated === 1 || stated === 100);
      at = certain && (this.isFirst(cell) || isMissing(cell)) ? 0 : this.scenario(cell, row);
      if (
        at === 0 &&
        scenario.key !== "stage" &&
        (isMissing(cell) || WORDS.zero.test(keyOf(`${plainNumber(cell)}`)))
      ) {
        this.body.notes.add(`The rows of scenario ${show(cell)} were read as the first stage.`);
      }
      if (this.byCell.size < 1e5) this.byCell.set(cell, at);
    }
    const stated = at > 0 && probability ? this.body.probability(row, probability) : undefined;
    if (stated !== undefined) {
      setProbability(this.scenarios[at - 1], stated, () => this.body.place(row.line, probability));
    }
    return at;
  }

  private scenario(cell: Cell, { line }: Row): number {
    const place = () => this.body.place(line, this.columns.scenario);
    if (cell === "") refuse(place(), "no scenario.");
    if (this.columns.labels?.every((label) => !hasLabel(cell, label))) {
      this.partial = true;
      return LEFT_OUT;
    }
    const heading = readHeading(cell);
    // With a column of probabilities, "+10%" and "0.5" are names.
    const { name, probability } =
      this.columns.probability || !keyOf(heading.name).match(/\p{L}/u)
        ? { name: heading.text, probability: undefined }
        : heading;
    const key = name.replace(/^(\d+)\.0+$/, "$1").toLowerCase();
    const at = this.byName.get(key) ?? this.scenarios.push({ name });
    this.byName.set(key, at);
    checkWeights(this.body.edges.length, this.scenarios.length);
    if (probability !== undefined) setProbability(this.scenarios[at - 1], probability, place);
    return at;
  }
}

export function readLong(body: Body, columns: LongColumns): Draft {
  const { weight, first, id } = columns;
  const { edges, notes } = body;
  const labels = new StageLabels(body, columns);
  const { scenarios } = labels;
  /** The edges between two ends, and for each stage how many but the first have its weight. */
  const bundles = new Map<string, { edges: number[]; filled?: number[] }>();
  const again: Weight[] = [0];
  let repeats = false;

  /** The nth row for a pair and a stage belongs to the nth edge between that pair. */
  const edgeOf = (row: Row, at: number): Weight[] => {
    const [u, v] = [body.end(row, 0), body.end(row, 1)];
    const tag = id ? `${row.cells[id.index] ?? ""}` : "";
    const key = (a: string, b: string) => `${a.length},${b.length},${a}${b}${tag}`;
    // An edge's rows mostly stand together.
    const last = id || repeats ? undefined : edges.at(-1);
    if (last?.u === u && last.v === v && last.second[at] === undefined) return last.second;
    let bundle = bundles.get(key(u, v));
    const reversed = bundle ? undefined : bundles.get(key(v, u));
    const open = (index: number | undefined) =>
      index !== undefined && edges[index].second[at] === undefined;
    if (open(reversed?.edges[0])) return edges[reversed!.edges[0]].second;
    if (!bundle) {
      bundle = { edges: [] };
      bundles.set(key(u, v), bundle);
    }
    if (open(bundle.edges[0])) return edges[bundle.edges[0]].second;
    let nth = 0;
    if (bundle.edges.length > 0) {
      repeats = true;
      bundle.filled ??= [];
      nth = (bundle.filled[at] ?? 0) + 1;
      bundle.filled[at] = nth;
      const cause = "rows that repeat an edge and a scenario were paired up in their order.";
      notes.repeat("repeat", () => `${body.place(row.line)}: ${cause}`);
    }
    if (nth === bundle.edges.length) {
      checkWeights(edges.length + 1, Math.max(1, scenarios.length));
      bundle.edges.push(body.addEdge(u, v, []));
    }
    return edges[bundle.edges[nth]].second;
  };

  body.each(first ? [weight, first] : [weight], (row) => {
    const at = labels.of(row);
    if (at === LEFT_OUT) return;
    const weights = edgeOf(row, at);
    body.weight(row, weight, weights, at);
    if (!first || at === 0 || row.cells[first.index] === "" || first.index >= row.cells.length)
      return;
    if (weights[0] === undefined) return body.weight(row, first, weights, 0);
    again[0] = looseNumber(row.cells[first.index]);
    if (isUnavailable(row.cells[first.index])) again[0] = null;
    else if (Number.isNaN(again[0])) body.weight(row, first, again, 0);
    if (again[0] !== weights[0]) {
      const cause = `the first-stage weight is ${again[0] ?? "-"}, but ${weights[0] ?? "-"} in an earlier row.`;
      refuse(body.place(row.line, first), cause);
    }
  });

  const absent = columns.labels?.find((label) => !scenarios.some((it) => hasLabel(it.name, label)));
  if (absent !== undefined) {
    const cause = `${show(absent)}: no column and no row's scenario has that name.`;
    throw new TwoStageError("invalid-option", `In ${option("second")}, ${cause}`);
  }
  edges.forEach(({ u, v, second }, index) => {
    for (let at = 0; at <= scenarios.length; at++) {
      if (second[at] !== undefined) continue;
      const stage = at ? `scenario ${show(scenarios[at - 1].name)}` : 'the first stage, "first"';
      const cause = `the edge ${show(u)}–${show(v)} has no weight for ${stage}.`;
      refuse(body.placeOfEdge(index), `${cause} Give it a row with - if it is unavailable.`);
    }
  });
  if (scenarios.length === 0)
    notes.add("No row names a scenario, so the first stage is also the only one.");
  return body.draft({ scenarios, partial: labels.partial, costs: WORDS.cost.test(weight.key) });
}
