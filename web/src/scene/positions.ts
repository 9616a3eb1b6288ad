/** Where a graph's vertices are drawn: as laid out, or moved to suit the plan. */
import type { Instance } from "#wasm/model";
import { boundsOf, type Point } from "./geometry.ts";
import { isPinned, sideBySide, type Layout } from "./layout/index.ts";
import { memo } from "./memo.ts";
import { orderFor } from "./ordering.ts";
import { sidesOf } from "./sides.ts";
import { isTangled, MOST_TANGLED } from "./tangle.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Plan } from "./types.ts";

type Positions = Layout["positions"];

/** A larger graph is not laid out again for each plan. */
const MOST_UNTANGLED = 150;

const dividers = memo((layout: Layout) =>
  memo((instance: Instance): number | null => {
    const sides = sidesOf(instance);
    if (!sides) return null;
    const { ids } = topologyOf(instance);
    const [left, right] = [sides.rows, sides.columns].map((side) => {
      const xs = new Set(side.map((v) => layout.positions.get(ids[v]!)?.x));
      return xs.size === 1 ? [...xs][0] : undefined;
    });
    return left === undefined || right === undefined || left === right ? null : (left + right) / 2;
  }),
);

/** The x halfway between the columns, or null if each side does not stand in one. */
export const dividerOf = ({ instance, layout }: Drawing): number | null =>
  dividers(layout)(instance);

const tidied = memo((layout: Layout) =>
  memo((instance: Instance) => memo((plan: Plan) => tidy(instance, layout, plan))),
);

export function positionsOf(drawing: Drawing): Positions {
  const { instance, layout, plan } = drawing;
  return drawing.tidied && plan ? tidied(layout)(instance)(plan) : layout.positions;
}

/** Places that an author chose are kept, unless they are two columns in a tangle. */
function tidy(instance: Instance, layout: Layout, plan: Plan): Positions {
  const tangled = isTangled({ instance, layout });
  if (dividerOf({ instance, layout }) !== null) {
    const free = tangled || layout.kind === "columns";
    return free ? sortedColumns(instance, layout, plan) : layout.positions;
  }
  const chosen = new Set([...plan.first, ...plan.second.flat()]);
  const cleared = tangled && chosen.size > 0 && instance.edges.length - chosen.size > MOST_TANGLED;
  const free = cleared && !isPinned(instance) && layout.positions.size <= MOST_UNTANGLED;
  return free ? byChosenEdges(instance, layout, chosen) : layout.positions;
}

function sortedColumns(instance: Instance, layout: Layout, plan: Plan): Positions {
  const { ids } = topologyOf(instance);
  const { rows, columns } = orderFor(instance, plan);
  const positions = new Map<string, Point>();
  for (const side of [rows, columns]) {
    const places = side.map((v) => layout.positions.get(ids[v]!)!).sort((a, b) => a.y - b.y);
    side.forEach((v, i) => positions.set(ids[v]!, places[i]!));
  }
  return positions;
}

/** The unchosen edges are not drawn, so they have no say. The picture keeps its frame. */
function byChosenEdges(instance: Instance, layout: Layout, chosen: Set<number>): Positions {
  const { ids, ends } = topologyOf(instance);
  const neighbours = ids.map(() => new Set<number>());
  for (const edge of chosen) {
    const [u, v] = ends[edge]!;
    neighbours[u]!.add(v);
    neighbours[v]!.add(u);
  }
  const points = sideBySide(neighbours.map((around) => [...around]));
  const from = boundsOf(points);
  const to = boundsOf(layout.positions.values());
  const share = (at: number, low: number, high: number) =>
    high > low ? (at - low) / (high - low) : 0.5;
  const place = ({ x, y }: Point): Point => ({
    x: to.left + share(x, from.left, from.right) * (to.right - to.left),
    y: to.top + share(y, from.top, from.bottom) * (to.bottom - to.top),
  });
  return new Map(ids.map((id, v) => [id, place(points[v]!)]));
}
