import type { Analysis } from "#wasm/model";
import type { Store } from "../../state/store.ts";
import type { Findings, Pictured } from "./findings.ts";

export interface Context {
  store: Store;
  analysis: Analysis;
  findings: Findings;
  /** Renders the view again, after a topic has changed a choice of its own. */
  refresh: () => void;
}

/** One chart with its words and controls, and the plan that the graph shows meanwhile. */
export interface Topic {
  name: string;
  /** Without `pictured`, the reader chooses between the best plan and the mean-value plan. */
  render(context: Context): { panel: unknown; pictured?: Pictured };
}
