/** The marks that show why an instance has no plan. */
import type { Instance, Obstacle } from "#wasm/model";
import { scenarioName } from "../format.ts";
import { memo } from "../scene/memo.ts";
import type { Drawing, VertexMark } from "../scene/types.ts";
import { cutOffParts } from "./cut-off.ts";
import type { State } from "./state.ts";

type Faults = Pick<Drawing, "vertexMarks" | "key" | "scenario">;

const ringed = (ids: string[], halo: VertexMark["halo"]) =>
  ids.map((id): [string, VertexMark] => [id, { halo }]);

/** A graph in parts is marked at once, without waiting for the solver. */
const partsOf = memo((instance: Instance): Faults | null => {
  const strays = cutOffParts(instance).flat();
  if (!strays.length) return null;
  return { vertexMarks: new Map(ringed(strays, "bad")), key: { bad: "Cut off" } };
});

const obstacleIn = memo((instance: Instance) =>
  memo(({ kind, scenario, vertices, partners }: Obstacle): Faults => {
    const what = kind === "cut-off" ? "Cut off" : "Cannot all be matched";
    const where = ` in ${scenarioName(instance, scenario)}`;
    return {
      vertexMarks: new Map([...ringed(partners, "accent"), ...ringed(vertices, "bad")]),
      key: { bad: what + where, ...(partners.length > 0 && { accent: "Their only partners" }) },
    };
  }),
);

/** Unless the reader has chosen a scenario, the one at fault is drawn, to show what it closes. */
export function faultsOf({ instance, display, solution: { obstacle } }: State): Faults | null {
  if (!obstacle) return partsOf(instance);
  const faults = obstacleIn(instance)(obstacle);
  return display === "overlay" ? { ...faults, scenario: obstacle.scenario } : faults;
}
