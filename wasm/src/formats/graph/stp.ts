/** SteinLib's STP format, with the sections that SSTPLib adds for scenarios. */
import type { Draft } from "../draft.ts";
import { checkVertices, checkWeights, count } from "../limits.ts";
import { refuse, type Notes } from "../notes.ts";
import { plainNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { eachLine, MOST_CELLS } from "../sheet/split.ts";
import { show } from "../words.ts";
import { Graph } from "./graph.ts";

export function isStp(start: string): boolean {
  return /^(33D32945\b|(#.*\s+){0,50}SECTION[ \t]+(Comments?|Graph)[ \t]*\n)/i.test(start);
}

/** What the lines of a file have said so far. */
class Stp {
  readonly declared: { nodes?: number; edges?: number; scenarios?: number } = {};
  readonly edges: { u: string; v: string; values: Cell[]; line: number }[] = [];
  readonly positions = new Map<string, string>();
  readonly probabilities: string[] = [];
  /** How many edges have their later weights. */
  weighted = 0;
  terminals = false;

  constructor(readonly graph: Graph) {}

  read(section: string, [word, ...rest]: string[], line: number): void {
    const [tag, place] = [word.toLowerCase(), `line ${line}`];
    if (section === "graph") this.readGraph(tag, rest, line);
    else if (section.endsWith("terminals")) this.terminals = true;
    else if (tag === "sp") this.probabilities.push(...rest);
    else if (tag === "se" || tag === "sa") this.readLater(rest, place);
    else if (tag === "dd") this.positions.set(this.vertex(rest[0], place), rest.slice(1).join(" "));
    else if (tag === "name" && section.startsWith("comment")) {
      this.graph.about.add("name", rest.join(" ").replace(/^"|"$/g, ""), place);
    }
  }

  private readGraph(tag: string, words: string[], line: number): void {
    const { declared, edges } = this;
    const place = `line ${line}`;
    const key = tag === "arcs" ? "edges" : tag;
    if (key === "nodes" || key === "edges" || key === "scenarios") {
      if (!/^\d+$/.test(words[0])) refuse(place, `expected the number of ${key}.`);
      declared[key] = Number(words[0]);
      checkVertices(declared.nodes ?? 0);
      checkWeights(declared.edges ?? 0, declared.scenarios ?? 1);
    } else if (tag === "e" || tag === "a") {
      if (words.length > 3) refuse(place, "expected two vertices and a weight.");
      this.graph.directed ||= tag === "a";
      const [u, v] = [0, 1].map((at) => this.vertex(words[at], place));
      const values = [plainNumber(words[2] ?? "")];
      checkWeights(edges.push({ u, v, values, line }), declared.scenarios ?? 1);
    } else if (tag !== "root" && tag !== "obstacles") {
      refuse(place, `expected a line such as "E 1 2 7", found ${show(tag)}.`);
    }
  }

  private readLater(weights: string[], place: string): void {
    const edge = this.edges.at(this.weighted) ?? refuse(place, 'more "SE" lines than edges.');
    this.declared.scenarios ??= weights.length;
    checkWeights(this.edges.length, this.declared.scenarios);
    if (weights.length !== this.declared.scenarios) {
      refuse(place, `expected ${this.declared.scenarios} weights, found ${weights.length}.`);
    }
    edge.values = edge.values.concat(weights.map(plainNumber));
    this.weighted++;
  }

  private vertex(word = "", place: string): string {
    const { nodes } = this.declared;
    if (nodes === undefined) refuse(place, 'a vertex before the line "Nodes".');
    if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= nodes) return `${Number(word)}`;
    refuse(place, `expected a vertex from 1 to ${nodes}, found ${show(word)}.`);
  }

  /** A file that is cut short must not pass for a smaller one. */
  checkCounts(): void {
    const { declared, edges, weighted, probabilities } = this;
    const { scenarios = 0 } = declared;
    const check = (what: string, expected: number, found: number) => {
      if (found === expected) return;
      const short = found < expected ? " The file may be cut short." : "";
      refuse("", `expected ${count(expected)} ${what}, found ${count(found)}.${short}`);
    };
    if (declared.nodes === undefined) refuse("", 'the STP file has no line "Nodes".');
    check("edges", declared.edges ?? edges.length, edges.length);
    if (scenarios > 0) check('"SE" lines, one for each edge', edges.length, weighted);
    if (probabilities.length > 0) check("probabilities", scenarios, probabilities.length);
  }
}

export function readStp(text: string, notes: Notes): Draft {
  const graph = new Graph(notes, (line) => `line ${line}`);
  const stp = new Stp(graph);
  let section = "";
  eachLine(text, (content, line) => {
    const words = content.trim().split(/\s+/, MOST_CELLS);
    if (/^section$/i.test(words[0])) section = words.slice(1).join("").toLowerCase();
    else if (/^end$/i.test(words[0])) section = "";
    else if (section && !/^(#|$)/.test(words[0])) stp.read(section, words, line);
  });
  stp.checkCounts();
  if (stp.terminals) {
    notes.add(
      "The terminals were ignored: this is no Steiner tree, but one that joins every vertex.",
    );
  }

  const { nodes = 0, scenarios = 0 } = stp.declared;
  graph.attribute(scenarios > 0 ? "first" : "weight");
  for (let s = 1; s <= scenarios; s++) graph.attribute(`s${s}`);
  stp.probabilities.forEach((value, s) => graph.about.addProbability(`s${s + 1}`, value, "SP"));
  for (let id = 1; id <= nodes; id++) {
    graph.addVertex(`${id}`, [["pos", stp.positions.get(`${id}`) ?? ""]], () => "");
  }
  for (const { u, v, values, line } of stp.edges.splice(0)) graph.addEdge(u, v, values, line);
  return { ...graph.draft(), problem: "spanning-tree", sense: "min" };
}
