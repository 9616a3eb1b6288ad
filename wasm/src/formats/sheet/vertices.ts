/** The vertices that a table's cells name, one for all the spellings of a name. */
import { checkVertices } from "../limits.ts";
import { caseKey, lookalikeKey, readName, WHOLE_FLOAT } from "../names.ts";
import type { Notes } from "../notes.ts";
import { isMissing } from "../numbers.ts";
import type { Cell } from "../reading.ts";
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
    if (isMissing(cell)) {
      this.notes.repeat("missing", () => `${place()}: ${show(cell)} was read as a vertex's name.`);
    }
    checkVertices(this.byKey.set(key, id).size);
    // The spellings are not limited, only the vertices.
    if (this.byCell.size < 1e6) this.byCell.set(cell, id);
    return id;
  }

  /** Names that differ only in accents, punctuation or leading zeros may be meant as one. */
  noteLookalikes(): void {
    const seen = new Map<string, string>();
    for (const id of this.byKey.values()) {
      const key = lookalikeKey(id);
      const other = seen.get(key);
      if (other === undefined) seen.set(key, id);
      else if (!this.caseSensitive) {
        this.notes.repeat(
          "alike",
          () => `${show(other)} and ${show(id)} were read as two vertices.`,
        );
      }
    }
  }
}
