/** The picture of a state's plan. */
import { scenarioPanel, type Shown } from "../scene/figure.ts";
import type { Drawing } from "../scene/types.ts";
import { drawingOf } from "../state/derive.ts";
import type { pinMarks } from "../state/pins.ts";
import type { State } from "../state/state.ts";

/** How many panels a page has. The screen's pages divide a file's, so a file has all on view. */
export const panelsOn = (where: "screen" | "file", { instance }: State): number =>
  instance.edges.length > 2000 ? 4 : { screen: 6, file: 12 }[where];

type Marks = ReturnType<typeof pinMarks>;

export function markedDrawing(state: State, marks: Marks): Drawing {
  const drawing = drawingOf(state);
  // Where there is no plan even without pins, the reason is the more important.
  return drawing.key ? drawing : { ...drawing, ...marks };
}

/** The scenarios on the page of panels that has scenario `at`, or null if there is one picture. */
export function panelled({ display, instance }: State, perPage: number, at: number) {
  if (display !== "panels" || instance.scenarios.length < 2) return null;
  const from = at - (at % perPage);
  return [...instance.scenarios.keys()].slice(from, from + perPage);
}

/** What a file holds. Of many panels, it has those around scenario `at`. */
export function planShown(state: State, marks: Marks, at = 0): Shown {
  const drawing = markedDrawing(state, marks);
  const scenarios = panelled(state, panelsOn("file", state), at);
  return { drawing, panels: scenarios?.map((scenario) => scenarioPanel(drawing, scenario)) };
}
