/** What the wide and the long form share: columns, and rows told apart from everything around them. */
import type { Edge } from "../../types.ts";
import type { Draft } from "../draft.ts";
import { keyOf, readHeading, WORDS } from "../headings.ts";
import { refuse, type Notes } from "../notes.ts";
import { isMissing, isNumber, looseNumber, meantAsNumber } from "../numbers.ts";
import { Numbers, whyNot, type Cell } from "../numbers.ts";
import type { Column, Source } from "../stages.ts";
import { show } from "../words.ts";
import { Directives } from "./directives.ts";
import { headingCells, isComment, isRule, type Layout } from "./layout.ts";
import { usualMark, type Row } from "./split.ts";
import { VertexNames } from "./vertices.ts";

const isWhole = (cell: Cell | undefined) => Number.isInteger(looseNumber(cell ?? ""));

/** R's write.table and pandas' printed frames have no heading over their row names. */
function hasRowNames({ header, body, table }: Layout): boolean {
  const edges = body.filter(({ cells }) => cells.length > 2);
  if (!header || edges.length === 0) return false;
  if (edges.some(({ cells }) => cells.length !== header.cells.length + 1)) return false;
  const start = Number(edges[0].cells[0]);
  const counted = start <= 1 && edges.every(({ cells }, at) => Number(cells[0]) === start + at);
  const quoted = header.quoted && edges.every(({ cells, quoted }) => quoted && isWhole(cells[0]));
  return Boolean(quoted) || (counted && table.delimiter !== "," && table.delimiter !== ";");
}

export class Body {
  /** Every column with a heading, but for the ends. */
  readonly columns: Column[];
  readonly ends: [Column, Column];
  readonly source: Source;
  readonly names: VertexNames;
  readonly directives: Directives;
  readonly edges: Edge[] = [];
  private readonly lines: number[] = [];
  private readonly all: Column[];
  private readonly numbers: Numbers;
  private line = 0;
  private column?: Column;

  constructor(
    readonly layout: Layout,
    readonly notes: Notes,
    caseSensitive: boolean,
  ) {
    const { header, body, table } = layout;
    this.source = { notes, noun: "column", place: header ? this.place(header.line) : "" };
    this.names = new VertexNames(notes, caseSensitive);
    this.directives = new Directives(notes, (cell) => this.names.id(cell, this.here));
    this.directives.caseSensitive = caseSensitive;
    this.numbers = new Numbers(notes, () => this.place(this.line, this.column));
    this.numbers.usual = usualMark(table.delimiter);

    const shift = Number(hasRowNames(layout));
    if (shift && !header?.quoted) notes.add("The first column, with no heading, was ignored.");
    const headings = header
      ? [...Array<Cell>(shift).fill(""), ...header.cells]
      : this.ownHeadings();
    this.all = headings.map((cell, index) => ({
      ...readHeading(cell),
      index,
      numeric: body.some(({ cells }) => (cells[index] ?? "") !== "" && this.isWeight(cells[index])),
    }));
    const headed = this.all.filter(({ text, key, probability }) =>
      key ? true : probability !== undefined || !/^(#|unnamed: \d+|)$/i.test(text),
    );
    const [u, v] = layout.ends?.map((at) => this.all[at + shift]) ?? this.guessEnds(headed);
    this.ends = [u, v];
    this.columns = headed.filter((column) => column !== u && column !== v);
  }

  private isWeight(cell: Cell): boolean {
    return meantAsNumber(cell) && !/^[-–—?.]$|^[+-]\s*\p{L}{4}/u.test(String(cell));
  }

  private ownHeadings(): string[] {
    const { cells } = this.layout.body[0];
    const weights = cells.length > 3 ? ", the first-stage weight and the scenarios" : "";
    this.notes.add(`There is no header, so the columns were read as the two ends${weights}.`);
    return cells.map(
      (_, at) => ["u", "v", cells.length > 3 ? "first" : "weight"][at] ?? `s${at - 2}`,
    );
  }

  private guessEnds(headed: Column[]): Column[] {
    const { header, body } = this.layout;
    const [u, v] = headed.filter(({ key }) => !header || !WORDS.edgeId.test(key));
    if (!header) return [u, v];
    const rowNames = new Set(body.map(({ cells }) => cells[0]));
    const matrix = header.cells.slice(1).every((cell) => rowNames.has(cell));
    const weighty = ({ key, probability }: Column) =>
      probability !== undefined || [WORDS.first, WORDS.weight].some((words) => words.test(key));
    const whole = (column: Column) => isWhole(body[0]?.cells[column.index]);
    const labelled =
      u?.index > 0 && body.length > 0 && body[0].cells[0] !== "" && !isWhole(body[0].cells[0]);
    if (!v || matrix || labelled || [u, v].some(weighty) || whole(u) !== whole(v)) {
      const cause = 'no two columns name the ends of an edge. Head them "u" and "v"';
      refuse(this.source.place, `${cause}, with one row for each edge; a matrix is not read.`);
    }
    this.notes.add(
      `The columns ${show(u.text)} and ${show(v.text)} were taken as the edges' ends.`,
    );
    return [u, v];
  }

  place(line: number, column?: Column): string {
    const row = this.layout.table.place?.(line) ?? `line ${line}`;
    if (!column) return row;
    const named = this.layout.header && column.name && column.name.length <= 40;
    return `${row}, column ${named ? column.name : column.index + 1}`;
  }

  private readonly here = () => this.place(this.line);

  /**
   * Visits the rows that hold edges. `used` are the columns that are read, and `claim` may take a
   * row, above or below the header, that is something else.
   */
  each(used: readonly Column[], visit: (row: Row) => void, claim?: (row: Row) => boolean): void {
    const { table, header, body } = this.layout;
    const start = header ? header.line + 1 : body[0].line;
    const [u, v] = this.ends;
    const read = new Set([u, v, ...used]);
    const unheaded = this.all.filter((it) => it.index > u.index && !it.text);
    // A column was judged by its first rows, which may not have shown its numbers.
    const dormant = this.columns.filter(
      (it) => !it.numeric && !read.has(it) && !WORDS.aside.test(it.key),
    );
    const looksLikeEdge = ({ cells }: Row) =>
      cells.length >= this.all.length - 1 &&
      cells.length > 2 &&
      used.some(({ index }) => isNumber(cells[index]));

    table.each((row) => {
      const { cells, line } = row;
      this.line = line;
      if (line === header?.line) return;
      const tagged =
        isComment(row) && /^#\S/.test(`${cells[u.index]}`) && /^#\S/.test(`${cells[v.index]}`);
      if (isComment(row) && !(tagged && line >= start)) {
        if (this.directives.read(cells, this.here()) || claim?.(row)) return;
        if (line >= start && looksLikeEdge(row)) this.skip(row, "a comment");
        return;
      }
      const whole = line >= start && cells.length >= this.all.length && !isMissing(cells[v.index]);
      const plain = whole && cells[u.index] !== "" && isNumber(cells[used[0]?.index]);
      if (!plain) {
        if (isRule(row) || this.directives.read(cells, this.here()) || claim?.(row)) return;
        if (line < start)
          return looksLikeEdge(row) || !header ? this.skip(row, "a title") : undefined;
        if (this.isAside(row, used)) return;
      }
      if (row.broken && cells.some((cell) => `${cell}`[0] === '"')) {
        refuse(this.here(), "the quotes do not pair up.");
      }
      for (const { index } of unheaded) this.checkSpare(cells, index);
      for (let index = this.all.length; index < cells.length; index++) {
        if (/^(#|\/\/)/.test(`${cells[index]}`)) break;
        this.checkSpare(cells, index);
      }
      for (const column of dormant) {
        if (!isNumber(cells[column.index])) continue;
        refuse(this.place(line, column), "a number, in a column whose first rows have none.");
      }
      visit(row);
    });
    this.numbers.settle();
    this.names.notePadding();
  }

  private skip({ cells }: Row, what: string): void {
    const text = () => show(cells.join(" ").trim());
    this.notes.repeat(what, () => `${this.here()}: ${text()} was skipped as ${what}.`);
  }

  /** A header again, a total or a remark. Anything that may be a damaged edge is none of them. */
  private isAside(row: Row, used: readonly Column[]): boolean {
    const { cells } = row;
    const { header, table } = this.layout;
    const [u, v] = this.ends.map(({ index }) => cells[index] ?? "");
    if (
      header &&
      used.length > 0 &&
      keyOf(`${u}`) === this.ends[0].key &&
      keyOf(`${v}`) === this.ends[1].key
    ) {
      const again = headingCells(row, table).map((cell) => readHeading(cell).text.toLowerCase());
      if (again.join() === header.cells.map((cell) => readHeading(cell).text.toLowerCase()).join())
        return true;
      if (!cells.some(isNumber))
        refuse(this.here(), "a second header, which differs from the first.");
    }
    const filled = cells.filter((cell) => cell !== "");
    const words = filled.filter((cell) => !meantAsNumber(cell));
    const short =
      u === "" || v === "" || (table.delimiter === " " && cells.length < this.all.length);
    if (short && words.length === 1 && WORDS.total.test(keyOf(`${words[0]}`))) {
      this.skip(row, "a total");
      return true;
    }
    const parts = filled.length === 1 ? `${filled[0]}`.split(/[\s,;|]+/, 1000) : [];
    if (parts.length > used.length + 1 && parts.slice(-Math.max(1, used.length)).every(isNumber)) {
      if (used.length > 1) refuse(this.here(), "the cells are not parted as in the other rows.");
    }
    const prose =
      table.delimiter === " " &&
      used.length > 0 &&
      words.length > 2 &&
      words.length >= filled.length - 1;
    const remark =
      (filled.length === 1 && words.length === 1) || (prose && !isNumber(cells.at(-1)));
    if (remark) this.skip(row, "a remark");
    return remark;
  }

  private checkSpare(cells: readonly Cell[], index: number): void {
    const cell = cells[index] ?? "";
    if (cell === "") return;
    const place = `${this.here()}, column ${index + 1}`;
    if (isNumber(cell)) {
      const { delimiter } = this.layout.table;
      const hint = delimiter === "," ? "comma" : delimiter === " " ? "space" : "";
      const fix = hint && ` Put quotes around a name or number that has a ${hint} in it.`;
      const lack = this.layout.header ? "has no heading" : "is beyond the first row's end";
      refuse(place, `${show(cell)} ${lack}.${fix}`);
    }
    this.notes.repeat("spare", () => `${place}: ${show(cell)} has no heading, and was ignored.`);
  }

  end({ cells, line }: Row, side: 0 | 1): string {
    const cell = cells[this.ends[side].index] ?? "";
    if (cell === "" || (typeof cell === "string" && /^#(N\/A|[A-Z/0]+[!?])$/.test(cell))) {
      refuse(this.place(line, this.ends[side]), cell ? `no vertex (${show(cell)}).` : "no vertex.");
    }
    return this.names.id(cell, this.here);
  }

  /** Stores the row's weight in this column at `weights[at]`. */
  weight({ cells, line }: Row, column: Column, weights: number[], at: number): void {
    const cell = cells[column.index] ?? "";
    this.column = column;
    if (!this.numbers.store(cell, weights, at)) refuse(this.place(line, column), whyNot(cell));
  }

  /** Undefined if the cell is empty. */
  probability({ cells, line }: Row, column: Column): number | undefined {
    const cell = cells[column.index];
    if (isMissing(cell)) return undefined;
    const value = looseNumber(cell);
    return Number.isFinite(value) ? value : refuse(this.place(line, column), whyNot(cell));
  }

  /** Until `draft`, the edge's `second` is `weights`, which starts with the first stage. */
  addEdge(u: string, v: string, weights: number[]): number {
    this.lines.push(this.line);
    return this.edges.push({ u, v, first: 1, second: weights }) - 1;
  }

  readonly placeOfEdge = (index: number) => this.place(this.lines[index]);

  draft(fields: Pick<Draft, "scenarios" | "costs" | "placeOfProbabilities">): Draft {
    const { edges, placeOfEdge, directives } = this;
    for (const edge of edges) {
      edge.first = edge.second[0] ?? 1;
      edge.second = edge.second.slice(1);
    }
    this.keepSidesApart();
    return { ...directives.about, ...fields, vertices: directives.vertices, edges, placeOfEdge };
  }

  private keepSidesApart(): void {
    const [left, right] = this.ends;
    if (!WORDS.left.test(left.key) || !WORDS.right.test(right.key)) return;
    const lefts = new Set(this.edges.map(({ u }) => u));
    const shared = this.edges.find(({ v }) => lefts.has(v))?.v;
    if (shared === undefined) return;
    const [one, other] = [left, right].map(({ name }) => show(`${name} ${shared}`));
    this.notes.add(`Both sides use the same names, so ${one} and ${other} were kept apart.`);
    for (const edge of this.edges)
      [edge.u, edge.v] = [`${left.name} ${edge.u}`, `${right.name} ${edge.v}`];
  }
}
