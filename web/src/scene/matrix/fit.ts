/** How a matrix and the names beside it share a picture. */
import type { Instance } from "#wasm/model";
import { magnification, type Camera } from "../camera.ts";
import { clamp, type Size } from "../geometry.ts";
import { memo } from "../memo.ts";
import { sidesOf } from "../sides.ts";
import { textWidth, vertexText } from "../text.ts";
import { topologyOf } from "../topology.ts";
import type { Drawing } from "../types.ts";

export interface Fit {
  camera: Camera;
  /** The room for the rows' names and the columns', which keep it when the matrix is zoomed. */
  left: number;
  top: number;
  fontSize: number;
  /** Of the columns' names, in degrees. */
  angle: number;
  /** The most that a row's name and a column's may measure. */
  rowName: number;
  columnName: number;
}

/** Between a name and its row or column. The bar of a required vertex stands here. */
export const NAME_GAP = 8;
const PADDING = 4;
const LEAST_FONT = 9.5;
/** A cell lower than this holds no text, and gains nothing by being wide. */
const LEAST_WRITTEN = 13;

/** In ems, for the rows and for the columns. */
const longestNames = memo((instance: Instance) => {
  const { labels } = topologyOf(instance);
  const { rows, columns } = sidesOf(instance)!;
  return [rows, columns].map((side) =>
    side.reduce((most, v) => Math.max(most, textWidth(vertexText(labels[v]!), 1)), 0),
  );
});

/** A mark's annotation follows the name. */
function longestHeadings({ instance, vertexMarks }: Drawing): number[] {
  const { index } = topologyOf(instance);
  const { isColumn } = sidesOf(instance)!;
  const notes = [0, 0];
  for (const [id, { label }] of vertexMarks ?? []) {
    const side = Number(isColumn[index.get(id) ?? 0]);
    if (label) notes[side] = Math.max(notes[side]!, textWidth(` ${label}`, 1.04));
  }
  return longestNames(instance).map((ems, side) => ems + notes[side]!);
}

function cellSize(room: Size, rows: number, columns: number, zoom: number): Size {
  const width = Math.max(1, room.width) / columns;
  const height = Math.min(Math.max(1, room.height) / rows, 72 * zoom);
  // A matrix of few rows or few columns may have long cells, so that its names fit.
  const widest =
    height < LEAST_WRITTEN ? 1.3 * height * Math.max(1, rows / columns / 2) : 3 * height;
  const tallest = Math.max(1.2 * width, Math.min(24, (width * columns) / rows / 2));
  return { width: Math.min(width, widest, 150 * zoom), height: Math.min(height, tallest) };
}

export function fitMatrix(drawing: Drawing, size: Size): Fit {
  const { rows, columns } = sidesOf(drawing.instance)!;
  const zoom = magnification(size);
  const [rowEms, columnEms] = longestHeadings(drawing) as [number, number];
  const pitch = Math.min(size.height / (rows.length + 2), size.width / (columns.length + 2));
  const fontSize = clamp(pitch * 0.8, LEAST_FONT, Math.max(12, 13.5 * zoom));
  const rowName = Math.min(rowEms * fontSize, 0.3 * size.width);
  const left = rowName + NAME_GAP + PADDING;

  const attempt = (angle: number) => {
    const sin = Math.sin((angle * Math.PI) / 180);
    const columnName = Math.min(
      columnEms * fontSize,
      angle ? (0.27 * size.height) / sin : Infinity,
    );
    const top = (angle ? columnName * sin : 0) + (angle < 90 ? fontSize : 0) + NAME_GAP + PADDING;
    // The last of the slanted names leans beyond the matrix.
    const lean = angle === 45 ? columnName * sin - (size.width - left) / columns.length / 3 : 0;
    const right = PADDING + Math.max(0, lean);
    const room = { width: size.width - left - right, height: size.height - top - PADDING };
    const cell = cellSize(room, rows.length, columns.length, zoom);
    const camera = {
      scaleX: cell.width,
      scaleY: cell.height,
      x: left + (room.width - cell.width * columns.length) / 2,
      y: top + (room.height - cell.height * rows.length) / 2,
    };
    return { camera, left, top, fontSize, angle, rowName, columnName };
  };
  const level = attempt(0);
  if (level.columnName + 3 <= level.camera.scaleX) return level;
  const slanted = attempt(45);
  return slanted.camera.scaleX >= 1.6 * fontSize ? slanted : attempt(90);
}
