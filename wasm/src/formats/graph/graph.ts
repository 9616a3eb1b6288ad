/** A graph from another tool, whose attributes become the stages. */
import type { Edge, Vertex, Weight } from "../../types.ts";
import { splitStages, type Draft } from "../draft.ts";
import { isNeverWeight, readHeading, WORDS } from "../headings.ts";
import { checkVertices, checkWeights, LIMITS } from "../limits.ts";
import { unguard } from "../names.ts";
import { refuse, type Notes } from "../notes.ts";
import { hintsAtWeights, looseNumber, Numbers, plainNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { SHOWN, type Part } from "../reading.ts";
import { chooseStages, partsOf, setProbability, whyNotIn } from "../stages.ts";
import type { Column, Stages } from "../stages.ts";
import { show } from "../words.ts";
import { GraphAbout } from "./about.ts";
import { listIn } from "../terms.ts";
import { vertexFrom } from "./values.ts";

const NONE: number[] = [];

/** Puts w2 after w1, since attributes come in no order that a file's owner chose. */
function inOrder(columns: Column[]): Column[] {
  const number = ({ name }: Column) => Number(/\d{1,9}$/.exec(name.slice(-9))?.[0]);
  const numbered = columns.filter((it) => number(it) >= 0).sort((a, b) => number(a) - number(b));
  let next = 0;
  return columns.map((column) => (number(column) >= 0 ? numbered[next++] : column));
}

/** A reader adds what it meets, and then asks for the draft. `at` is whatever `place` can word. */
export class Graph {
  directed = false;
  /** Whether the reader heeds the option `ends`. */
  namesEnds = false;
  /** Set if the file declares its attributes in the reverse of the order in which they were made. */
  reversed = false;
  readonly about = new GraphAbout();
  private readonly vertices = new Map<string, Vertex>();
  private readonly attributes = new Map<string, number>();
  private readonly defaults: Cell[] = [];
  private readonly edges: Edge[] = [];
  private readonly values: Cell[][] = [];
  private readonly places: number[] = [];

  constructor(
    private readonly notes: Notes,
    private readonly place: (at: number) => string,
  ) {}

  addVertex(name: string, attributes: Iterable<[string, Cell]>, place: () => string): void {
    const vertex = vertexFrom(name, attributes, this.notes);
    if (this.vertices.has(vertex.id)) refuse(place(), `vertex ${show(name)} is listed twice.`);
    checkVertices(this.vertices.set(vertex.id, vertex).size);
  }

  /** Where an edge's values hold this attribute. */
  attribute(name: string): number {
    let index = this.attributes.get(name);
    if (index === undefined) {
      index = this.attributes.size;
      this.attributes.set(name, index);
      checkWeights(0, (index - 100) / 2);
    }
    return index;
  }

  setDefault(name: string, value: Cell): void {
    this.defaults[this.attribute(name)] = value;
  }

  /** Sets one of an edge's values. A list of weights becomes an attribute for each scenario. */
  set(values: Cell[], name: string, value: Cell | Cell[]): void {
    if (
      Array.isArray(value) ||
      (/^(second|later|weights)$/i.test(name) && /[ ,;[]/.test(`${value}`))
    ) {
      const from = name.toLowerCase() === "weights" ? 0 : 1;
      listIn(value).forEach((item, s) => (values[this.attribute(`s${s + from}`)] = item));
    } else values[this.attribute(name)] = value;
  }

  addEdge(u: string, v: string, values: Cell[], at: number): void {
    // Ids, labels and the like are no weights, so this count leaves room for a few.
    checkWeights(this.edges.length + 1, Math.max(1, Math.min(LIMITS.scenarios, values.length - 4)));
    this.edges.push({ u: unguard(u), v: unguard(v), first: 1, second: NONE });
    // Numbers take less room than their text.
    this.values.push(values.length > 0 ? values.map(plainNumber) : NONE);
    this.places.push(at);
  }

  private columns(): Column[] {
    const counts: number[] = [];
    for (const values of this.values) {
      values.forEach((value, index) => {
        if (hintsAtWeights(value)) counts[index] = (counts[index] ?? 0) + 1;
      });
    }
    return Array.from(this.attributes, ([name, index]) => {
      const heading = readHeading(name);
      // What is hardly a weight is taken for one only if every edge has it.
      const needed = WORDS.lastResort.test(heading.key) ? this.edges.length : 1;
      const numeric =
        this.edges.length === 0 || counts[index] >= needed || hintsAtWeights(this.defaults[index]);
      return { ...heading, index, numeric };
    });
  }

  /** The order of a reversed file is put right only where it decides which stage is which. */
  private stageColumns(): Column[] {
    const { asked } = this.notes;
    const chosen = asked.first !== undefined || asked.second !== undefined;
    const columns = this.columns().filter(({ key }) => chosen || !/^(id|key|label)$/.test(key));
    this.about.weigh(columns);
    const plain = columns.filter(
      (it) => it.numeric && it.probability === undefined && !isNeverWeight(it),
    );
    const positional = plain.length > 1 || this.about.listsScenarios;
    return inOrder(this.reversed && positional ? columns.reverse() : columns);
  }

  private noteReading(columns: Column[]): void {
    const [edges, rows] = [this.edges.slice(0, SHOWN.values), this.values.slice(0, SHOWN.values)];
    const shown = (cell: Cell = "") => String(cell).slice(0, 60);
    const end = (side: "u" | "v", title: string): Part => {
      const values = edges.map((edge) => shown(edge[side]));
      return { kind: "attribute", name: "", title, role: "fixed", values };
    };
    const opening = ({ index }: Column) => ({
      values: rows.map((row) => shown(row[index] ?? this.defaults[index])),
    });
    this.notes.reading = () => ({
      ranges: [],
      headings: [],
      parts: [end("u", "From"), end("v", "To"), ...partsOf(columns, "attribute", opening)],
    });
  }

  private readonly placeOfEdge = (index: number) => this.place(this.places[index]);

  private readWeights({ first, scenarios, probabilityColumns }: Stages): void {
    const stages = first ? [first, ...scenarios] : [];
    let edge = 0;
    const placeOf = ({ name }: Column) =>
      `${this.placeOfEdge(edge)}, attribute ${name.slice(0, 40)}`;
    const numbers = new Numbers(this.notes, (at) => placeOf(stages[at]));
    for (; first && edge < this.edges.length; edge++) {
      const values = this.values[edge];
      const weights = new Array<Weight>(stages.length);
      stages.forEach((column, at) => {
        const cell = values[column.index] ?? this.defaults[column.index] ?? "";
        if (cell === "" && this.about.sparse) weights[at] = null;
        else if (!numbers.store(cell, weights, at)) refuse(placeOf(column), whyNotIn(column, cell));
      });
      for (const [holder, scenario] of probabilityColumns) {
        const value = looseNumber(values[holder.index] ?? "");
        if (!Number.isNaN(value)) setProbability(scenario, value, () => placeOf(holder));
      }
      this.values[edge] = NONE;
      this.edges[edge].second = weights;
    }
    numbers.settle();
    splitStages(this.edges);
  }

  draft(): Draft {
    const { about, notes, edges, placeOfEdge } = this;
    notes.written = about.written;
    const columns = this.stageColumns();
    this.noteReading(columns);
    const source = { notes, noun: "attribute", place: "" } as const;
    const stages = chooseStages(columns, source, about.listsScenarios);
    checkWeights(edges.length, stages.scenarios.length);
    if (this.directed) notes.add("The graph is directed. Its directions were ignored.");
    this.readWeights(stages);
    const scenarios = about.scenarios(stages.scenarios, columns, notes);
    const vertices = this.listedVertices(about.listed);
    const { costs, partial } = stages;
    const { namesEnds } = this;
    return { ...about.fields, scenarios, vertices, edges, placeOfEdge, costs, partial, namesEnds };
  }

  /** Past the first `listed`, a vertex that only had to be declared is left to its edges. */
  private listedVertices(listed: number) {
    const met = new Set<string>();
    this.edges.forEach(({ u, v }, index) => {
      for (const id of [u, v]) {
        checkVertices(met.add(id).size);
        if (this.vertices.size === 0 || this.vertices.has(id)) continue;
        const cause = `vertex ${show(id)} is not among the nodes, and was added.`;
        this.notes.repeat("undeclared", () => `${this.placeOfEdge(index)}: ${cause}`);
      }
    });
    const vertices = [...this.vertices.values()].filter(
      (vertex, at) => at < listed || !met.has(vertex.id) || Object.keys(vertex).length > 1,
    );
    return vertices.length > 0 || listed === 0 ? vertices : undefined;
  }
}
