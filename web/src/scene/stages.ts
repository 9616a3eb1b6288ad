/** At which stages a drawing shows each edge. */
import { SCENARIO_COLOURS, type Stage } from "./palette.ts";
import type { Drawing, Plan } from "./types.ts";

export interface Choice {
  stages: Stage[];
  /** The probability that the edge ends up in the solution. */
  chance: number;
}

/** Too many scenarios to tell apart in one picture: they share a colour, and width shows chance. */
export const isBlended = ({ instance, scenario }: Drawing): boolean =>
  scenario == null && instance.scenarios.length > SCENARIO_COLOURS;

const overlays = new WeakMap<Plan, { instance: object; choices: Map<number, Choice> }>();

/** The chosen edges, by index. Remembered, because panning asks again at every frame. */
export function choicesOf(drawing: Drawing): ReadonlyMap<number, Choice> {
  const { instance, plan, scenario } = drawing;
  const choices = new Map<number, Choice>();
  if (!plan) return choices;
  const known = scenario == null && overlays.get(plan);
  if (known && known.instance === instance) return known.choices;

  const blended = isBlended(drawing);
  plan.second.forEach((edges, s) => {
    if (scenario != null && s !== scenario) return;
    for (const edge of edges) {
      let choice = choices.get(edge);
      if (!choice) {
        choice = { stages: blended ? ["later"] : [], chance: 0 };
        choices.set(edge, choice);
      }
      if (!blended) choice.stages.push(s);
      choice.chance += instance.scenarios[s]?.probability ?? 0;
    }
  });
  for (const edge of plan.first) choices.set(edge, { stages: ["first"], chance: 1 });
  if (scenario == null) overlays.set(plan, { instance, choices });
  return choices;
}
