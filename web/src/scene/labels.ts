/** The text in a picture: annotations first, then names, then as many weights as stay legible. */
import { formatNumber } from "../format.ts";
import { LabelBoard } from "./label-board.ts";
import { MOST_NAMED } from "./nodes.ts";
import { scenarioPaint, type Stage } from "./palette.ts";
import { choicesOf } from "./stages.ts";
import { vertexText } from "./text.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Node, Route, Scene, Span } from "./types.ts";

/** Up to this many scenarios, an overlay writes each one's weight; beyond it, their mean. */
export const MOST_WEIGHTS = 4;
const MOST_WEIGHED = 60;
const MOST_ANNOTATED = 150;
/** The picture's area, in square pixels, that one name or one edge's weights need. */
const AREA_PER_LABEL = 4000;

export function buildLabels(
  drawing: Drawing,
  scene: Omit<Scene, "labels">,
  zoom: number,
): Scene["labels"] {
  const { nodes, routes } = scene;
  const { index, labels: names } = topologyOf(drawing.instance);
  const choices = choicesOf(drawing);
  const room = (scene.width * scene.height) / AREA_PER_LABEL;
  const board = new LabelBoard(scene, zoom);
  const stagesOf = ({ edge }: Route) => choices.get(edge)?.stages ?? [];
  const edgeMark = ({ edge }: Route) => drawing.edgeMarks?.get(edge);
  // A halo is as broad as two more lines.
  const strandsOf = (route: Route) => stagesOf(route).length + (edgeMark(route)?.halo ? 2 : 0);
  const nodeNote = ({ id }: Node) => drawing.vertexMarks?.get(id)?.label ?? "";

  for (const node of nodes.filter(nodeNote).slice(0, MOST_ANNOTATED)) {
    board.putByNode(node, [{ text: nodeNote(node), paint: "accent", bold: true }]);
  }
  for (const route of routes.filter((route) => edgeMark(route)?.label).slice(0, MOST_ANNOTATED)) {
    const note: Span = { text: edgeMark(route)!.label!, paint: "ink", bold: true };
    board.putOnEdge(route, [note], strandsOf(route));
  }
  if (nodes.length <= Math.min(room, MOST_NAMED)) {
    for (const node of nodes.filter(({ text }) => !text)) {
      board.putByNode(node, [{ text: vertexText(names[index.get(node.id)!]!), paint: "ink" }]);
    }
  }
  if (drawing.weights === false || board.tangled) return board.labels;

  // The weights of every edge, of the chosen ones, of the first stage, or of none: a scattered few
  // would only puzzle.
  const plain = routes.filter(
    (route) => edgeMark(route)?.label === undefined && !edgeMark(route)?.faded,
  );
  const stands = (route: Route) => choices.has(route.edge) || !!edgeMark(route)?.halo;
  const chosen = plain.filter(stands);
  const others = plain.filter((route) => !stands(route));
  const before = board.labels.length;
  const first = chosen.filter(
    (route) => drawing.scenario == null && stagesOf(route)[0] === "first",
  );
  for (const weighed of [chosen.concat(others), chosen, first]) {
    if (weighed.length > Math.min(room, MOST_WEIGHED)) continue;
    const awkward = weighed.filter((route) => {
      const stages = stagesOf(route);
      return !board.putOnEdge(route, weightSpans(drawing, route.edge, stages), strandsOf(route));
    });
    if (awkward.length <= Math.max(2, weighed.length / 8)) break;
    board.keepFirst(before);
  }
  return board.labels;
}

/** "now | later, later", with the weights that the plan collects in bold. */
function weightSpans({ instance, scenario }: Drawing, edge: number, stages: Stage[]): Span[] {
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
    spans.push({
      text: ` ${weight(second[s])}`,
      paint: scenarioPaint(s),
      bold: stages.includes(s),
    });
  });
  return spans;
}

/** Whether any edge's weights found room in the scene. */
export const showsWeights = ({ labels }: Scene): boolean =>
  labels.some(({ spans }) => spans.length > 1);
