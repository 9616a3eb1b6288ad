/** What the wide and the long form share: columns, and rows told apart from everything around them. */
import type { Edge, Weight } from "../../types.ts";
import { splitStages, type Draft } from "../draft.ts";
import { isNeverWeight, WORDS } from "../headings.ts";
import { noteSidesApart, option, refuse, type Notes } from "../notes.ts";
import { isMissing, isNumber, isUnavailable, looseNumber, Numbers } from "../numbers.ts";
import { whyNot } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { whyNotIn, type Column } from "../stages.ts";
import { show } from "../words.ts";
import { nonEdgeKind } from "./non-edge-rows.ts";
import { TermColumn } from "./terms.ts";
import { placeAt, type Frame } from "./frame.ts";
import { Directives, isDirective } from "../sheet/directives.ts";
import { isComment, isRule } from "../sheet/rows.ts";
import { usualMark, type Row } from "../sheet/split.ts";
import { VertexNames } from "../sheet/vertices.ts";

export class Body {
  readonly names: VertexNames;
  readonly directives: Directives;
  readonly edges: Edge[] = [];
  private readonly lines: number[] = [];
  private readonly numbers: Numbers;
  private readonly terms: TermColumn[];
  private line = 0;
  private column?: Column;

  constructor(
    readonly frame: Frame,
    readonly notes: Notes,
    caseSensitive: boolean,
  ) {
    this.terms = frame.terms.map((it) => new TermColumn(it));
    this.names = new VertexNames(notes, caseSensitive);
    this.directives = new Directives(notes, (cell) => this.names.id(cell, this.here));
    this.numbers = new Numbers(notes, () => this.place(this.line, this.column));
    this.numbers.usual = usualMark(frame.table.delimiter);
  }

  place(line: number, column?: Column): string {
    return placeAt(this.frame, line, column);
  }

  private readonly here = () => this.place(this.line);

  /**
   * Visits the rows that hold edges. `used` are the columns that are read, and `claim` may take a
   * row, above or below the header, that is something else.
   */
  each(used: readonly Column[], visit: (row: Row) => void, claim?: (row: Row) => boolean): void {
    const { table, all, ends, others } = this.frame;
    const unheaded = all.filter(({ index, text, role }) => index > ends[0].index && !text && !role);
    // A column was judged by its first rows, which may not have shown its numbers.
    const read = new Set(used);
    const dormant = (this.notes.asked.second ? [] : others).filter(
      (column) => !column.numeric && !read.has(column) && !isNeverWeight(column),
    );
    const ignores = ({ row, cells }: Row) =>
      this.notes.ignores(`row ${row}`, ...ends.map(({ index }) => cells[index]));
    table.each((written) => {
      this.line = written.line;
      if (this.notes.asked.ignore && written.line !== this.frame.header?.line && ignores(written))
        return;
      const row = this.asEdge(written, used, claim);
      if (!row) return;
      const { cells, line, broken } = row;
      if (broken && cells.some((cell) => `${cell}`[0] === '"')) {
        refuse(this.here(), "the quotes do not pair up.");
      }
      for (const { index } of unheaded) this.checkSpare(cells, index);
      for (let index = all.length; index < cells.length; index++) {
        if (/^(#|\/\/)/.test(`${cells[index]}`)) break;
        this.checkSpare(cells, index);
      }
      for (const column of dormant) {
        if (!isNumber(cells[column.index])) continue;
        const fix = `Name the scenarios with ${option("second")}.`;
        refuse(
          this.place(line, column),
          `a number, in a column whose first rows have none. ${fix}`,
        );
      }
      visit(row);
      for (const term of this.terms)
        term.add(cells, [this.end(row, 0), this.end(row, 1)], this.here);
    });
    this.numbers.settle();
    this.names.noteLookalikes();
  }

  /** The row if it is an edge, with its merged cells filled in. Any other row is dealt with. */
  private asEdge(row: Row, used: readonly Column[], claim?: (row: Row) => boolean): Row | void {
    const { header, start = 0, all, ends } = this.frame;
    const { cells, line } = row;
    if (line === header?.line) return;
    const below = line >= (header ? header.line + 1 : start);
    const [u, v] = [cells[ends[0].index], cells[ends[1].index]];
    // "#1,#2,5" joins two vertices.
    const comment = isComment(row) && !(below && [u, v].every((end) => /^#[^\s@]/.test(`${end}`)));
    const whole =
      cells.length >= all.length && u !== "" && !isMissing(v) && !cells.some(isDirective);
    const weight = used.length > 0 ? cells[used[0].index] : u;
    const weighted = isNumber(weight) || (used.length > 0 && isUnavailable(weight));
    if (below && !comment && whole && weighted && !row.merged) return row;

    if (isRule(row) || this.directives.read(cells, this.here()) || claim?.(row)) return;
    const edgeLike =
      (whole && !comment) ||
      (cells.length >= Math.max(3, all.length - 1) && used.some((it) => isNumber(cells[it.index])));
    if (comment) return below && edgeLike ? this.skip(row, "a comment") : undefined;
    if (!below && !header && edgeLike && !isNumber(u)) return row;
    if (!below) return edgeLike || !header ? this.skip(row, "a title") : undefined;

    const filled = row.merged ? { ...row, cells: row.merged } : row;
    const kind = nonEdgeKind(filled, this.frame, used, this.here);
    if (!kind) return filled;
    if (kind !== "a header") this.skip(row, kind);
  }

  private skip({ cells }: Row, what: string): void {
    const text = () => show(cells.join(" ").trim());
    this.notes.repeat(what, () => `${this.here()}: ${text()} was skipped as ${what}.`);
  }

  private checkSpare(cells: readonly Cell[], index: number): void {
    const cell = cells[index] ?? "";
    if (cell === "") return;
    const place = `${this.here()}, column ${(this.frame.table.left ?? 0) + index + 1}`;
    if (isNumber(cell)) {
      const { delimiter } = this.frame.table;
      const hint = delimiter === "," ? "comma" : delimiter === " " ? "space" : "";
      const fix = hint && ` Put quotes around a name or number that has a ${hint} in it.`;
      const lack = this.frame.header ? "has no heading" : "is beyond the first row's end";
      const beside = ` If it is no part of the table, choose the cells with ${option("range")}.`;
      refuse(place, `${show(cell)} ${lack}.${fix}${beside}`);
    }
    this.notes.repeat("spare", () => `${place}: ${show(cell)} has no heading, and was ignored.`);
  }

  end({ cells, line }: Row, side: 0 | 1): string {
    const cell = cells[this.frame.ends[side].index] ?? "";
    if (cell === "" || (typeof cell === "string" && /^#(N\/A|[A-Z/0]+[!?])$/.test(cell))) {
      refuse(
        this.place(line, this.frame.ends[side]),
        cell ? `no vertex (${show(cell)}).` : "no vertex.",
      );
    }
    return this.names.id(cell, this.here);
  }

  /** Stores the row's weight in this column at `weights[at]`. */
  weight({ cells, line }: Row, column: Column, weights: Weight[], at: number): void {
    const cell = cells[column.index] ?? "";
    this.column = column;
    if (!this.numbers.store(cell, weights, at))
      refuse(this.place(line, column), whyNotIn(column, cell));
  }

  /** Undefined if the cell is empty. */
  probability({ cells, line }: Row, column: Column): number | undefined {
    const cell = cells[column.index];
    if (isMissing(cell)) return undefined;
    const value = looseNumber(cell);
    return Number.isFinite(value) ? value : refuse(this.place(line, column), whyNot(cell));
  }

  /** `weights` starts with the first stage, and stands as the edge's `second` until `draft`. */
  addEdge(u: string, v: string, weights: Weight[]): number {
    this.lines.push(this.line);
    return this.edges.push({ u, v, first: 1, second: weights }) - 1;
  }

  readonly placeOfEdge = (index: number) => this.place(this.lines[index]);

  draft(fields: Pick<Draft, "scenarios" | "costs" | "partial" | "placeOfProbabilities">): Draft {
    const { edges, placeOfEdge, directives } = this;
    if (edges.length === 0) {
      this.notes.repeat("slip none", () => "The table is empty: it has headings, but no rows.");
    }
    splitStages(edges);
    const apart = this.keepSidesApart();
    const rename = (id: string, side: number) =>
      apart ? `${this.frame.ends[side].name} ${id}` : id;
    const terms = this.terms.flatMap((it) => it.given(this.frame, edges, this.notes, rename));
    return {
      ...directives.about,
      ...fields,
      vertices: directives.vertices,
      edges,
      placeOfEdge,
      terms,
    };
  }

  /** Says whether it had to. */
  private keepSidesApart(): boolean {
    const [left, right] = this.frame.ends;
    if (!WORDS.left.test(left.key) || !WORDS.right.test(right.key)) return false;
    const lefts = new Set(this.edges.map(({ u }) => u));
    const shared = this.edges.find(({ v }) => lefts.has(v))?.v;
    if (shared === undefined) return false;
    noteSidesApart(this.notes, `${left.name} ${shared}`, `${right.name} ${shared}`);
    for (const edge of this.edges)
      [edge.u, edge.v] = [`${left.name} ${edge.u}`, `${right.name} ${edge.v}`];
    return true;
  }
}
