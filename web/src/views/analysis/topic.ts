import type { Analysis } from "#wasm/model";
import type { Shown } from "../../scene/figure.ts";
import type { Store } from "../../state/store.ts";
import type { Findings, Pictured } from "./findings.ts";

export interface Context {
  store: Store;
  analysis: Analysis;
  findings: Findings;
}

export interface Rendered {
  panel: unknown;
  /** The plan that the graph shows. Without it, the best plan. */
  pictured?: Pictured;
  /** Pictures of the topic's own, in place of that plan. */
  stage?: { content: unknown; shown: Shown };
  /** Buttons about the plan, above the picture. */
  controls?: unknown;
}

/** One question and the chart that answers it. What the reader chooses there is in the store. */
export interface Topic {
  name: string;
  /** The view's heading, and a sentence on how it is answered. */
  question: string;
  lead: string;
  render(context: Context): Rendered;
}
