/** The text in a matrix's cells: the fullest form of the weights that fits in all of them. */
import { leastFont, magnification, type Room } from "../camera.ts";
import type { Stage } from "../palette.ts";
import { spansWidth } from "../text.ts";
import type { Drawing, Label, Scene, Span } from "../types.ts";
import { formsOf, onOneLine, weightRows, type WeightForm } from "../weights.ts";
import { footOf, type Place } from "./tiles.ts";

export interface Entry {
  place: Place & { edge: number };
  stages: readonly Stage[];
}

/** Several numbers in every cell, in a smaller font than this, hide the plan. */
const LEAST_FOR_SEVERAL = 11;
const LINE_HEIGHT = 1.15;

/** The largest font in which these lines fit in the cell. */
function fontFor(lines: Span[][], place: Place): number {
  const ems = Math.max(...lines.map((spans) => spansWidth(spans, 1)));
  const tall = (place.height - footOf(place)) / (lines.length * LINE_HEIGHT);
  return Math.min((place.width - 3) / ems, tall);
}

function labelsIn({ place, stages }: Entry, lines: Span[][], fontSize: number): Label[] {
  const height = fontSize * LINE_HEIGHT;
  const middle = place.y - footOf(place) / 3;
  return lines.map((spans, i) => ({
    x: place.x,
    y: middle + (i - (lines.length - 1) / 2) * height,
    width: spansWidth(spans, fontSize),
    height,
    spans: stages[0] === "first" ? spans.map((span) => ({ ...span, paint: "surface" })) : spans,
    fontSize,
    edge: place.edge,
  }));
}

/** The text of all the cells in one font, or null if some cell has no room for its own. */
function write(entries: Entry[], linesOf: (entry: Entry) => Span[][], size: Room) {
  const texts: Span[][][] = [];
  let fontSize = Math.max(12, leastFont(size), 14 * magnification(size));
  for (const entry of entries) {
    const lines = linesOf(entry);
    fontSize = Math.min(fontSize, fontFor(lines, entry.place));
    if (fontSize < Math.max(leastFont(size), lines.flat().length > 1 ? LEAST_FOR_SEVERAL : 0)) {
      return null;
    }
    texts.push(lines);
  }
  return entries.flatMap((entry, i) => labelsIn(entry, texts[i]!, fontSize));
}

export function buildCellText(
  drawing: Drawing,
  entries: Entry[],
  size: Room,
): Pick<Scene, "labels" | "weights"> {
  const markOf = ({ place }: Entry) => drawing.edgeMarks?.get(place.edge);
  const notes = entries.flatMap((entry) => {
    const text = markOf(entry)?.label;
    const lines = (): Span[][] => [[{ text: text!, paint: "ink", bold: true }]];
    return (text && write([entry], lines, size)) || [];
  });
  const plain = entries.filter(
    (entry) => markOf(entry)?.label === undefined && !markOf(entry)?.faded,
  );
  if (drawing.weights === false || !plain.length) return { labels: notes, weights: null };

  const rowsOf = ({ place, stages }: Entry, form: WeightForm) =>
    weightRows(drawing, place.edge, stages, form);
  // With one number to a cell, colour is kept for those that the plan collects.
  const quiet = (span: Span): Span => (span.bold ? span : { ...span, paint: "muted" });
  for (const form of [...formsOf(drawing, "all"), ...formsOf(drawing, "one")]) {
    const arrangements = [
      (rows: Span[][]) => (rows.length > 1 ? rows : [rows[0]!.map(quiet)]),
      (rows: Span[][]) => [onOneLine(rows)],
    ];
    for (const arrange of arrangements) {
      const labels = write(plain, (entry) => arrange(rowsOf(entry, form)), size);
      if (labels) return { labels: [...notes, ...labels], weights: form.parts };
    }
  }
  return { labels: notes, weights: null };
}
