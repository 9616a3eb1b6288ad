/** The room, in ems, that names and weights need in a table's fields. */
import type { Instance } from "#wasm/model";
import { textWidth } from "../../scene/text.ts";
import { vertexName } from "./graph-edits.ts";
import { weightText } from "./parts.ts";
import { stageName } from "./paste.ts";

const PADDING = 0.55;
/** A large instance is judged by its first edges and vertices. */
const SAMPLE = 200;

const widest = (texts: string[], least: number): number =>
  Math.max(least, ...texts.map((text) => textWidth(text, 1) + PADDING));

export const nameWidth = (instance: Instance, ids: string[]): number =>
  widest(
    ids.slice(0, SAMPLE).map((id) => vertexName(instance, id)),
    3.2,
  );

export const titleWidth = (instance: Instance, stage: number): number =>
  Math.min(6, widest([stageName(instance, stage)], 0));

export function weightWidth({ edges }: Instance): number {
  const weights = edges
    .slice(0, SAMPLE)
    .flatMap(({ first, second }) => [first, ...second.slice(0, 5)]);
  return widest(weights.map(weightText), 2.7);
}
