/** LEMON's graph format: sections of nodes, edges or arcs, and attributes. */
import type { Draft } from "../draft.ts";
import { WORDS } from "../headings.ts";
import { checkVertices } from "../limits.ts";
import { noteSidesApart, refuse, type Notes } from "../notes.ts";
import { checkLines, eachLine, MOST_CELLS } from "../sheet/split.ts";
import { Graph } from "./graph.ts";

export function isLgf(text: string): boolean {
  return /^[ \t]*@(nodes|red_nodes|edges|arcs)\b/im.test(text.slice(0, 1e6));
}

const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Escapes as in C. LEMON writes each byte of UTF-8 as one. */
function unescape(token: string): string {
  return token.replace(
    /(?:\\(?:x[\da-f]{1,2}|[0-7]{1,3})){1,999}|\\(.)/gi,
    (run, mark?: string) => {
      if (mark) return ESCAPES[mark] ?? mark;
      const codes = run.split("\\").slice(1);
      const bytes = codes.map((code) =>
        /^x/i.test(code) ? parseInt(code.slice(1), 16) : parseInt(code, 8),
      );
      return new TextDecoder().decode(Uint8Array.from(bytes));
    },
  );
}

function tokens(content: string, place: string): string[] {
  if (!/["\\]/.test(content)) return content.split(/[ \t]+/, MOST_CELLS);
  const found: string[] = [];
  for (let at = 0; at < content.length && found.length < MOST_CELLS; at++) {
    if (" \t".includes(content[at])) continue;
    const quoted = content[at] === '"';
    const [from, ends] = quoted ? [++at, '"'] : [at, " \t"];
    while (at < content.length && !ends.includes(content[at])) at += content[at] === "\\" ? 2 : 1;
    if (quoted && at >= content.length) refuse(place, "the quotes do not pair up.");
    found.push(unescape(content.slice(from, at)));
  }
  return found;
}

interface LgfNode {
  id: string;
  /** "red" or "blue" in a bipartite graph. */
  side: string;
  attributes: [string, string][];
  place: string;
}

/** Adds the nodes. Returns the prefixes of an edge's ends: none, unless both sides use a label. */
function addNodes(graph: Graph, nodes: LgfNode[], notes: Notes): [string, string] {
  const red = new Set(nodes.flatMap(({ id, side }) => (side === "red" ? id : [])));
  const shared = nodes.find(({ id, side }) => side === "blue" && red.has(id))?.id;
  if (shared !== undefined) noteSidesApart(notes, `red ${shared}`, `blue ${shared}`);
  for (const { id, side, attributes, place } of nodes.splice(0)) {
    graph.addVertex(shared === undefined ? id : `${side} ${id}`, attributes, () => place);
  }
  return shared === undefined ? ["", ""] : ["red ", "blue "];
}

export function readLgf(text: string, notes: Notes): Draft {
  const graph = new Graph(notes, (line) => `line ${line}`);
  const seen = new Set<string>();
  const ids = new Set<string>();
  const nodes: LgfNode[] = [];
  let prefixes = ["", ""];
  let section = "";
  let maps: string[] | undefined;
  let slots: number[] = [];

  eachLine(text, (raw, line) => {
    const [content, place] = [raw.trim(), `line ${line}`];
    if (content === "" || content[0] === "#") return;
    if (content[0] === "@") {
      section = /\w*/.exec(content.slice(1))![0].toLowerCase();
      graph.directed ||= section === "arcs";
      if (section === "arcs") section = "edges";
      if (section === "edges" && seen.has(section))
        refuse(place, "a second section of edges. Keep one.");
      if (!/^((red_|blue_)?nodes|edges|attributes)$/.test(section)) {
        notes.repeat(
          "section",
          () => `${place}: the section @${section.slice(0, 40)} was ignored.`,
        );
        section = "";
      }
      if (section === "edges") prefixes = addNodes(graph, nodes, notes);
      seen.add(section);
      maps = undefined;
      return;
    }
    if (section === "") return;
    const cells = tokens(content, place);
    if (section === "attributes") return graph.about.add(cells[0], cells.slice(1).join(" "), place);
    if (!maps) {
      maps = content === "-" ? [] : cells;
      if (new Set(maps).size < maps.length) refuse(place, "two maps have the same name.");
      if (section === "edges") {
        slots = maps.map((name) => graph.attribute(name));
        const stages = maps.filter((name) => !WORDS.neverWeight.test(name)).length;
        checkLines(text.slice(text.search(/@(edges|arcs)/i)), stages);
      } else if (!maps.some((name) => /^label$/i.test(name)))
        refuse(place, 'the nodes have no map "label".');
      if (
        section === "edges" &&
        maps.length > 1 &&
        maps.slice(0, 2).every((name) => ids.has(name)) &&
        maps[0] !== "label"
      ) {
        refuse(place, 'expected the names of the maps, or "-" if there are none.');
      }
      return;
    }
    const expected = maps.length + (section === "edges" ? 2 : 0);
    if (cells.length !== expected)
      refuse(place, `expected ${expected} values, found ${cells.length}.`);
    if (section === "edges") {
      const values = new Array<string>(slots.length);
      slots.forEach((slot, at) => (values[slot] = cells[at + 2]));
      return graph.addEdge(prefixes[0] + cells[0], prefixes[1] + cells[1], values, line);
    }
    const id = maps.findIndex((name) => /^label$/i.test(name));
    const attributes = maps.map((name, at): [string, string] => [name, at === id ? "" : cells[at]]);
    ids.add(cells[id]);
    checkVertices(nodes.push({ id: cells[id], side: section.split("_")[0], attributes, place }));
  });
  addNodes(graph, nodes, notes);
  if (!seen.has("edges")) notes.add("The file has no section @edges or @arcs.");
  return graph.draft();
}
