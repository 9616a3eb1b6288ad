/** The script of the dynamic program for chains, which fills the paper's Table 1. */
import { html, nothing } from "lit";
import type { ChainStep } from "#wasm/model";
import { formatCount } from "../../format.ts";
import { cellPainter, scrolling, type Cell } from "./cells.ts";
import { chainCellFrame, chainFrame, type CellStep, type Chain } from "./chain-frames.ts";
import type { Line, Moment, Run, Script } from "./script.ts";

const CODE: Line[] = [
  ["chain", "for each edge, ending at vertex k:"],
  ["chain-w1", "W₁(k) ← take it now, and no other edge", 1],
  ["chain-w2", "W₂(k) ← take it now, after the best W(j)", 1],
  ["chain-w", "W(k) ← max(W₁(k), W₂(k))", 1],
  ["chain-opt1", "opt₁ ← take nothing now"],
  ["chain-opt2", "opt₂ ← the best W(j), and wait after j"],
  ["return", "return max(opt₁, opt₂)"],
];

const IDEA =
  "An edge that is taken now cuts a chain in two, because no scenario can use its ends. So we " +
  "walk along the chain, and build the best plan up to each edge from the best plans before it.";

/** Writes the step into its chain's table. */
function enter(chain: Chain, step: CellStep, moment: number): Cell {
  const cell = (...sources: (Cell | undefined)[]): Cell => ({
    moment,
    value: step.value,
    sources: sources.filter((source) => source !== undefined),
  });
  switch (step.kind) {
    case "chain-w1":
      return (chain.w1[step.k] = cell());
    case "chain-w2":
      return (chain.w2[step.k] = cell(chain.w[step.j]));
    case "chain-w":
      return (chain.w[step.k] = cell(chain.w1[step.k], chain.w2[step.k]));
    case "chain-opt1":
      return (chain.opt1 = cell());
    case "chain-opt2":
      return (chain.opt2 = cell(chain.w[step.j]));
    case "chain-best":
      return cell(chain.opt1, chain.opt2);
  }
}

function table(chain: Chain, paint: ReturnType<typeof cellPainter>) {
  const { w1, w2, w, opt1, opt2 } = chain;
  return html`<table class="grid" aria-label="The chain's table">
    <thead>
      <tr>
        ${["k", "W₁(k)", "W₂(k)", "W(k)"].map(
          (name, i) => html`<th scope="col" class=${i ? "number" : ""}>${name}</th>`,
        )}
      </tr>
    </thead>
    <tbody>
      ${w1.slice(2).map(
        (cell, i) =>
          html`<tr>
            <th scope="row">${i + 2}</th>
            ${paint(cell)} ${paint(w2[i + 2])} ${paint(w[i + 2])}
          </tr>`,
      )}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">opt₁</th>
        ${paint(opt1)}
        <th scope="row" class="number">opt₂</th>
        ${paint(opt2)}
      </tr>
    </tfoot>
  </table>`;
}

export function chainScript({ instance, trace }: Run): Script {
  const moments: Moment[] = [{ line: null, frame: () => ({ sentence: IDEA }) }];
  const chains: Chain[] = [];
  /** By moment. */
  const places: { chain: Chain; cell?: Cell }[] = [];
  for (const step of trace.steps as ChainStep[]) {
    if (step.kind === "chain") {
      const ids = step.vertices.map((vertex) => trace.vertices[vertex]!);
      chains.push({ ids, edges: step.edges, w1: [], w2: [], w: [] });
    }
    const chain = chains.at(-1)!;
    const moment = moments.length;
    places[moment] = {
      chain,
      cell: step.kind === "chain" ? undefined : enter(chain, step, moment),
    };
    moments.push({
      line: step.kind === "chain-best" ? "return" : step.kind,
      frame: () =>
        step.kind === "chain" ? chainFrame(instance, chain) : chainCellFrame(instance, chain, step),
    });
  }
  return {
    code: CODE,
    moments,
    board(at, go, known) {
      const chain = places[at]?.chain ?? chains.at(at ? -1 : 0);
      if (!chain) return nothing;
      return scrolling("Table", table(chain, cellPainter(places[at]?.cell, known, go)));
    },
    conclusion:
      chains.length > 1
        ? `The optima of the ${formatCount(chains.length, "chain")} add up to the whole plan.`
        : "Every first stage is covered by the table.",
  };
}
