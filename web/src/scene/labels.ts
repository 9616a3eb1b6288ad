/** The text in a graph's picture: annotations, then names, then as many weights as stay legible. */
import { isUnavailable } from "./availability.ts";
import { LabelBoard } from "./label-board.ts";
import { choicesOf } from "./stages.ts";
import { putNames } from "./names.ts";
import { marksOf } from "./place-marks.ts";
import type { Drawing, Node, Route, Scene, Span, WeightParts } from "./types.ts";
import { formsOf, onOneLine, weightRows, type WeightForm } from "./weights.ts";

const MOST_WEIGHED = 60;
const MOST_ANNOTATED = 150;
/** The picture's area, in square pixels, that one edge's weights need. */
const AREA_PER_LABEL = 4000;

export type Unlabelled = Pick<Scene, "width" | "height" | "routes" | "strokes" | "nodes">;

export function buildLabels(
  drawing: Drawing,
  scene: Unlabelled,
  zoom: number,
): Pick<Scene, "labels" | "weights"> {
  const { nodes, routes } = scene;
  const { instance, scenario } = drawing;
  const choices = choicesOf(drawing);
  const room = (scene.width * scene.height) / AREA_PER_LABEL;
  const board = new LabelBoard(scene, zoom);
  const stagesOf = ({ edge }: Route) => choices.get(edge)?.stages ?? [];
  const edgeMark = ({ edge }: Route) => drawing.edgeMarks?.get(edge);
  // A halo is as broad as two more lines.
  const strandsOf = (route: Route) => stagesOf(route).length + (edgeMark(route)?.halo ? 2 : 0);
  const ownNote = ({ id }: Node) => drawing.vertexMarks?.get(id)?.label;
  const annotate = (noteOf: (node: Node) => string | undefined) => {
    for (const node of nodes.filter(noteOf).slice(0, MOST_ANNOTATED)) {
      board.putByNode(node, [{ text: noteOf(node)!, paint: "accent", bold: true }]);
    }
  };

  annotate(ownNote);
  for (const route of routes.filter((route) => edgeMark(route)?.label).slice(0, MOST_ANNOTATED)) {
    const note: Span = { text: edgeMark(route)!.label!, paint: "ink", bold: true };
    board.putOnEdge(route, [note], strandsOf(route));
  }
  putNames(board, drawing, scene);
  // A count of places is of no use if it pushes the name out.
  annotate((node) => (ownNote(node) ? "" : marksOf(drawing).vertexMarks?.get(node.id)?.label));
  const { labels } = board;
  if (drawing.weights === false || board.tangled) return { labels, weights: null };

  /** Writes the weights of all these edges, or of none if too many would stand badly. */
  const write = (weighed: Route[], form: WeightForm, strict: boolean): boolean => {
    const before = labels.length;
    const awkward = weighed.filter((route) => {
      const spans = onOneLine(weightRows(drawing, route.edge, stagesOf(route), form));
      return !board.putOnEdge(route, spans, strandsOf(route), strict);
    });
    const good = awkward.length <= (strict ? 0 : Math.max(2, weighed.length / 8));
    if (!good) board.keepFirst(before);
    return good;
  };

  // The weights of every edge, of the chosen ones, of the first stage, or of none: a scattered few
  // would only puzzle.
  const drawn = new Set(scene.strokes.map(({ route }) => route));
  const plain = [...drawn].filter(
    (route) => edgeMark(route)?.label === undefined && !edgeMark(route)?.faded,
  );
  plain.sort((a, b) => a.edge - b.edge);
  const stands = (route: Route) => choices.has(route.edge) || !!edgeMark(route)?.halo;
  const chosen = plain.filter(stands);
  const others = plain.filter(
    (route) =>
      !stands(route) &&
      (scenario !== "now" || !isUnavailable(instance.edges[route.edge]!, scenario)),
  );
  const collected =
    scenario == null ? chosen.filter((route) => stagesOf(route)[0] === "first") : chosen;
  const every = chosen.concat(others);
  const attempts: [Route[], WeightParts][] = [
    [every, "all"],
    [chosen, "all"],
    [collected.length ? collected : every, "one"],
  ];
  for (const [weighed, parts] of attempts) {
    if (!weighed.length || weighed.length > Math.min(room, MOST_WEIGHED)) continue;
    // Long numbers make long labels, which are written only if every one has a good place.
    const forms = formsOf(drawing, parts);
    const strict = (form: WeightForm) => forms.length > 1 && (parts === "all" || !form.short);
    if (forms.some((form) => write(weighed, form, strict(form)))) return { labels, weights: parts };
  }
  return { labels, weights: null };
}
