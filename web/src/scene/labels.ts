/** Places text where it covers no vertex and no other text. What finds no place is left out. */
import { formatNumber } from "../format.ts";
import { boxAround, crosses, distance, moved, normal, overlap, pointOn } from "./geometry.ts";
import type { Box, Point, Size } from "./geometry.ts";
import { MOST_NAMED } from "./nodes.ts";
import { scenarioPaint } from "./palette.ts";
import { choicesOf } from "./stages.ts";
import { textWidth, vertexText } from "./text.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Label, Node, Route, Scene, Span } from "./types.ts";

/** Up to this many scenarios, an overlay writes each one's weight; beyond it, their mean. */
export const MOST_WEIGHTS = 4;
/** Up to this many edges all carry their weights; then only the chosen; then none. */
const MOST_LABELLED = 36;
const MOST_ANNOTATED = 150;
const ALONG = [0.5, 0.4, 0.6, 0.31, 0.69, 0.23, 0.77, 0.16, 0.84];

interface Place extends Point {
  cost: number;
}

export function buildLabels(drawing: Drawing, scene: Omit<Scene, "labels">, zoom: number): Label[] {
  const { nodes, routes, strokes } = scene;
  const { index, labels: names } = topologyOf(drawing.instance);
  const choices = choicesOf(drawing);
  const labels: Label[] = [];
  const few = nodes.length <= MOST_NAMED;
  const taken = few ? nodes.map((node) => boxAround(node, node.width + 2, node.height + 2)) : [];
  const obstacles = strokes.length <= 200 ? strokes.filter(({ stage }) => stage !== "halo") : [];
  const inside = (box: Box) =>
    box.left >= 0 && box.top >= 0 && box.right <= scene.width && box.bottom <= scene.height;

  const put = (owner: Partial<Label>, spans: Span[], places: (size: Size) => Place[]) => {
    const fontSize = Math.max(11, (routes.length > 16 ? 12 : 13.5) * zoom);
    const text = spans.map((span) => span.text).join("");
    const size = { width: textWidth(text, fontSize) + 8, height: fontSize * 1.35 };
    let best: Place | undefined;
    for (const place of places(size)) {
      if (best && place.cost >= best.cost) continue;
      const box = boxAround(place, size.width, size.height);
      if (!inside(box) || taken.some((other) => overlap(box, other))) continue;
      for (const { route, curve, stage } of obstacles) {
        if (route.edge !== owner.edge && crosses(curve, box))
          place.cost += stage === "idle" ? 2 : 3;
      }
      if (!best || place.cost < best.cost) best = place;
    }
    if (!best) return;
    taken.push(boxAround(best, size.width + 3, size.height + 2));
    labels.push({ ...owner, ...size, x: best.x, y: best.y, spans, fontSize });
  };
  const putOnEdge = (route: Route, spans: Span[]) => {
    const clearance = (2 + 2.3 * (choices.get(route.edge)?.stages.length ?? 0)) * zoom;
    put({ edge: route.edge }, spans, (size) => edgePlaces(route, size, clearance, 36 * zoom));
  };
  const putByNode = (node: Node, span: Span) =>
    put({ vertex: node.id }, [span], (size) => nodePlaces(node, size));

  const note = (text = ""): Span => ({ text, paint: "ink", bold: true });
  const edgeNote = ({ edge }: Route) => drawing.edgeMarks?.get(edge)?.label;
  const nodeNote = ({ id }: Node) => drawing.vertexMarks?.get(id)?.label;
  for (const node of nodes.filter(nodeNote).slice(0, MOST_ANNOTATED)) {
    putByNode(node, { ...note(nodeNote(node)), paint: "accent" });
  }
  for (const route of routes.filter(edgeNote).slice(0, MOST_ANNOTATED)) {
    putOnEdge(route, [note(edgeNote(route))]);
  }
  if (nodes.length <= (scene.width * scene.height) / 4000 && few) {
    for (const node of nodes.filter(({ text }) => !text)) {
      putByNode(node, { text: vertexText(names[index.get(node.id)!]!), paint: "ink" });
    }
  }
  if (drawing.weights !== false) {
    const room = Math.min(MOST_LABELLED, (scene.width * scene.height) / 5000);
    const plain = routes.filter((route) => edgeNote(route) === undefined);
    const stands = ({ edge }: Route) => choices.has(edge) || !!drawing.edgeMarks?.get(edge)?.halo;
    const chosen = plain.filter(stands);
    const others = routes.length <= room ? plain.filter((route) => !stands(route)) : [];
    for (const route of chosen.length <= room ? [...chosen, ...others] : []) {
      if (drawing.edgeMarks?.get(route.edge)?.faded) continue;
      putOnEdge(route, weightSpans(drawing, route.edge, choices.get(route.edge)?.stages ?? []));
    }
  }
  return labels;
}

/** "now | later later", with the weights that the plan collects in bold. */
function weightSpans({ instance, scenario }: Drawing, edge: number, stages: unknown[]): Span[] {
  const { first, second } = instance.edges[edge]!;
  const weight = (value = NaN) => formatNumber(value, 3);
  const spans: Span[] = [
    { text: weight(first), paint: "first", bold: stages.includes("first") },
    { text: " |", paint: "muted" },
  ];
  if (scenario == null && second.length > MOST_WEIGHTS) {
    const mean = instance.scenarios.reduce((sum, s, i) => sum + s.probability * second[i]!, 0);
    return [...spans, { text: ` ${weight(mean)}`, paint: "muted" }];
  }
  (scenario == null ? [...second.keys()] : [scenario]).forEach((s, i) => {
    if (i) spans.push({ text: ",", paint: "muted" });
    spans.push({ text: ` ${weight(second[s])}`, paint: scenarioPaint(s), bold: stages.includes(s) });
  });
  return spans;
}

/** On the line if that leaves enough of it to see, and otherwise beside it. */
function edgePlaces({ curve, bend }: Route, size: Size, clearance: number, ends: number): Place[] {
  const from = curve[0];
  const to = curve[curve.length - 1]!;
  const side = normal(from, to);
  const covered = Math.min(size.width / Math.abs(side.y), size.height / Math.abs(side.x));
  const roomy = distance(from, to) - ends > 2.6 * covered;
  const away = (Math.abs(side.x) * size.width + Math.abs(side.y) * size.height) / 2 + clearance;
  const outward = bend ? Math.sign(bend) : side.y <= 0 ? 1 : -1;
  return ALONG.flatMap((t, i) => {
    const point = pointOn(curve, t);
    const cost = i * 0.15;
    return [
      { ...point, cost: cost + (roomy ? 0 : 4) },
      { ...moved(point, side, outward * away), cost: cost + (roomy ? 2.5 : 0) },
      { ...moved(point, side, -outward * away), cost: cost + (roomy ? 2.6 : 0.1) },
    ];
  });
}

function nodePlaces(node: Node, size: Size): Place[] {
  const x = (node.width + size.width) / 2 + 2;
  const y = (node.height + size.height) / 2 + 2;
  const offsets = [0, -y, 0, y, x, 0, -x, 0, x, -y, -x, -y, x, y, -x, y];
  return Array.from({ length: 8 }, (_, i) => ({
    x: node.x + offsets[2 * i]!,
    y: node.y + offsets[2 * i + 1]!,
    cost: i * 0.1,
  }));
}
