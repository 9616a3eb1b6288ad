/** The DIMACS challenges' formats: a "p" line, then "e" or "a" lines between vertices 1 to n. */
import type { Draft } from "../draft.ts";
import { checkVertices, checkWeights, count } from "../limits.ts";
import { refuse, type Notes } from "../notes.ts";

import { checkLines, eachLine, MOST_CELLS } from "../sheet/split.ts";
import { show } from "../words.ts";
import { Graph } from "./graph.ts";

const PROBLEM_LINE = /^[ \t]*p[ \t]+([a-z]\w*)[ \t]+(\d+)[ \t]+(\d+)[ \t]*$/im;

export function isDimacs(text: string): boolean {
  const found = PROBLEM_LINE.exec(text.slice(0, 1e6));
  // In a table, "p q 1 2" is an edge.
  return found !== null && /^(edges?|col|sp|mat|asn|min|max|cnf|tw|graph|clq)$/i.test(found[1]);
}

export function readDimacs(text: string, notes: Notes): Draft {
  const graph = new Graph(notes, (line) => `line ${line}`);
  const positions = new Map<number, string>();
  let problem: { kind: string; vertices: number; edges: number; line: number } | undefined;
  let [edges, named] = [0, 0];

  eachLine(text, (content, line) => {
    const place = `line ${line}`;
    const words = content.trim().split(/\s+/, MOST_CELLS);
    // The PACE challenges leave the "e" out.
    const tag = problem && /^\d/.test(words[0]) ? "e" : words.shift()!.toLowerCase();
    if (/^(c|#|%|$)/.test(tag)) return;
    if (tag === "p") {
      const [, kind, vertices, edges] = PROBLEM_LINE.exec(content) ?? [];
      if (!kind || problem) refuse(place, 'expected one line such as "p edge 5 4".');
      if (/cnf/i.test(kind)) refuse(place, "this is a formula, not a graph.");
      problem = { kind: kind.toLowerCase(), vertices: +vertices, edges: +edges, line };
      checkVertices(problem.vertices);
      return checkWeights(problem.edges, 1);
    }
    if (!problem && /^[ea]$/.test(tag) && /^\d/.test(words[0]))
      refuse(place, 'an edge before the "p" line.');
    if (!problem)
      return notes.repeat("title", () => `${place}: ${show(content)} was skipped as a title.`);
    const { kind, vertices } = problem;
    const vertex = (word = "") =>
      /^\d+$/.test(word) && +word >= 1 && +word <= vertices
        ? +word
        : refuse(place, `expected a vertex from 1 to ${vertices}, found ${show(word)}.`);

    if (tag === "e" || tag === "a") {
      graph.directed ||= tag === "a" && kind !== "asn";
      const [u, v, ...numbers] = words;
      const flow = kind === "min" && numbers.length === 3;
      if (flow) notes.add("The arcs' costs were read as weights, and their capacities ignored.");
      if (edges === 0) checkLines(text, flow ? 1 : numbers.length);
      const values = flow ? numbers.slice(2) : numbers;
      for (; named < values.length; named++) graph.attribute(named ? `s${named}` : "weight");
      graph.addEdge(`${vertex(u)}`, `${vertex(v)}`, values, line);
      edges++;
    } else if (tag === "v") positions.set(vertex(words[0]), words.slice(1).join(" "));
    else if (tag === "n") {
      if (words.length > 1) notes.add('The values of vertices, on the "n" lines, were ignored.');
    } else if (tag !== "d" && tag !== "x") {
      refuse(place, `expected a line that starts with e, a, n or c, found ${show(content)}.`);
    }
  });

  if (!problem) refuse("", 'there is no line such as "p edge 5 4".');
  // Some files count each edge from both ends.
  if (edges !== problem.edges) {
    const cause = `${count(problem.edges)} edges are announced, but there are ${count(edges)}.`;
    if (edges < problem.edges && 2 * edges !== problem.edges) {
      refuse(`line ${problem.line}`, `${cause} The file may be cut short.`);
    }
    notes.add(`line ${problem.line}: ${cause}`);
  }
  for (let id = 1; id <= problem.vertices; id++) {
    graph.addVertex(`${id}`, [["pos", positions.get(id) ?? ""]], () => "");
  }
  return graph.draft();
}
