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

function resultFrame(
  { instance, result, trace, risk }: Run,
  { moments, conclusion }: Script,
  algorithm: Algorithm,
): Frame {
  const { value, objective, first, status, guarantee } = result;
  const start = trace.truncated
    ? `The record ends after ${formatCount(moments.length, "step")}, but the algorithm went on.`
    : conclusion;
  const quality =
    status === "optimal"
      ? "and no plan does better"
      : guarantee
        ? `which is sure to be at least ${formatPercent(guarantee)} of the best possible`
        : "but nothing proves that it is the best";
  return {
    sentence:
      `${start} The plan takes ${wordsFor(instance).edges(first)} now. Its expected value is ` +
      `${formatNumber(value)}${risk ? `. Its score for ${risk} is ${formatNumber(objective)}` : ""}, ` +
      `${quality}.`,
    picture: { plan: result },
    value: [algorithm === "exact" ? objective : value, "of the result"],
  };
}

/** The run from its introduction to its result. */
export function scriptOf(recorded: Run, algorithm: Algorithm): Script {
  const run = tidied(recorded);
  const script = tell(run, algorithm);
  const end = { line: "return", frame: () => resultFrame(run, script, algorithm) };
  return { ...script, moments: [...script.moments, end] };
}
