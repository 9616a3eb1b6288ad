import { formatPercent, scenarioName, shorten } from "../format.ts";
import { MOST_WEIGHTS } from "./labels.ts";
import { penOf, scenarioPaint, type Pen, type Stage } from "./palette.ts";
import { isBlended } from "./stages.ts";
import type { Drawing, Span } from "./types.ts";

export interface LegendEntry {
  stage: Stage;
  text: string;
  pen: Pen;
}

/** "dry (40%)". */
export function scenarioTitle({ instance }: Pick<Drawing, "instance">, scenario: number): string {
  const probability = instance.scenarios[scenario]?.probability ?? 0;
  return `${shorten(scenarioName(instance, scenario), 28)} (${formatPercent(probability)})`;
}

export function legendEntry(drawing: Drawing, stage: Stage): LegendEntry {
  const text =
    typeof stage === "number"
      ? scenarioTitle(drawing, stage)
      : {
          first: "Chosen now",
          later: "Added later (thicker if more likely)",
          idle: "Not chosen",
        }[stage];
  return { stage, text, pen: penOf(stage, 0.85) };
}

/** What each line style in the drawing means. */
export function legendOf(drawing: Drawing): LegendEntry[] {
  const { instance, scenario } = drawing;
  const later: Stage[] = isBlended(drawing)
    ? ["later"]
    : scenario == null
      ? [...instance.scenarios.keys()]
      : [scenario];
  return (["first", ...later, "idle"] as Stage[]).map((stage) => legendEntry(drawing, stage));
}

/** How to read the weights where each scenario has a panel. */
export const PANEL_KEY: Span[] = [
  { text: "now", paint: "first" },
  { text: " | in the scenario", paint: "muted" },
];

/** How to read the weights on the edges: "now | dry, wet", in the labels' colours. */
export function weightKey({ instance, scenario }: Drawing): Span[] {
  const now: Span[] = [
    { text: "now", paint: "first" },
    { text: " |", paint: "muted" },
  ];
  if (scenario == null && instance.scenarios.length > MOST_WEIGHTS) {
    return [...now, { text: " mean later", paint: "muted" }];
  }
  const later = (scenario == null ? [...instance.scenarios.keys()] : [scenario]).map((s, i) => ({
    text: `${i ? ", " : " "}${shorten(scenarioName(instance, s), 14)}`,
    paint: scenarioPaint(s),
  }));
  return [...now, ...later];
}
