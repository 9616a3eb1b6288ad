/** A graph from another tool, whose attributes become the stages. */
import type { Edge, Vertex } from "../../types.ts";
import { readAbout, splitStages, type About, type Draft } from "../draft.ts";
import { readHeading, WORDS } from "../headings.ts";
import { checkVertices, checkWeights, LIMITS } from "../limits.ts";
import { unguard } from "../names.ts";
import { refuse, type Notes } from "../notes.ts";
import { looseNumber, meantAsNumber, Numbers, plainNumber, whyNot, type Cell } from "../numbers.ts";
import { chanceOf, chooseStages, scenarioFinder, setProbability, type Column } from "../stages.ts";
import { fold, show } from "../words.ts";

const NONE: number[] = [];

/** The items of "[2, 4]" or "2 4", which is how a format without lists holds one. */
export function listIn(value: Cell): string[] {
  const text = String(value)
    .trim()
    .replace(/^[[(]|[\])]$/g, "")
    .trim();
  const items = text.split(
    text.includes(";") ? ";" : text.includes(",") ? "," : /\s+/,
    LIMITS.scenarios + 1,
  );
  return items.map((item) => item.trim().replace(/^(['"])(.*)\1$/, "$2"));
}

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
  private readonly about: [key: string, value: Cell, place: string][] = [];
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

  /** An attribute of the whole graph. */
  describe(key: string, value: Cell, place: string): void {
    checkVertices(this.about.push([key, value, place]));
  }

  addVertex(name: string, attributes: Iterable<[string, Cell]>, place: () => string): void {
    const vertex: Vertex = { id: unguard(name) };
    if (this.vertices.has(vertex.id)) refuse(place(), `vertex ${show(name)} is listed twice.`);
    checkVertices(this.vertices.set(vertex.id, vertex).size);
    for (const [attribute, value] of attributes) {
      const key = attribute.toLowerCase();
      if (value === "") continue;
      if (key === "label" || (key === "name" && vertex.label === undefined))
        vertex.label = unguard(String(value));
      const position = /^(pos|position|coords|coordinates)$/.test(key) ? listIn(value) : [];
      for (const [at, axis] of (["x", "y"] as const).entries()) {
        const number = looseNumber(
          key === axis || key === `coordinates_${axis}` ? value : (position[at] ?? ""),
        );
        if (Number.isFinite(number)) vertex[axis] = number;
      }
    }
  }

  /** Where an edge's values hold this attribute. */
  attribute(name: string): number {
    let index = this.attributes.get(name);
    if (index === undefined) {
      this.attributes.set(name, (index = this.attributes.size));
      checkWeights(0, (index - 100) / 2);
    }
    return index;
  }

  setDefault(name: string, value: Cell): void {
    this.defaults[this.attribute(name)] = value;
  }

  /** Sets one of an edge's values. A list of weights becomes an attribute for each scenario. */
  set(values: Cell[], name: string, value: Cell | Cell[]): void {
    const many =
      typeof value === "string" &&
      /^(second|later|weights)$/i.test(name) &&
      /[\s,;[]/.test(value.trim());
    if (!many && !Array.isArray(value)) values[this.attribute(name)] = value;
    else {
      const from = name.toLowerCase() === "weights" ? 0 : 1;
      (Array.isArray(value) ? value : listIn(value)).forEach(
        (item, s) => (values[this.attribute(`s${s + from}`)] = item),
      );
    }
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

  /** Reads the graph's own attributes. Returns what must wait until the scenarios are known. */
  private readAbout(columns: Column[]) {
    const about: About = {};
    const find = scenarioFinder(columns);
    const names = new Map<Column, string>();
    const later: { listed?: number; names?: string[]; chances?: [number[], string] } = {};
    for (const [name, value, place] of this.about) {
      const key = fold(name);
      const chance = (cell: Cell) =>
        Number.isFinite(looseNumber(cell))
          ? looseNumber(cell)
          : refuse(place, `${show(cell)} is no probability.`);
      if (value === "" || readAbout(about, key, unguard(String(value)), place)) continue;
      const weighed = find(chanceOf(name) ?? "");
      const named = key.endsWith("name") ? find(key.slice(0, -4)) : undefined;
      if (key === "listedvertices") later.listed = Number(value);
      else if (key === "scenarios" && typeof value === "string") later.names = listIn(value);
      else if (WORDS.probability.test(key)) later.chances = [listIn(value).map(chance), place];
      else if (weighed) setProbability(weighed, chance(value), () => place);
      else if (named) names.set(named, unguard(String(value)));
    }
    return { about, names, later };
  }

  draft(): Draft {
    const { notes, edges } = this;
    const placeOfEdge = (index: number) => this.place(this.places[index]);
    const columns = inOrder(this.columns().filter(({ key }) => !/^(id|key|label)$/.test(key)));
    const { about, names, later } = this.readAbout(columns);
    const { first, scenarios, chances, costs } = chooseStages(columns, {
      notes,
      noun: "attribute",
      place: "",
    });
    checkWeights(edges.length, scenarios.length);
    if (this.directed) notes.add("The graph is directed. Its directions were ignored.");

    const stages = first ? [first, ...scenarios] : [];
    let edge = 0;
    const placeOf = (column: Column) => `${placeOfEdge(edge)}, attribute ${column.name}`;
    const numbers = new Numbers(notes, (at) => placeOf(stages[at]));
    this.values.forEach((values, index) => {
      edge = index;
      const weights = new Array<number>(stages.length);
      stages.forEach((column, at) => {
        const cell = values[column.index] ?? this.defaults[column.index] ?? "";
        if (!numbers.store(cell, weights, at)) refuse(placeOf(column), whyNot(cell));
      });
      for (const [holder, scenario] of chances) {
        const value = looseNumber(values[holder.index] ?? "");
        if (!Number.isNaN(value)) setProbability(scenario, value, () => placeOf(holder));
      }
      this.values[index] = NONE;
      edges[index].second = stages.length > 0 ? weights : NONE;
    });
    numbers.settle();
    splitStages(edges);

    // Lists of names and probabilities go by the order of the names, else of the attributes.
    const find = scenarioFinder(scenarios);
    const byName = later.names?.flatMap((name) => find(name) ?? []);
    const ordered = byName?.length === scenarios.length ? byName : scenarios;
    if (later.chances && scenarios.length > 0) {
      const [values, place] = later.chances;
      if (values.length !== scenarios.length) {
        refuse(place, `${values.length} probabilities for ${scenarios.length} scenarios.`);
      }
      ordered.forEach((scenario, s) => setProbability(scenario, values[s], () => place));
      if (ordered === scenarios && scenarios.some(({ name }, s) => !name.endsWith(`${s + 1}`))) {
        const pairs = scenarios.slice(0, 3).map(({ name }, s) => `${values[s]} for ${show(name)}`);
        notes.add(`The probabilities were taken in the attributes' order: ${pairs.join(", ")}.`);
      }
    }
    const listedNames =
      ordered === scenarios && later.names?.length === scenarios.length ? later.names : [];
    return {
      ...about,
      scenarios: scenarios.map((it, s) => ({
        ...it,
        name: names.get(it) ?? listedNames[s] ?? it.name,
      })),
      vertices: this.listedVertices(later.listed, placeOfEdge),
      edges,
      placeOfEdge,
      costs,
    };
  }

  /** Past the first `listed`, a vertex that only had to be declared is left to its edges. */
  private listedVertices(listed = Infinity, placeOfEdge: Draft["placeOfEdge"]) {
    const met = new Set<string>();
    this.edges.forEach(({ u, v }, index) => {
      for (const id of [u, v]) {
        checkVertices(met.add(id).size);
        if (this.vertices.size === 0 || this.vertices.has(id)) continue;
        const cause = `vertex ${show(id)} is not among the nodes, and was added.`;
        this.notes.repeat("undeclared", () => `${placeOfEdge(index)}: ${cause}`);
      }
    });
    const vertices = [...this.vertices.values()].filter(
      (vertex, at) => at < listed || !met.has(vertex.id) || Object.keys(vertex).length > 1,
    );
    return vertices.length > 0 || listed === 0 ? vertices : undefined;
  }
}
