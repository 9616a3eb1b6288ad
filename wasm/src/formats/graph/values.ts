/** A node's attributes. */
import type { Vertex } from "../../types.ts";
import { unguard } from "../names.ts";
import { looseNumber } from "../numbers.ts";
import type { Notes } from "../notes.ts";
import type { Cell } from "../reading.ts";
import { listIn, setTerm, TERMS } from "../terms.ts";

/** A vertex with the label, position and terms that its attributes give. Others change no result. */
export function vertexFrom(
  name: string,
  attributes: Iterable<[string, Cell]>,
  notes: Notes,
): Vertex {
  const globe: { x?: number; y?: number } = {};
  const vertex: Vertex = { id: unguard(name) };
  const place = (axis: "x" | "y", cell: Cell = "") => {
    if (Number.isFinite(looseNumber(cell))) vertex[axis] = looseNumber(cell);
  };
  for (const [attribute, value] of attributes) {
    const key = attribute.toLowerCase().replace("coordinates_", "");
    if (value === "") continue;
    const term = TERMS.find((it) => notes.asks(it, attribute) || (key === it && !notes.asked[it]));
    if (notes.ignores(attribute)) continue;
    if (term) setTerm(vertex, term, value);
    else if (/^(longitude|long?|lng)$/.test(key)) globe.x = looseNumber(value);
    // On a page y grows downwards, and north is up.
    else if (/^lat(itude)?$/.test(key)) globe.y = 0 - looseNumber(value);
    else if (key === "label") vertex.label = unguard(`${value}`);
    else if (key === "name") vertex.label ??= unguard(`${value}`);
    else if (key === "required" && /^(true|false|0|1)$/i.test(`${value}`.trim())) {
      vertex.required = /true|1/i.test(`${value}`);
    } else if (key === "x" || key === "y") place(key, value);
    else if (/^(pos|position|coords|coordinates)$/.test(key)) {
      const [x, y] = listIn(value);
      place("x", x);
      place("y", y);
    }
  }
  const located = Number.isFinite(globe.x) && Number.isFinite(globe.y);
  return located ? { ...vertex, ...globe } : vertex;
}
