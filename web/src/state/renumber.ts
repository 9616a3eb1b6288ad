/** Pins and picks know edges by their numbers, so they have to follow an edit that moves them. */
import type { Edge, Instance } from "#wasm/model";
import { formatCount } from "../format.ts";
import { edgeName, topologyOf } from "../scene/topology.ts";
import type { Notice, Work } from "./state.ts";

const LISTS = ["take", "avoid", "picks"] as const;
type Lists = Pick<Work, (typeof LISTS)[number]>;

/** The lists that are left, and a notice of what they lost. */
type Outcome = [lists: Lists, loss?: Notice];

const MOST_NAMED = 3;

/** Whether each edge has the ends that it had, though one vertex may have a new name. */
function sameEnds(before: Instance, after: Instance): boolean {
  const [old, now] = [topologyOf(before), topologyOf(after)];
  const gone = old.ids.filter((id) => !now.index.has(id));
  const come = now.ids.filter((id) => !old.index.has(id));
  const renamed = (id: string) =>
    gone.length === 1 && come.length === 1 && id === gone[0] ? come[0] : id;
  return (
    before.edges.length === after.edges.length &&
    before.edges.every(
      ({ u, v }, at) => renamed(u) === after.edges[at]!.u && renamed(v) === after.edges[at]!.v,
    )
  );
}

const pairOf = ({ u, v }: Edge) => JSON.stringify(u < v ? [u, v] : [v, u]);

/** The number of the edge between each two vertices, or null where there are several. */
function byPair({ edges }: Instance): Map<string, number | null> {
  const numbers = new Map<string, number | null>();
  edges.map(pairOf).forEach((pair, at) => numbers.set(pair, numbers.has(pair) ? null : at));
  return numbers;
}

/** An edit shares the edges that it leaves alone. Any other is known by its ends, unless parallel. */
function renumbering(before: Instance, after: Instance): (edge: number) => number | null {
  const shared = new Map(after.edges.map((edge, at) => [edge, at]));
  let pairs: Map<string, number | null>[] | undefined;
  return (number) => {
    const edge = before.edges[number]!;
    if (shared.has(edge)) return shared.get(edge)!;
    pairs ??= [before, after].map(byPair);
    const [old, now] = pairs.map((numbers) => numbers.get(pairOf(edge)) ?? null);
    return old === null ? null : now!;
  };
}

function mapped(
  lists: Lists,
  renumber: (edge: number) => number | null,
  name: (edge: number) => string,
  sentence: (lost: string) => string,
): Outcome {
  const kept = (edges: readonly number[]) =>
    edges.flatMap((edge) => renumber(edge) ?? []).sort((a, b) => a - b);
  const lost = (noun: string, edges: readonly number[]) => {
    const gone = edges.filter((edge) => renumber(edge) === null);
    const names = gone.slice(0, MOST_NAMED).map(name).join(", ");
    const more = gone.length > MOST_NAMED ? ", …" : "";
    return gone.length ? `${formatCount(gone.length, noun)} (${names}${more})` : [];
  };
  const { take, avoid, picks } = lists;
  const losses = [lost("pin", [...take, ...avoid]), lost("pick", picks)].flat();
  return [
    { take: kept(take), avoid: kept(avoid), picks: kept(picks) },
    losses.length ? { kind: "warning", text: sentence(losses.join(" and ")) } : undefined,
  ];
}

/** The lists of `work`, for its instance as edited. */
export function afterEdit(work: Work, edited: Instance): Outcome {
  const { instance, take, avoid, picks } = work;
  const none = LISTS.every((key) => work[key].length === 0);
  if (none || instance.edges === edited.edges || sameEnds(instance, edited)) {
    return [{ take, avoid, picks }];
  }
  return mapped(
    work,
    renumbering(instance, edited),
    (edge) => edgeName(instance, edge),
    (lost) => `The change removed ${lost}. Undo takes it back.`,
  );
}

/** Without the edges that the instance lacks, which a link or a host may name. null if none. */
export function withinInstance(work: Work): Outcome | null {
  const { length } = work.instance.edges;
  if (LISTS.every((key) => work[key].every((edge) => edge < length))) return null;
  return mapped(
    work,
    (edge) => (edge < length ? edge : null),
    (edge) => `edge ${edge + 1}`,
    (lost) => `Ignored ${lost}: the instance has ${formatCount(length, "edge")}.`,
  );
}
