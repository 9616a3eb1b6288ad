import { formatCount, formatNumber, formatPercent } from "../../format.ts";
import type { SampleSizes } from "./findings.ts";

/** A promise will do if, on average, it is off by no more than this share of the result. */
const CLOSE = 0.02;

/** How many scenarios are enough. It goes by each plan's own error, since means hide errors. */
export function conclusion(rows: SampleSizes): string {
  const willDo = ({ earned, miss, failed }: SampleSizes[number]) =>
    earned && miss && failed === 0 && miss.mean <= CLOSE * Math.abs(earned.mean);
  const enough = rows.find((_, i) => rows.slice(i).every(willDo));
  const { size, failed, miss } = enough ?? rows.at(-1)!;
  const count = formatCount(size, "scenario");
  const close = formatPercent(CLOSE);
  if (enough) {
    return `Here ${count} will do: from there on, a plan's promise is off by ${close} or less on average.`;
  }
  return failed > 0 || !miss
    ? `Here it takes more than ${count}: some plans still meet a scenario that they cannot complete.`
    : `Here it takes more than ${count}: a plan's promise is still off by ${formatNumber(miss.mean, 3)} on average, which is over ${close}.`;
}
