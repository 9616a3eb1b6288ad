import { shorten } from "../format.ts";
import type { Label, Span } from "./types.ts";

export const FONT = `-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif`;

/** A generous estimate, so that a scene needs no DOM and holds in whatever font an export meets. */
export function textWidth(text: string, fontSize: number): number {
  let ems = 0;
  for (const character of text) {
    if (" .,:;|!'ijlI()".includes(character)) ems += 0.3;
    else if ("frt-".includes(character)) ems += 0.39;
    else if ("mwMW%@…".includes(character)) ems += 0.92;
    else if (character > "\u2e7f") ems += 1.05;
    else ems += character === character.toLowerCase() ? 0.58 : 0.72;
  }
  return ems * fontSize;
}

const LONGEST_NAME = 40;

/** A vertex's name as pictures write it. */
export const vertexText = (labels: string[], vertex: number): string =>
  shorten(labels[vertex]!, LONGEST_NAME, labels);

export const spansWidth = (spans: Span[], fontSize: number): number =>
  spans.reduce((sum, { text, bold }) => sum + textWidth(text, fontSize) * (bold ? 1.04 : 1), 0);

/** Broken after the space or hyphen that is nearest its middle, if it has one. */
export function twoLines(text: string): string[] {
  const breaks = [...text.matchAll(/[ _-](?=.)/g)].map(({ index }) => index + 1);
  const away = (at: number) => Math.abs(at - text.length / 2);
  const [at] = breaks.sort((a, b) => away(a) - away(b));
  return at ? [text.slice(0, at).trimEnd(), text.slice(at)] : [text];
}

/** As much of a vertex's name as fits in so many ems: on one line or, if it `wraps`, on two. */
export function fittedName(labels: string[], vertex: number, ems: number, wraps = false): string[] {
  const fits = (line: string) => textWidth(line, 1) <= ems + 0.04;
  for (let length = Math.min(labels[vertex]!.length, LONGEST_NAME); ; length--) {
    const text = shorten(labels[vertex]!, length, labels);
    const lines = wraps && !fits(text) ? twoLines(text) : [text];
    if (length <= 2 || lines.every(fits)) return lines;
  }
}

/** The x at which a label's text starts, if it turns out to be this wide. */
export function textStart({ x, width, align }: Label, measured: number): number {
  if (!align) return x - measured / 2;
  return align === "start" ? x - width / 2 + 2 : x + width / 2 - 2 - measured;
}
