/** What the words in and around a matrix say. */
import { hasWord, keyOf, readHeading, WORDS } from "../headings.ts";
import type { Cell } from "../reading.ts";

/** Whether a title or a corner names a stage, as "Costs now" and "Dry (40%)" do. */
export function namesStage(text: string): boolean {
  const { probability, key } = readHeading(text);
  if (probability !== undefined) return probability < 1 || /%|\(1\)$/.test(text);
  return WORDS.second.test(key) || hasWord(text, WORDS.first);
}

/** Whether a corner says what the rows or the cells are, as "Worker", "From/To" and "km" do. */
export function namesAxis(text: string): boolean {
  const key = keyOf(text).replace(/s$/, "");
  const named = [WORDS.left, WORDS.right, WORDS.weight].some((it) => it.test(key) && key !== "w");
  return (
    named || /^(from|name|row|node|vertex)$/.test(key) || /\p{L}{2} ?[/\\] ?\p{L}{2}/u.test(text)
  );
}

/** Whether the labels count up, as 1, 2, 3 and A, B, C and "Job 1", "Job 2" do. */
export function isSeries(labels: readonly Cell[]): boolean {
  const parts = labels.map((label) => /^(.{0,40}?)(\d{1,9}|\p{L})$/u.exec(`${label}`));
  const values = parts.map((part) => {
    const last = part?.[2] ?? "";
    return /\d/.test(last) ? Number(last) : (last.codePointAt(0) ?? NaN);
  });
  const follows = (at: number) => parts[at]?.[1] === parts[0]?.[1] && values[at] === values[0] + at;
  return labels.length > 1 && labels.every((_, at) => follows(at));
}

/** Whether they count up from 0 or 1. */
export const isCount = (labels: readonly Cell[]) =>
  /^[01]$/.test(`${labels[0]}`) && isSeries(labels);

/** Whether the labels count up, or are capitals in any order. Among those, a W is no weight. */
export const isRun = (labels: readonly Cell[]) =>
  isSeries(labels) || (labels.length > 1 && labels.every((label) => /^[A-Z]$/.test(`${label}`)));

/** A single letter is more likely a vertex. */
export function isProbabilityLabel(label: Cell): boolean {
  const key = keyOf(`${label}`);
  return key.length > 2 && WORDS.probability.test(key);
}
