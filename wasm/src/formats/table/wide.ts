/** One row for each edge, and one column for each stage. */
import type { Draft } from "../draft.ts";
import { WORDS } from "../headings.ts";
import { checkWeights } from "../limits.ts";
import { refuse } from "../notes.ts";
import { isMissing, isNumber, looseNumber, type Cell } from "../numbers.ts";
import { chooseStages, scenarioFinder, setProbability, type Column } from "../stages.ts";
import { list, show } from "../words.ts";
import type { Body } from "./body.ts";
import { isChanceLabel, isComment } from "./layout.ts";
import type { Row } from "./split.ts";

const namesFirst = ({ key }: Column) => WORDS.first.test(key) || WORDS.zeroth.test(key);

/** Rows that give probabilities: under the scenarios' headings, or by name in a table of their own. */
class ChanceRows {
  place?: string;
  private readonly find: (name: string) => Column | undefined;

  constructor(
    private readonly body: Body,
    private readonly columns: Column[],
  ) {
    this.find = scenarioFinder(columns);
  }

  /** Says whether the row was one. */
  read(row: Row): boolean {
    const filled = row.cells.filter((cell) => !isMissing(cell) && cell !== "#");
    if (filled.length === 2 && typeof filled[0] === "string" && !isComment(row)) {
      const [name, value] = filled;
      if (isChanceLabel(value) && !isChanceLabel(name) && `${value}`.length > 2) return true;
      const scenario = this.find(name);
      const chance = looseNumber(value);
      if (scenario && chance <= 100 && !isNumber(name)) return this.set(scenario, chance, row);
    }
    const { all, ends } = this.body.columns;
    const spaced = this.body.layout.table.delimiter === " ";
    const blank = (cell: Cell | undefined) => isMissing(cell) || isChanceLabel(cell ?? "");
    const blankEnds = ends.every(({ index }) => blank(row.cells[index]));
    const labelled = filled.some(isChanceLabel);
    if (blankEnds && (!spaced || row.cells.length === all.length)) {
      // With a word in both ends this is an edge, such as p–pr.
      const edge = ends.every(({ index }) => !isMissing(row.cells[index]));
      return !edge && (labelled || this.touchesHeader(row)) && this.readAligned(row, labelled);
    }
    const [label, ...numbers] = filled;
    const packed = row.cells.length < all.length && numbers.length > 0 && numbers.every(isNumber);
    return packed && isChanceLabel(label) && this.readPacked(row, numbers);
  }

  private touchesHeader({ line }: Row): boolean {
    const { header, body } = this.body.layout;
    return line === body[0]?.line || line === (header?.line ?? 0) - 1;
  }

  private readAligned(row: Row, labelled: boolean): boolean {
    const given = this.columns.filter(
      ({ index, key }) => isNumber(row.cells[index]) && !WORDS.edgeId.test(key),
    );
    const total = given.reduce((sum, { index }) => sum + looseNumber(row.cells[index]), 0);
    if (!labelled && Math.abs(total - 1) > 0.05) return false;
    for (const column of given) {
      const chance = looseNumber(row.cells[column.index]);
      // The first stage is certain, or has no probability.
      if (!(namesFirst(column) && [0, 1, 100].includes(chance))) this.set(column, chance, row);
    }
    return given.length > 0;
  }

  /** Where blanks part the cells there are no empty ones, so the numbers go to the last columns. */
  private readPacked(row: Row, numbers: Cell[]): boolean {
    const weights = this.columns.filter(({ numeric }) => numeric);
    const scenarios = weights.filter((column) => !namesFirst(column));
    if (scenarios.length === weights.length) scenarios.shift();
    if (numbers.length !== scenarios.length) return false;
    return scenarios.every((column, at) => this.set(column, looseNumber(numbers[at]), row));
  }

  private set(column: Column, value: number, { line }: Row): true {
    setProbability(column, value, () => this.body.place(line, column));
    this.place = this.body.place(line);
    return true;
  }
}

/** `beside` are rows from a workbook's other sheets, which may name the probabilities. */
export function readWide(body: Body, beside: readonly Row[]): Draft {
  const { layout, source, notes } = body;
  const plain = body.columns.others.filter(({ probability }) => probability === undefined);
  const listed = plain.find(({ key, numeric }) => numeric && WORDS.probability.test(key));
  const named = listed && plain.find(({ key }) => WORDS.scenario.test(key));
  const columns = body.columns.others.filter((column) => column !== listed && column !== named);

  const chanceRows = new ChanceRows(body, columns);
  for (const row of layout.sample) if (row.line !== layout.header?.line) chanceRows.read(row);
  for (const row of beside)
    if (row.cells.filter((it) => it !== "").length === 2) chanceRows.read(row);
  const { first, scenarios, chances, costs } = chooseStages(columns, source);
  const stages = first ? [first, ...scenarios] : [];
  const find = scenarioFinder(scenarios);

  layout.table.checkSize?.(stages.length);

  let listedSoFar = 0;
  const readListed = (row: Row, holder: Column) => {
    const value = body.probability(row, holder);
    if (value === undefined) return;
    const place = () => body.place(row.line, holder);
    const scenario = named ? find(`${row.cells[named.index]}`) : scenarios[listedSoFar++];
    if (!scenario) {
      const known = list(scenarios.map(({ name }) => show(name))) || "none";
      refuse(place(), `this is the probability of no scenario. The scenarios are ${known}.`);
    }
    setProbability(scenario, value, place);
  };
  const onlyListed = (row: Row) =>
    listed !== undefined &&
    row.line > (layout.header?.line ?? 0) &&
    row.cells.every((cell, at) => cell === "" || at === listed.index || at === named?.index) &&
    (readListed(row, listed), true);

  body.each(
    stages,
    (row) => {
      checkWeights(body.edges.length + 1, Math.max(1, scenarios.length));
      const [u, v] = [body.end(row, 0), body.end(row, 1)];
      const weights = new Array<number>(stages.length);
      for (let at = 0; at < stages.length; at++) body.weight(row, stages[at], weights, at);
      body.addEdge(u, v, weights);
      if (listed) readListed(row, listed);
      for (const [holder, scenario] of chances) {
        const value = body.probability(row, holder);
        if (value !== undefined)
          setProbability(scenario, value, () => body.place(row.line, holder));
      }
    },
    (row) => onlyListed(row) || chanceRows.read(row),
  );
  if (listedSoFar > 1) {
    notes.add(
      `The column ${show(listed?.text)} was read as the scenarios' probabilities, in order.`,
    );
  }
  return body.draft({ scenarios, costs, placeOfProbabilities: chanceRows.place ?? source.place });
}
