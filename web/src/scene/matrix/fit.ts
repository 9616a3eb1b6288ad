/** How a matrix and the names beside it share a picture. */
import type { Instance } from "#wasm/model";
import { leastFont, magnification, type Camera, type Room } from "../camera.ts";
import { clamp, type Size } from "../geometry.ts";
import { memo } from "../memo.ts";
import { marksOf } from "../place-marks.ts";
import { sidesOf } from "../sides.ts";
import { textWidth, twoLines, vertexText } from "../text.ts";
import { topologyOf } from "../topology.ts";
import type { Drawing } from "../types.ts";

/** How the names of the rows, or of the columns, are written. */
export interface Headings {
  /** The most that a line may measure, in pixels. */
  length: number;
  lines: 1 | 2;
  /** In degrees. */
  angle: number;
}

export interface Fit {
  camera: Camera;
  /** The room for the rows' names and the columns', which keep it when the matrix is zoomed. */
  left: number;
  top: number;
  fontSize: number;
  rows: Headings;
  columns: Headings;
}

/** Between a name and its row or column. The bar of a required vertex stands here. */
export const NAME_GAP = 8;
export const LINE_HEIGHT = 1.08;
const PADDING = 4;
/** A cell lower than this holds no text, and gains nothing by being wide. */
const LEAST_WRITTEN = 13;

/** The longest name of a side in ems, on one line and on two. */
type Longest = Record<Headings["lines"], number>;

const longestNames = memo((instance: Instance) => {
  const { labels } = topologyOf(instance);
  const { rows, columns } = sidesOf(instance)!;
  const longest = (texts: string[]) =>
    texts.reduce((most, text) => Math.max(most, textWidth(text, 1)), 0);
  return [rows, columns].map((side): Longest => {
    const names = side.map((v) => vertexText(labels, v));
    return { 1: longest(names), 2: longest(names.flatMap(twoLines)) };
  });
});

/** A mark's annotation follows the name. */
function longestHeadings(drawing: Drawing): Longest[] {
  const { instance } = drawing;
  const { index } = topologyOf(instance);
  const { isColumn } = sidesOf(instance)!;
  const notes = [0, 0];
  for (const [id, { label }] of marksOf(drawing).vertexMarks ?? []) {
    const side = Number(isColumn[index.get(id) ?? 0]);
    if (label) notes[side] = Math.max(notes[side]!, textWidth(` ${label}`, 1.04));
  }
  return longestNames(instance).map((ems, side) => ({
    1: ems[1] + notes[side]!,
    2: ems[2] + notes[side]!,
  }));
}

function cellSize(room: Size, rows: number, columns: number, zoom: number): Size {
  const width = Math.max(1, room.width) / columns;
  const height = Math.min(Math.max(1, room.height) / rows, 72 * zoom);
  // A matrix of few rows or few columns may have long cells, so that its names fit.
  const widest = height * (height < LEAST_WRITTEN ? 1.3 * Math.max(1, rows / columns / 2) : 3);
  const tallest = Math.max(1.3 * width, Math.min(24, (width * columns) / rows / 2));
  return { width: Math.min(width, widest, 150 * zoom), height: Math.min(height, tallest) };
}

/** How far apart, in pixels, names that are written like this must stand. */
export function pitchFor({ length, lines, angle }: Headings, across: boolean, fontSize: number) {
  if (across && !angle) return length + 1;
  return (lines * LINE_HEIGHT * fontSize) / (across ? Math.sin((angle * Math.PI) / 180) : 1);
}

/** The first of these that leaves every column's name its room is taken, or else the last. */
const COLUMN_STYLES = [
  { angle: 0, lines: 1 },
  { angle: 0, lines: 2 },
  { angle: 55, lines: 2 },
  { angle: 55, lines: 1 },
  { angle: 90, lines: 1 },
] as const;

export function fitMatrix(drawing: Drawing, size: Room): Fit {
  const sides = sidesOf(drawing.instance)!;
  const [height, width] = [sides.rows.length, sides.columns.length];
  const zoom = magnification(size);
  const [rowEms, columnEms] = longestHeadings(drawing) as [Longest, Longest];
  const pitch = Math.min(size.height / (height + 2), size.width / (width + 2));
  const fontSize = clamp(pitch * 0.8, leastFont(size), Math.max(11.5, 13.5 * zoom));

  const attempt = (rowLines: 1 | 2, { angle, lines }: Omit<Headings, "length">): Fit => {
    const rowLength = Math.min(rowEms[rowLines] * fontSize, 0.3 * size.width);
    const left = rowLength + NAME_GAP + PADDING;
    const sin = Math.sin((angle * Math.PI) / 180);
    const cos = Math.cos((angle * Math.PI) / 180);
    const length = Math.min(columnEms[lines] * fontSize, (0.27 * size.height) / sin);
    const depth = (angle ? 1 : lines) * LINE_HEIGHT * fontSize;
    const top = length * sin + depth * cos + NAME_GAP + PADDING;
    // The last of the slanted names leans beyond the matrix.
    const lean = angle
      ? length * cos + (lines - 1) * fontSize - (size.width - left) / width / 3
      : 0;
    const right = PADDING + Math.max(0, lean);
    const room = { width: size.width - left - right, height: size.height - top - PADDING };
    const cell = cellSize(room, height, width, zoom);
    const camera = {
      scaleX: cell.width,
      scaleY: cell.height,
      x: left + (room.width - cell.width * width) / 2,
      y: top + (room.height - cell.height * height) / 2,
    };
    const rows = { length: rowLength, lines: rowLines, angle: 0 };
    return { camera, left, top, fontSize, rows, columns: { length, lines, angle } };
  };
  const best = (rowLines: 1 | 2) => {
    const fits = COLUMN_STYLES.map((style) => attempt(rowLines, style));
    const roomy = ({ columns, camera }: Fit) => pitchFor(columns, true, fontSize) <= camera.scaleX;
    return fits.find(roomy) ?? fits.at(-1)!;
  };
  const wrapped = rowEms[1] * fontSize > 0.17 * size.width ? best(2) : null;
  return wrapped && pitchFor(wrapped.rows, false, fontSize) <= wrapped.camera.scaleY
    ? wrapped
    : best(1);
}
