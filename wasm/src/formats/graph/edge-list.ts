/** What NetworkX's write_edgelist writes by default: a b {'weight': 3}. */
import type { Draft } from "../draft.ts";
import { refuse, type Notes } from "../notes.ts";
import { eachLine } from "../sheet/split.ts";
import { Graph } from "./graph.ts";

export function isEdgeList(text: string): boolean {
  return /^[^#{\n][^{\n]*[ \t,]\{('.*|)\}[ \t]*$/m.test(text.slice(0, 5000));
}

export function readEdgeList(text: string, notes: Notes): Draft {
  const graph = new Graph(notes, (line) => `line ${line}`);
  eachLine(text, (raw, line) => {
    const content = raw.trim();
    if (content === "" || content[0] === "#") return;
    const brace = content.indexOf("{");
    const names = content.slice(0, Math.max(0, brace)).trim();
    // A grid's vertices are tuples.
    const ends = names
      .split(names[0] === "(" ? /(?<=\)) / : /[\t,]/.test(names) ? /[\t,]/ : / +/, 4)
      .filter(Boolean);
    const fail = () =>
      refuse(`line ${line}`, "expected two vertices and their attributes: a b {'weight': 3}.");
    if (ends.length !== 2 || !content.endsWith("}")) fail();
    const values: string[] = [];
    const entry = / ?'([^']*)': ('[^']*'|"[^"]*"|\[[^\]]*\]|\([^)]*\)|[^,}]*)[,}]/y;
    for (entry.lastIndex = brace + 1; entry.lastIndex < content.length - 1;) {
      const [, name, value] = entry.exec(content) ?? fail();
      graph.set(values, name, value);
    }
    graph.addEdge(ends[0].trim(), ends[1].trim(), values, line);
  });
  return graph.draft();
}
