import type { Analysis } from "#wasm/model";
import type { Shown } from "../../scene/figure.ts";
import type { Store } from "../../state/store.ts";
import type { Findings, Pictured } from "./findings.ts";

export interface Context {
  store: Store;
  analysis: Analysis;
  findings: Findings;
  /** Renders the view again, after a topic has changed a choice of its own. */
  refresh: () => void;
}

export interface Rendered {
  panel: unknown;
  /** Without it, the reader chooses between the best plan and the mean-value plan. */
  pictured?: Pictured;
  /** Pictures of the topic's own, in place of that plan. */
  stage?: { content: unknown; shown: Shown };
}

/** One chart with its words and controls, and the plan that the graph shows meanwhile. */
export interface Topic {
  name: string;
  /** What it answers, as the view's heading, and a sentence on how. */
  question: string;
  lead: string;
  render(context: Context): Rendered;
}
