/** Comments that say what a table has no column for: "# @problem,spanning-tree". */
import type { Vertex } from "../../types.ts";
import { problemIn, readAbout, senseIn, type About } from "../draft.ts";
import { readName } from "../names.ts";
import { refuse, type Notes } from "../notes.ts";
import { looseNumber, whyNot } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { setTerm } from "../terms.ts";
import { fold, show } from "../words.ts";

export const isDirective = (cell: Cell) => typeof cell === "string" && cell.startsWith("# @");

/** The reader of matrices looks for these itself. */
const MATRIX_KEYS = ["layout", "labels"];

export class Directives {
  readonly about: About = {};
  vertices?: Vertex[];
  caseSensitive = false;
  private readonly listed = new Set<string>();

  constructor(
    private readonly notes: Notes,
    private readonly vertexId: (cell: Cell) => string,
  ) {}

  /** Says whether the row was one. "problem: matching" needs no @, nor even the comment's mark. */
  read(row: readonly Cell[], place: string): boolean {
    // Columns may have been added on the left, and blanks may part "#" from its word.
    const start = row.findIndex((cell) => cell !== "");
    const head = row.slice(start, start + (row[start] === "#" ? 2 : 1));
    const [, mark, word, rest] = /^(?:# ?(@?))?([a-z]*)[ :=]*(.*)/i.exec(head.join(""))!;
    if (!mark && row.some(isDirective)) {
      refuse(place, 'a line with "# @" must start with it. Were the columns moved?');
    }
    const key = fold(word);
    const values = row.slice(start + head.length);
    if (rest) values.unshift(rest);
    const value = readName(values.join(" "));
    if (!mark) {
      const sure = key === "problem" ? problemIn(value) : key === "sense" && senseIn(value);
      return Boolean(sure) && readAbout(this.about, key, value, place);
    }
    if (key === "vertex") this.readVertex(values, place);
    else if (key === "case" && fold(value) === "sensitive") this.caseSensitive = true;
    else if (key === "written") this.notes.written = true;
    else if (MATRIX_KEYS.includes(key)) return true;
    else if (!readAbout(this.about, key, value, place)) {
      this.notes.repeat(
        "directive",
        () => `${place}: the unknown ${show(`@${word}`)} was ignored.`,
      );
    }
    return true;
  }

  private readVertex(
    [cell = "", x = "", y = "", label = "", need = "", capacity = "", penalty = ""]: Cell[],
    place: string,
  ): void {
    this.vertices ??= [];
    if (cell === "") return;
    const vertex: Vertex = { id: this.vertexId(cell) };
    for (const [axis, text] of [
      ["x", x],
      ["y", y],
    ] as const) {
      if (text === "") continue;
      vertex[axis] = looseNumber(text);
      if (!Number.isFinite(vertex[axis])) refuse(`${place}, ${axis}`, whyNot(text));
    }
    if (label !== "") vertex.label = readName(label);
    if (/^(required|optional)$/.test(fold(`${need}`)))
      vertex.required = fold(`${need}`) === "required";
    setTerm(vertex, "capacity", capacity);
    setTerm(vertex, "penalty", readName(penalty));
    if (this.listed.has(vertex.id)) {
      return this.notes.repeat("twice", () => `${place}: ${show(vertex.id)} is already listed.`);
    }
    this.listed.add(vertex.id);
    this.vertices.push(vertex);
  }
}
