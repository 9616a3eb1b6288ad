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

/** A vertex's name as pictures write it. */
export const vertexText = (label: string): string => shorten(label, 40);

export const spansWidth = (spans: Span[], fontSize: number): number =>
  spans.reduce((sum, { text, bold }) => sum + textWidth(text, fontSize) * (bold ? 1.04 : 1), 0);

/** Broken after the space or hyphen that is nearest its middle, if it has one. */
export function twoLines(text: string): string[] {
  const breaks = [...text.matchAll(/[ _-](?=.)/g)].map(({ index }) => index + 1);
  const away = (at: number) => Math.abs(at - text.length / 2);
  const [at] = breaks.sort((a, b) => away(a) - away(b));
  return at ? [text.slice(0, at).trimEnd(), text.slice(at)] : [text];
}

/** As much of a text as fits in a width, with an ellipsis if that is not all. */
export function cutToFit(text: string, width: number, fontSize: number): string {
  let length = Math.min(text.length, Math.ceil(width / (0.3 * fontSize)));
  while (length > 2 && textWidth(shorten(text, length), fontSize) > width + 0.5) length--;
  return shorten(text, Math.max(2, length));
}

/** The x at which a label's text starts, if it turns out to be this wide. */
export function textStart({ x, width, align }: Label, measured: number): number {
  if (!align) return x - measured / 2;
  return align === "start" ? x - width / 2 + 2 : x + width / 2 - 2 - measured;
}
