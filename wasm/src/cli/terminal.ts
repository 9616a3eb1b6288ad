/** What goes to standard error: messages, and on a terminal one line of progress. */

const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export const interactive = process.stderr.isTTY && process.env.TERM !== "dumb";
let drawn = false;
/** A run that ends at once shows no progress. */
let lastDrawn = performance.now() + REDRAW_MS;

/** A file's text must not be able to move the cursor or start a line of its own. */
export const printable = (text: string) => text.replace(/\p{Cc}/gu, " ");

export const figure = (value: number, digits = 10) => String(Number(value.toPrecision(digits)));

export function duration(seconds: number): string {
  if (seconds < 1) return `${figure(seconds * 1000, 2)} ms`;
  if (seconds < 100) return `${seconds.toFixed(1)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}

export function showProgress(line: () => string): void {
  if (!interactive || performance.now() - lastDrawn < REDRAW_MS) return;
  lastDrawn = performance.now();
  drawn = true;
  process.stderr.write(CLEAR_LINE + line().slice(0, (process.stderr.columns || 80) - 1));
}

export function clearProgress(): void {
  if (drawn) process.stderr.write(CLEAR_LINE);
  drawn = false;
}

export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${printable(message)}\n`);
}
