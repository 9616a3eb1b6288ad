import { leastFont, type Room } from "./camera.ts";
import {
  boxAround,
  boxOf,
  crosses,
  distance,
  moved,
  normal,
  overlap,
  pointOn,
} from "./geometry.ts";
import type { Box, Point, Size } from "./geometry.ts";
import { MOST_NAMED } from "./nodes.ts";
import { spansWidth } from "./text.ts";
import type { Label, Node, Route, Scene, Span, Stroke } from "./types.ts";

/** With more lines than this, labels avoid only the chosen ones, or none. */
const MOST_AVOIDED = 300;
/** Where along an edge a label may stand, best first. */
const ALONG = [0.5, 0.4, 0.6, 0.31, 0.69, 0.23, 0.77, 0.16, 0.84];

const isIdle = ({ role }: Stroke) => role === "idle" || role === "unavailable";

interface Place extends Point {
  cost: number;
}

/**
 * Places labels one by one, each where it covers no vertex and no other label, and as few lines
 * as it can. A label that finds no place is left out.
 */
export class LabelBoard {
  readonly labels: Label[] = [];
  /** There are so many chosen lines that a label cannot show which of them it is on. */
  readonly tangled: boolean;
  readonly fontSize: number;
  readonly #size: Size;
  readonly #zoom: number;
  readonly #nodes: Box[];
  readonly #nodeHeight: number;
  readonly #lines: Stroke[];

  constructor(scene: Room & Pick<Scene, "nodes" | "strokes" | "routes">, zoom: number) {
    const { nodes, strokes, routes } = scene;
    this.#size = scene;
    this.#zoom = zoom;
    this.fontSize = Math.max(11, leastFont(scene), (routes.length > 16 ? 12 : 13.5) * zoom);
    const avoided = nodes.length <= MOST_NAMED ? nodes : [];
    this.#nodes = avoided.map((node) => boxAround(node, node.width + 2, node.height + 2));
    this.#nodeHeight = nodes[0]?.height ?? 0;
    const lines = strokes.filter(({ role }) => role !== "halo");
    const chosen = lines.filter((line) => !isIdle(line));
    this.tangled = chosen.length > MOST_AVOIDED;
    this.#lines = this.tangled ? [] : lines.length <= MOST_AVOIDED ? lines : chosen;
  }

  /** Takes back all but the first `count` labels. */
  keepFirst(count: number): void {
    this.labels.length = count;
  }

  putIfFree(label: Label): void {
    if (this.#isFree(boxOf(label))) this.labels.push(label);
  }

  putByNode(node: Node, spans: Span[]): void {
    const size = this.#measure(spans);
    const x = (node.width + size.width) / 2 + 2;
    const y = (node.height + size.height) / 2 + 2;
    const sides = [0, -y, 0, y, x, 0, -x, 0, x, -y, -x, -y, x, y, -x, y];
    const places = Array.from({ length: 8 }, (_, i) => ({
      x: node.x + sides[2 * i]!,
      y: node.y + sides[2 * i + 1]!,
      cost: i * 0.1,
    }));
    this.#put({ vertex: node.id, spans, ...size }, places);
  }

  /**
   * On the edge's line if that leaves enough of it to see, and otherwise beside its `strands`.
   * Returns whether it found a place where it cannot be taken for that of an edge as prominent.
   * If `strict`, that place must be clear of every other line, and the edge longer than the label.
   */
  putOnEdge({ edge, curve, bend }: Route, spans: Span[], strands: number, strict = false): boolean {
    const size = this.#measure(spans);
    const from = curve[0];
    const to = curve[curve.length - 1]!;
    const tip = pointOn(curve, 0.5);
    const across = normal(from, tip);
    // A loop's label stands beyond its tip.
    const side = distance(from, to) ? normal(from, to) : { x: -across.y, y: across.x };
    const covered = Math.min(size.width / Math.abs(side.y), size.height / Math.abs(side.x));
    const roomy = distance(from, to) - 34 * this.#zoom > 2.2 * covered;
    const reach = (Math.abs(side.x) * size.width + Math.abs(side.y) * size.height) / 2;
    const away = (reach + (2 + 2.3 * strands) * this.#zoom) * Math.sign(bend || -side.y || 1);
    // An edge shorter than its label has room only further out, clear of its ends.
    const far = Math.sign(away) * (reach + this.#nodeHeight / 2 + 1.5);
    const places = ALONG.flatMap((t, i) => {
      const point = pointOn(curve, t);
      const cost = i * 0.15;
      return [
        { ...point, cost: cost + (roomy ? 0 : 4) },
        { ...moved(point, side, away), cost: cost + (roomy ? 6 : 0) },
        { ...moved(point, side, -away), cost: cost + (roomy ? 6.1 : 0.1) },
      ];
    });
    for (const by of [far, -far]) places.push({ ...moved(tip, side, by), cost: 7 });
    const box = this.#put({ edge, spans, ...size }, places);
    if (!box) return false;
    const under = this.#linesUnder(box, edge);
    if (strict) return !under.length && size.width < distance(from, to);
    return under.every((line) => strands && isIdle(line));
  }

  #measure(spans: Span[]): Size {
    return { width: spansWidth(spans, this.fontSize) + 8, height: this.fontSize * 1.35 };
  }

  #linesUnder(box: Box, own?: number): Stroke[] {
    return this.#lines.filter(({ route, curve }) => route.edge !== own && crosses(curve, box));
  }

  #isFree(box: Box): boolean {
    const { width, height } = this.#size;
    return (
      box.left >= 0 &&
      box.top >= 0 &&
      box.right <= width &&
      box.bottom <= height &&
      !this.#nodes.some((node) => overlap(box, node)) &&
      !this.labels.some((other) =>
        overlap(box, boxAround(other, other.width + 3, other.height + 2)),
      )
    );
  }

  #put(label: Omit<Label, "x" | "y" | "fontSize">, places: Place[]): Box | undefined {
    let best: (Place & { box: Box }) | undefined;
    for (const place of places.sort((a, b) => a.cost - b.cost)) {
      if (best && place.cost >= best.cost) break;
      const box = boxAround(place, label.width, label.height);
      if (!this.#isFree(box)) continue;
      const under = this.#linesUnder(box, label.edge);
      const idle = under.filter(isIdle).length;
      const cost = place.cost + 1.5 * Math.sqrt(idle) + 3 * (under.length - idle);
      if (!best || cost < best.cost) best = { ...place, cost, box };
    }
    if (!best) return undefined;
    this.labels.push({ ...label, x: best.x, y: best.y, fontSize: this.fontSize, back: "surface" });
    return best.box;
  }
}
