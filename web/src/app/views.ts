import type { ViewName } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import "../views/analysis/index.ts";
import "../views/edit/index.ts";
import "../views/figure/index.ts";
import "../views/lab/index.ts";
import "../views/play/index.ts";
import "../views/solve/index.ts";
import "../views/steps/index.ts";
import type { View } from "../views/view.ts";

export const VIEWS: Record<ViewName, { title: string; hint: string }> = {
  solve: { title: "Solve", hint: "See the best plan, and compare ways to find one" },
  edit: { title: "Edit", hint: "Change the graph, weights and scenarios" },
  steps: { title: "Steps", hint: "Follow an algorithm step by step" },
  play: { title: "Play", hint: "Choose what to take now, and get a score" },
  analysis: {
    title: "Analysis",
    hint: "See what a forecast is worth, how risky a plan is, and how many scenarios it needs",
  },
  lab: { title: "Lab", hint: "Run experiments on many instances" },
  figure: { title: "Figure", hint: "The picture alone, for a slide" },
};

export function createView(name: ViewName, store: Store): View {
  return Object.assign(document.createElement(`twostage-${name}-view`) as View, { store });
}
