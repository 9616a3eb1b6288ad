import type { Algorithm } from "#wasm/model";
import { formatCount, formatNumber, formatPercent } from "../../format.ts";
import { wordsFor } from "../../ui/words.ts";
import { approximationScript } from "./approximation.ts";
import { chainScript } from "./chain.ts";
import type { Frame, Run, Script } from "./script.ts";
import { searchScript } from "./search.ts";
import { tidied } from "./tidy.ts";
import { treeScript } from "./tree.ts";

function tell(run: Run, algorithm: Algorithm): Script {
  if (algorithm === "exact") return searchScript(run);
  if (algorithm === "chain-dp") return chainScript(run);
  if (algorithm === "tree-dp") return treeScript(run);
  return approximationScript(run, algorithm);
}

function resultFrame({ instance, result, trace }: Run, { moments, conclusion }: Script): Frame {
  const { value, first, status, guarantee } = result;
  const start = trace.truncated
    ? `The trace is capped after ${formatCount(moments.length, "step")}; the algorithm went on.`
    : conclusion;
  const quality =
    status === "optimal"
      ? "which is optimal"
      : guarantee
        ? `which is sure to be at least ${formatPercent(guarantee)} of the optimum`
        : "which is not proven optimal";
  return {
    sentence:
      `${start} The plan takes ${wordsFor(instance).edges(first)} now. Its expected value is ` +
      `${formatNumber(value)}, ${quality}.`,
    picture: { plan: result },
    value: [value, "of the result"],
  };
}

/** The run from its introduction to its result. */
export function scriptOf(recorded: Run, algorithm: Algorithm): Script {
  const run = tidied(recorded);
  const script = tell(run, algorithm);
  const end = { line: "return", frame: () => resultFrame(run, script) };
  return { ...script, moments: [...script.moments, end] };
}
