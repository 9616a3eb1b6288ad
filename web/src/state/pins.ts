/** What the reader has fixed of the first stage. The rest of the plan is optimised. */
import type { Result, SolveOptions } from "#wasm/model";
import type { Drawing } from "../scene/types.ts";
import type { Settings, State } from "./state.ts";

export type Pins = Pick<Settings, "take" | "avoid" | "booked">;

export const NO_PINS: Pins = { take: [], avoid: [], booked: false };

export const pinsIn = ({ take, avoid, booked }: Pins): Pins => ({ take, avoid, booked });

export const hasPins = ({ take, avoid, booked }: Pins): boolean =>
  booked || take.length + avoid.length > 0;

const sameEdges = (a: readonly number[], b: readonly number[]) =>
  a === b || (a.length === b.length && a.every((edge, at) => edge === b[at]));

export const samePins = (a: Pins, b: Pins): boolean =>
  a.booked === b.booked && sameEdges(a.take, b.take) && sameEdges(a.avoid, b.avoid);

/** The pins as the solver takes them. */
export function pinOptions(
  state: Pins & Pick<State, "instance">,
): Pick<SolveOptions, "take" | "avoid"> {
  const { instance, take, avoid, booked } = state;
  if (!booked) return hasPins(state) ? { take, avoid } : {};
  const taken = new Set(take);
  return { take, avoid: [...instance.edges.keys()].filter((edge) => !taken.has(edge)) };
}

/** With the edge pinned in this way alone, or in none. */
export function repinned(pins: Pins, edge: number, way: "take" | "avoid" | null): Pins {
  const changed = (own: "take" | "avoid") =>
    [...pins[own].filter((it) => it !== edge), ...(own === way ? [edge] : [])].sort(
      (a, b) => a - b,
    );
  return { booked: pins.booked, take: changed("take"), avoid: changed("avoid") };
}

/** The unpinned edges that the plan has `gained` and `lost` now, against the one without pins. */
export function changesFrom({ solution: { result }, take, avoid, booked }: State, free?: Result) {
  const outside = (plan?: Result | null, other?: Result | null) => {
    if (!plan || !other || booked) return [];
    const known = new Set([...other.first, ...take, ...avoid]);
    return plan.first.filter((edge) => !known.has(edge));
  };
  return { gained: outside(result, free), lost: outside(free, result) };
}

/** A saved plan needs no marks: its pins are all that is chosen now. */
export function pinMarks(state: State, free?: Result): Pick<Drawing, "edgeMarks" | "key"> | null {
  if (!hasPins(state) || state.booked) return null;
  const { gained, lost } = changesFrom(state, free);
  const kinds = [
    ["good", "Pinned: take now", state.take],
    ["muted", "Pinned: not now", state.avoid],
    ["highlight", "Changed by the pins", [...gained, ...lost]],
  ] as const;
  const used = kinds.filter(([, , edges]) => edges.length > 0);
  return {
    edgeMarks: new Map(used.flatMap(([halo, , edges]) => edges.map((edge) => [edge, { halo }]))),
    key: Object.fromEntries(used.map(([halo, text]) => [halo, text])),
  };
}
