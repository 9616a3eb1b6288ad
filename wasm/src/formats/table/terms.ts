/** A column of capacities or penalties, which belongs to the end for which it is constant. */
import { isTwoSided } from "../draft.ts";
import { hasWord, WORDS } from "../headings.ts";
import { refuse, type Notes } from "../notes.ts";
import { looseNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import type { Given } from "../terms.ts";
import type { Edge } from "../../types.ts";
import { show } from "../words.ts";
import type { Frame } from "./frame.ts";

export class TermColumn {
  /** For each end, the vertices' cells, and the first vertex that has two different ones. */
  private readonly cells = [new Map<string, Cell>(), new Map<string, Cell>()];
  private readonly clashes: (string | undefined)[] = [];

  constructor(private readonly about: Frame["terms"][0]) {}

  add(row: readonly Cell[], ends: string[], place: () => string): void {
    const cell = row[this.about.column.index] ?? "";
    ends.forEach((id, side) => {
      const known = this.cells[side].get(id) ?? "";
      if (known === "") this.cells[side].set(id, cell);
      else if (cell !== "" && cell !== known && looseNumber(cell) !== looseNumber(known)) {
        this.clashes[side] ??= `${show(id)} (${place()})`;
      }
    });
  }

  /** `rename` gives a vertex's final id. Nothing is given if the column is about the edges. */
  given(
    { ends }: Frame,
    edges: Edge[],
    notes: Notes,
    rename: (id: string, side: number) => string,
  ): Given[] {
    const { term, column, sure } = this.about;
    const source = `column ${show(column.text)}`;
    const constant = [0, 1].filter((side) => this.clashes[side] === undefined);
    if (sure && constant.length === 0) {
      refuse(
        "",
        `the ${source} must be constant for one end, but differs for ${this.clashes.join(" and for ")}.`,
      );
    }
    const shown = constant.length === 1 && this.cells[constant[0]].size < edges.length;
    if (!sure && !(shown && isTwoSided(edges))) {
      column.role = "ignored";
      notes.add(`The ${source} was ignored.`);
      return [];
    }
    const named = ends.findIndex(({ key }) => hasWord(column.name, new RegExp(`^${key}$`)));
    const jobs = WORDS.right.test(ends[0].key) ? 0 : 1;
    const likely = named >= 0 ? named : term === "penalty" ? jobs : 1 - jobs;
    const side = constant.length === 1 ? constant[0] : likely;
    if (constant.length === 2 && named < 0) {
      const fix = `If it is the other's, put ${show(ends[1 - side].name)} in its heading.`;
      notes.doubt(
        `The ${source} is constant for both ends, and was given to ${show(ends[side].name)}. ${fix}`,
      );
    }
    const cells = new Map([...this.cells[side]].map(([id, cell]) => [rename(id, side), cell]));
    return [{ term, source, cells }];
  }
}
