/** What a click, a key or a button does to the graph, with the selection and the news that follow. */
import { matrixPlace, type Item } from "../../graph/picking.ts";
import { distance, distanceToCurve, type Point } from "../../scene/geometry.ts";
import { pinned } from "../../scene/layout/index.ts";
import { sidesOf } from "../../scene/sides.ts";
import { edgeName, topologyOf } from "../../scene/topology.ts";
import { pinsIn } from "../../state/pins.ts";
import type { State } from "../../state/state.ts";
import type { Editor } from "./editor.ts";
import { addEdge, addVertex, emptyInstance, remove, unpinned, vertexName } from "./graph-edits.ts";

/** In pixels: a place this far from everything is as good as any. */
const ROOM = 130;

/** Places in the picture that are clear of what is drawn and of each other, in graph coordinates. */
export function freeSpots({ graph }: Editor, count: number): Point[] {
  const scene = graph?.scene;
  if (!scene || scene.cells.length) return [];
  const { width, height } = scene;
  const nodes: Point[] = scene.nodes.slice(0, 1000);
  const routes = scene.routes.slice(0, 200);
  const grid = Array.from({ length: 15 * 9 }, (_, i) => ({
    x: width * (0.08 + 0.06 * (i % 15)),
    y: height * (0.12 + 0.09 * Math.floor(i / 15)),
  }));
  const merit = (at: Point) =>
    Math.min(
      ROOM,
      ...nodes.map((node) => distance(node, at)),
      ...routes.map(({ curve }) => 20 + 1.5 * distanceToCurve(at, curve)),
    ) -
    distance(at, { x: width / 2, y: height / 2 }) / 20;
  return Array.from({ length: count }, () => {
    const merits = grid.map(merit);
    const best = grid[merits.indexOf(Math.max(...merits))]!;
    nodes.push(best);
    return graph.toGraph(best);
  });
}

/** Turns the tables' pages to an edge. */
export function select(editor: Editor, selected: Item | null): void {
  editor.set({ selected, from: null });
  if (selected?.kind !== "edge") return;
  const { instance, layout } = editor.state;
  const at = sidesOf(instance) && matrixPlace({ instance, layout }, selected);
  editor.set({
    filter: "",
    row: selected.index,
    ...(at && { corner: { row: at.y, column: at.x } }),
  });
}

/** Adds a vertex, joined to the one at which an edge is being drawn, if any. */
export function placeVertex(editor: Editor, at = freeSpots(editor, 1)[0]): void {
  if (at) editor.keepPlaces();
  const { from } = editor.ui;
  let id = "";
  const done = editor.change("stage", (state) => {
    const added = addVertex(state, at);
    id = added.id;
    return from === null ? added.instance : addEdge(added.instance, from, id);
  });
  if (!done) return;
  if (from !== null) return selectNewEdge(editor);
  select(editor, { kind: "vertex", id });
  editor.set({ news: `Added vertex ${id}.` });
}

/** The first vertex starts an edge and the second ends it. The same one again gives up. */
export function joinAt(editor: Editor, id: string): void {
  const { from } = editor.ui;
  if (from === null) {
    const news = `Drawing an edge from ${vertexName(editor.state.instance, id)}.`;
    editor.set({ from: id, selected: null, news });
  } else if (from === id) select(editor, { kind: "vertex", id });
  else join(editor, from, id);
}

export function join(editor: Editor, u: string, v: string): void {
  // Whoever draws on a graph expects it to hold still.
  if (!editor.graph?.scene?.cells.length) editor.keepPlaces();
  const joined = ({ instance, layout }: State) => addEdge(pinned(instance, layout), u, v);
  if (editor.change("stage", joined)) selectNewEdge(editor);
}

export function selectNewEdge(editor: Editor): void {
  const { instance } = editor.state;
  const index = instance.edges.length - 1;
  select(editor, { kind: "edge", index });
  editor.set({ news: `Added edge ${edgeName(instance, index)}.` });
}

export function erase(editor: Editor, item: Item): void {
  const { instance } = editor.state;
  const name =
    item.kind === "edge" ? edgeName(instance, item.index) : vertexName(instance, item.id);
  editor.change("stage", (state) => remove(state, item));
  editor.set({ selected: null, from: null, news: `Deleted ${item.kind} ${name}.` });
}

export function startAfresh(editor: Editor): void {
  editor.store.open(emptyInstance(editor.state.instance));
  editor.set({ tool: "draw", news: "Started an empty graph. Undo brings back the last one." });
}

export function layOutAgain({ store, state }: Editor): void {
  const { algorithm, algorithmChosen, display, instance, picks } = state;
  const kept = { algorithm, algorithmChosen, display, picks, ...pinsIn(state) };
  if (topologyOf(instance).ids.length) store.open(unpinned(instance), kept);
}
