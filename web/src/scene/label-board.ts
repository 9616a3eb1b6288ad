import { boxAround, crosses, distance, moved, normal, overlap, pointOn } from "./geometry.ts";
import type { Box, Point, Size } from "./geometry.ts";
import { MOST_NAMED } from "./nodes.ts";
import { textWidth } from "./text.ts";
import type { Label, Node, Route, Scene, Span, Stroke } from "./types.ts";

/** With more lines than this, labels avoid only the chosen ones, or none. */
const MOST_AVOIDED = 300;
/** Where along an edge a label may stand, best first. */
const ALONG = [0.5, 0.4, 0.6, 0.31, 0.69, 0.23, 0.77, 0.16, 0.84];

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
  readonly #size: Size;
  readonly #zoom: number;
  readonly #fontSize: number;
  readonly #nodes: Box[];
  readonly #nodeHeight: number;
  readonly #lines: Stroke[];

  constructor(scene: Omit<Scene, "labels">, zoom: number) {
    const { nodes, strokes, routes } = scene;
    this.#size = scene;
    this.#zoom = zoom;
    this.#fontSize = Math.max(11, (routes.length > 16 ? 12 : 13.5) * zoom);
    const avoided = nodes.length <= MOST_NAMED ? nodes : [];
    this.#nodes = avoided.map((node) => boxAround(node, node.width + 2, node.height + 2));
    this.#nodeHeight = nodes[0]?.height ?? 0;
    const lines = strokes.filter(({ stage }) => stage !== "halo");
    const chosen = lines.filter(({ stage }) => stage !== "idle");
    this.tangled = chosen.length > MOST_AVOIDED;
    this.#lines = this.tangled ? [] : lines.length <= MOST_AVOIDED ? lines : chosen;
  }

  /** Takes back all but the first `count` labels. */
  keepFirst(count: number): void {
    this.labels.length = count;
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
   */
  putOnEdge({ edge, curve, bend }: Route, spans: Span[], strands: number): boolean {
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
    return !!box && this.#linesUnder(box, edge).every(({ stage }) => strands && stage === "idle");
  }

  #measure(spans: Span[]): Size {
    const width = textWidth(spans.map(({ text }) => text).join(""), this.#fontSize);
    return { width: width + 8, height: this.#fontSize * 1.35 };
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
      const idle = under.filter(({ stage }) => stage === "idle").length;
      const cost = place.cost + 1.5 * Math.sqrt(idle) + 3 * (under.length - idle);
      if (!best || cost < best.cost) best = { ...place, cost, box };
    }
    if (best) this.labels.push({ ...label, x: best.x, y: best.y, fontSize: this.#fontSize });
    return best?.box;
  }
}
