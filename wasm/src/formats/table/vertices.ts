/** The vertices that a table's cells name, one for all the spellings of a name. */
import { checkVertices } from "../limits.ts";
import { caseKey, readName, WHOLE_FLOAT } from "../names.ts";
import type { Notes } from "../notes.ts";
import type { Cell } from "../numbers.ts";
import { show } from "../words.ts";

const wholeName = (text: string) =>
  text.includes("e") ? String(Number(text)) : text.split(".")[0];

export class VertexNames {
  /** Set once two spellings differ in letter case. */
  merged = false;
  private readonly byCell = new Map<Cell, string>();
  private readonly byKey = new Map<string, string>();

  constructor(
    private readonly notes: Notes,
    private readonly caseSensitive: boolean,
  ) {}

  id(cell: Cell, place: () => string): string {
    const known = this.byCell.get(cell);
    if (known !== undefined) return known;
    const float = WHOLE_FLOAT.test(String(cell));
    const name = float ? wholeName(String(cell)) : readName(cell);
    const key = this.caseSensitive ? name : caseKey(name);
    const id = this.byKey.get(key) ?? name;
    if (id !== name) {
      this.merged = true;
      const fix = 'A line "# @case sensitive" keeps them apart.';
      this.notes.repeat(
        "case",
        () => `${place()}: ${show(name)} was taken to be the vertex ${show(id)}. ${fix}`,
      );
    }
    checkVertices(this.byKey.set(key, id).size);
    // The spellings are not limited, only the vertices.
    if (this.byCell.size < 1e6) this.byCell.set(cell, id);
    return id;
  }

  /** A spreadsheet drops leading zeros, but perhaps not from every cell. */
  notePadding(): void {
    for (const id of this.byKey.values()) {
      const bare = id[0] === "0" && /^0+(\d+)$/.exec(id)?.[1];
      if (bare && this.byKey.has(bare) && !this.caseSensitive) {
        this.notes.repeat(
          "zeros",
          () => `${show(id)} and ${show(bare)} were read as two vertices.`,
        );
      }
    }
  }
}
