/**
 * `#web/draw`: the page's export with no page, for the API and the command line. It makes the
 * state that the element would have, and takes the way that the Download dialog takes from there.
 */
import type { Instance, Obstacle, Result } from "#wasm/model";
import { formatCount } from "../format.ts";
import { buildFigure, omittedIn } from "../scene/figure.ts";
import { arrange } from "../scene/layout/index.ts";
import { DARK, LIGHT } from "../scene/palette.ts";
import { sidesOf } from "../scene/sides.ts";
import { pinMarks } from "../state/pins.ts";
import { initialState, UNSOLVED, type Choices, type State } from "../state/state.ts";
import { panelsOn, planShown } from "./shown.ts";
import { figureSvg } from "./svg.ts";
import { figureTikz, texAdvice } from "./tikz.ts";

/** The file, and what it lacks of what was asked. */
export function drawFile(
  instance: Instance,
  { free, ...found }: { result: Result | null; free?: Result; obstacle: Obstacle | null },
  settings: Choices,
  format: "svg" | "tikz",
): { text: string; warnings: string[] } {
  const state: State = {
    ...initialState(),
    ...settings,
    instance,
    layout: arrange(instance),
    solution: { ...UNSOLVED, ...found },
  };
  const figure = buildFigure(planShown(state, pinMarks(state, free)));
  const palette = state.theme === "dark" ? DARK : LIGHT;
  const text = (format === "svg" ? figureSvg : figureTikz)(figure, palette);

  const omitted = omittedIn(figure);
  const scenarios = instance.scenarios.length;
  const panels = panelsOn("file", state);
  const warnings = [
    omitted > 0 && `The picture leaves out ${formatCount(omitted, "unchosen edge")}, for clarity.`,
    state.display === "panels" &&
      scenarios > panels &&
      `The panels show the first ${panels} of ${formatCount(scenarios, "scenario")}.`,
    state.picture === "matrix" &&
      !sidesOf(instance) &&
      "Only a graph with two sides has a matrix, so this is drawn as a graph.",
    format === "tikz" && texAdvice(text),
  ];
  return { text, warnings: warnings.filter((it) => typeof it === "string") };
}
