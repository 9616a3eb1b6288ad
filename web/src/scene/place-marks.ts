/** The marks that tell how many places are used, and who costs a penalty, at the stage on view. */
import { formatCount, formatNumber } from "../format.ts";
import { absentVertices } from "./availability.ts";
import { memo } from "./memo.ts";
import { filledIn, penaltiesIn, placesOf } from "./places.ts";
import { isMatrix } from "./tangle.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, VertexMark } from "./types.ts";

const scenariosOnView = ({ instance, scenario }: Drawing): number[] =>
  scenario === "now" ? [] : scenario == null ? [...instance.scenarios.keys()] : [scenario];

/** For each vertex with other than one place, such as "2 of 3", or "1–3 of 3" over the scenarios. */
export const usageOf = memo((drawing: Drawing): ReadonlyMap<number, string> => {
  const { instance, plan } = drawing;
  const { capacities, counted } = placesOf(instance);
  if (!counted) return new Map();
  const scenarios = scenariosOnView(drawing);
  const stages = scenarios.length ? scenarios : [undefined];
  const fills = plan ? stages.map((scenario) => filledIn(instance, plan, scenario)) : [];
  const usage = (vertex: number) => {
    const counts = fills.map((filled) => filled[vertex]!).sort((a, b) => a - b);
    if (!counts.length) return formatCount(capacities[vertex]!, "place");
    const range = [...new Set([counts[0], counts.at(-1)])].join("–");
    return `${range} of ${formatNumber(capacities[vertex]!)}`;
  };
  return new Map(capacities.flatMap((places, v) => (places === 1 ? [] : [[v, usage(v)]])));
});

/** The drawing's own marks and key, laid over those for its places. */
export const marksOf = memo((drawing: Drawing): Pick<Drawing, "vertexMarks" | "key"> => {
  const { instance, plan, key, vertexMarks: own = new Map<string, VertexMark>() } = drawing;
  const { counted, priced } = placesOf(instance);
  if (!counted && !priced) return drawing;
  const { ids } = topologyOf(instance);
  const absent = absentVertices(drawing);
  const vertexMarks = new Map(own);
  const mark = (vertex: number, part: VertexMark) => {
    const id = ids[vertex]!;
    vertexMarks.set(id, { ...part, ...(vertexMarks.get(id) ?? { faded: absent.has(id) }) });
  };
  // In a matrix it follows the name, which may end in a number.
  const inline = isMatrix(drawing);
  for (const [vertex, used] of usageOf(drawing))
    mark(vertex, { label: inline ? `(${used})` : used });
  // Only a finished plan leaves anyone out, and the colour may be needed for a fault.
  if (!plan?.penalties || key?.bad) return { vertexMarks, key };
  const scenarios = scenariosOnView(drawing);
  const paid = new Set(
    scenarios.flatMap((s) => penaltiesIn(instance, plan, s).map(({ vertex }) => vertex)),
  );
  for (const vertex of paid) mark(vertex, { halo: "bad", faded: false });
  const bad = `Left out${scenarios.length > 1 ? " in some scenario" : ""}, at a penalty`;
  return { vertexMarks, key: paid.size ? { ...key, bad } : key };
});
