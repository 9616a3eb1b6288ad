/** At which stages a drawing shows each edge. */
import { SCENARIO_COLOURS, type Stage } from "./palette.ts";
import { sidesOf } from "./sides.ts";
import { isMatrix, isTangled } from "./tangle.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing, Plan } from "./types.ts";

export interface Choice {
  stages: Stage[];
  /** The probability that the edge ends up in the solution. */
  chance: number;
}

/** Scenarios times a matrix's columns: each scenario needs a band of its own in every cell. */
const MOST_BANDS = 100;
/** A graph has room for this many dash patterns, and for more only if it is tiny. */
const MOST_DASHES = 4;
const TINY_GRAPH = 12;
/** Scenarios times vertices, for a graph whose lines do not tangle, and for one whose lines do. */
const MOST_DASHED = { plain: 200, tangled: 40 };

/**
 * Too many scenarios to tell apart in one picture: they share a colour, whose amount shows chance.
 * This depends on neither the plan nor the picture's size, so that the key holds still.
 */
export function isBlended(drawing: Drawing): boolean {
  const { instance, scenario } = drawing;
  const count = instance.scenarios.length;
  if (scenario != null || count < 2) return false;
  if (count > SCENARIO_COLOURS) return true;
  if (isMatrix(drawing)) return count * sidesOf(instance)!.columns.length > MOST_BANDS;
  if (count > MOST_DASHES && instance.edges.length > TINY_GRAPH) return true;
  const most = MOST_DASHED[isTangled(drawing) ? "tangled" : "plain"];
  return count * topologyOf(instance).ids.length > most;
}

/** The stages after the first that a drawing can show. */
export function laterStages(drawing: Drawing): Stage[] {
  const { instance, scenario } = drawing;
  if (scenario != null) return scenario === "now" ? [] : [scenario];
  return isBlended(drawing) ? ["later"] : [...instance.scenarios.keys()];
}

const overlays = new WeakMap<
  Plan,
  { instance: object; blended: boolean; choices: Map<number, Choice> }
>();

/** The chosen edges, by index. Remembered, because panning asks again at every frame. */
export function choicesOf(drawing: Drawing): ReadonlyMap<number, Choice> {
  const { instance, plan, scenario } = drawing;
  const choices = new Map<number, Choice>();
  if (!plan) return choices;
  const blended = isBlended(drawing);
  const known = scenario == null ? overlays.get(plan) : undefined;
  if (known?.instance === instance && known.blended === blended) return known.choices;

  plan.second.forEach((edges, s) => {
    if (scenario != null && s !== scenario) return;
    for (const edge of edges) {
      const choice = choices.get(edge) ?? { stages: blended ? ["later"] : [], chance: 0 };
      choices.set(edge, choice);
      if (!blended) choice.stages.push(s);
      choice.chance += instance.scenarios[s]?.probability ?? 0;
    }
  });
  for (const edge of plan.first) choices.set(edge, { stages: ["first"], chance: 1 });
  if (scenario == null) overlays.set(plan, { instance, blended, choices });
  return choices;
}

/** How an edge is drawn: a mark's stage overrules the plan. Nothing if it is not chosen. */
export function choiceAt(
  { edgeMarks }: Drawing,
  choices: ReadonlyMap<number, Choice>,
  edge: number,
): Choice | undefined {
  const stage = edgeMarks?.get(edge)?.stage;
  if (stage === undefined) return choices.get(edge);
  return stage === "idle" ? undefined : { stages: [stage], chance: 1 };
}
