/** XML from templates that are written as Lit's are, with no DOM. */
import { memo } from "../scene/memo.ts";

/** XML that is ready. Any other value in a template is text, and is escaped. */
export class Markup {
  constructor(readonly text: string) {}
}

const NOT_IN_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function written(value: unknown): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(written).join("");
  if (typeof value === "number") return String(+value.toFixed(3));
  return String(value ?? "").replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

/** A line's end in a template parts two attributes. Before a child, it is no text. */
const unwrapped = memo((strings: TemplateStringsArray) =>
  strings.map((string) => string.replace(/\n\s*(?=<|$)/g, "").replace(/\n\s*/g, " ")),
);

/** An attribute's value needs no quotes. A value that is null is left out, with its attribute. */
export function xml(strings: TemplateStringsArray, ...values: unknown[]): Markup {
  const parts = unwrapped(strings).map((before, at) => {
    const value = values[at];
    if (!before.endsWith("=")) return before + written(value);
    return value == null ? before.replace(/ [\w-]+=$/, "") : `${before}"${written(value)}"`;
  });
  return new Markup(parts.join(""));
}

export const xmlFile = ({ text }: Markup): string =>
  `<?xml version="1.0" encoding="UTF-8"?>\n${text.replace(NOT_IN_XML, "\ufffd")}\n`;
