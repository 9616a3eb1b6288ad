/** Attributes' values that hold several things. */
import type { Vertex } from "../../types.ts";
import { LIMITS } from "../limits.ts";
import { unguard } from "../names.ts";
import { looseNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";

/** The items of "[2, 4]" or "2 4", which is how a format without lists holds one. */
export function listIn(value: Cell | Cell[]): Cell[] {
  if (Array.isArray(value)) return value;
  const text = `${value}`.trim().replace(/^[[(]|[\])]$/g, "");
  const delimiter = [";", ","].find((it) => text.includes(it)) ?? /\s+/;
  const items = text.trim().split(delimiter, LIMITS.scenarios + 2);
  return items.map((item) => item.trim().replace(/^(['"])(.*)\1$/, "$2"));
}

/** A vertex with the label and position that its attributes give. Others change no result. */
export function vertexFrom(name: string, attributes: Iterable<[string, Cell]>): Vertex {
  const vertex: Vertex = { id: unguard(name) };
  const place = (axis: "x" | "y", cell: Cell = "") => {
    if (Number.isFinite(looseNumber(cell))) vertex[axis] = looseNumber(cell);
  };
  for (const [attribute, value] of attributes) {
    const key = attribute.toLowerCase().replace("coordinates_", "");
    if (value === "") continue;
    if (key === "label") vertex.label = unguard(`${value}`);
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
  return vertex;
}
