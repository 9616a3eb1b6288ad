/** A graph from another tool, whose attributes become the stages. */
import type { Edge, Vertex } from "../../types.ts";
import { splitStages, type Draft } from "../draft.ts";
import { readHeading } from "../headings.ts";
import { checkVertices, checkWeights, LIMITS } from "../limits.ts";
import { unguard } from "../names.ts";
import { refuse, type Notes } from "../notes.ts";
import { looseNumber, meantAsNumber, Numbers, plainNumber, whyNot, type Cell } from "../numbers.ts";
import { chooseStages, setProbability, type Column, type Stages } from "../stages.ts";
import { show } from "../words.ts";
import { GraphAbout } from "./about.ts";
import { listIn, vertexFrom } from "./values.ts";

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
    const vertex = vertexFrom(name, attributes);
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
    const numeric: boolean[] = this.defaults.map((value) => value !== "" && meantAsNumber(value));
    for (const values of this.values) {
      values.forEach((value, index) => (numeric[index] ||= value !== "" && meantAsNumber(value)));
    }
    return Array.from(this.attributes, ([name, index]) => ({
      ...readHeading(name),
      index,
      numeric: numeric[index] ?? this.edges.length === 0,
    }));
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
      const weights = new Array<number>(stages.length);
      stages.forEach((column, at) => {
        const cell = values[column.index] ?? this.defaults[column.index] ?? "";
        if (!numbers.store(cell, weights, at)) refuse(placeOf(column), whyNot(cell));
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
    const columns = inOrder(this.columns().filter(({ key }) => !/^(id|key|label)$/.test(key)));
    about.weigh(columns);
    const stages = chooseStages(columns, { notes, noun: "attribute", place: "" });
    checkWeights(edges.length, stages.scenarios.length);
    if (this.directed) notes.add("The graph is directed. Its directions were ignored.");
    this.readWeights(stages);
    const scenarios = about.scenarios(stages.scenarios, notes);
    const vertices = this.listedVertices(about.listed);
    return { ...about.fields, scenarios, vertices, edges, placeOfEdge, costs: stages.costs };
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
