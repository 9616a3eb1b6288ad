/** Rows that give probabilities: under the scenarios' headings, or by name in a table of their own. */
import { keyOf, WORDS } from "../headings.ts";
import { isMissing, isNumber, isUnavailable, looseNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { scenarioFinder, setProbability, type Column } from "../stages.ts";
import { placeAt, type Frame } from "./frame.ts";
import { isComment } from "../sheet/rows.ts";
import type { Row } from "../sheet/split.ts";

const isProbabilityLabel = (cell: Cell) =>
  typeof cell === "string" && WORDS.probability.test(keyOf(cell));
const namesFirst = ({ key }: Column) =>
  [WORDS.first, WORDS.zeroth, WORDS.weight].some((words) => words.test(key));

export class ProbabilityRows {
  place?: string;
  private readonly find: (name: string) => Column | undefined;

  constructor(
    private readonly frame: Frame,
    private readonly columns: Column[],
  ) {
    this.find = scenarioFinder(columns);
  }

  /** Says whether the row was one. */
  read(row: Row): boolean {
    const filled = row.cells.filter((cell) => !isMissing(cell) && cell !== "#");
    const alone = filled.length === 2 && !row.cells.some(isUnavailable);
    if (alone && typeof filled[0] === "string" && !isComment(row)) {
      const [name, cell] = filled;
      if (isProbabilityLabel(cell) && WORDS.scenario.test(keyOf(name))) return true;
      const scenario = this.find(name);
      const value = looseNumber(cell);
      if (scenario && value <= 100 && !isNumber(name)) return this.set(scenario, value, row);
    }
    if (isComment(row) && filled.length <= this.columns.length + 2) {
      const [label = "", ...rest] = filled.join(" ").match(/[^\s#:=;]*[^\s#:=;,]/g) ?? [];
      if (isProbabilityLabel(label) && rest.every(isNumber) && this.readPacked(row, rest))
        return true;
    }
    const { all, ends } = this.frame;
    const spaced = this.frame.table.delimiter === " ";
    const blank = (cell: Cell | undefined) => isMissing(cell) || isProbabilityLabel(cell ?? "");
    const blankEnds = ends.every(({ index }) => blank(row.cells[index]));
    const labelled = filled.some(isProbabilityLabel);
    if (blankEnds && (!spaced || row.cells.length === all.length)) {
      // A vertex may be called p, or NA.
      const dashed = ends.some(({ index }) => isUnavailable(row.cells[index]));
      const isWeight = (cell?: Cell) => isNumber(cell) || (!dashed && isUnavailable(cell));
      const weighted = this.columns.every((it) => !it.numeric || isWeight(row.cells[it.index]));
      const named = (cell: Cell = "") => (weighted && !spaced ? cell !== "" : !isMissing(cell));
      const edge = ends.every(({ index }) => named(row.cells[index]));
      return !edge && (labelled || this.touchesHeader(row)) && this.readAligned(row, labelled);
    }
    const [label, ...numbers] = filled;
    const packed = row.cells.length < all.length && numbers.length > 0 && numbers.every(isNumber);
    return packed && isProbabilityLabel(label) && this.readPacked(row, numbers);
  }

  private touchesHeader({ line }: Row): boolean {
    const { header, start } = this.frame;
    return line === start || line === (header?.line ?? 0) - 1;
  }

  private readAligned(row: Row, labelled: boolean): boolean {
    const given = this.columns.filter(
      ({ index, key }) => isNumber(row.cells[index]) && !WORDS.edgeId.test(key),
    );
    const total = given.reduce((sum, { index }) => sum + looseNumber(row.cells[index]), 0);
    if (!labelled && Math.abs(total - 1) > 0.05) return false;
    for (const column of given) {
      const value = looseNumber(row.cells[column.index]);
      // The first stage is certain, or has no probability.
      if (!(namesFirst(column) && [0, 1, 100].includes(value))) this.set(column, value, row);
    }
    return given.length > 0;
  }

  /** Where blanks part the cells there are no empty ones, so the numbers go to the last columns. */
  private readPacked(row: Row, numbers: Cell[]): boolean {
    const weights = this.columns.filter(({ numeric }) => numeric);
    const scenarios = weights.filter((column) => !namesFirst(column));
    if (scenarios.length === weights.length) scenarios.shift();
    if (numbers.length === 0 || numbers.length !== scenarios.length) return false;
    return scenarios.every((column, at) => this.set(column, looseNumber(numbers[at]), row));
  }

  private set(column: Column, value: number, { line }: Row): true {
    setProbability(column, value, () => placeAt(this.frame, line, column));
    this.place = placeAt(this.frame, line);
    return true;
  }
}
