import { shorten } from "../format.ts";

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
export const vertexText = (label: string): string => shorten(label, 24);
