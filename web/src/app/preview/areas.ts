/** The geometry of rectangles of cells. */
import type { Area } from "#wasm/model";

export type Way = "row" | "column";

export const cellAt = (sheet: number, row: number, column: number): Area => ({
  sheet,
  top: row,
  bottom: row,
  left: column,
  right: column,
});

/** How many steps across and down lead from one to the other: 0 if they overlap. */
export const distance = (a: Area, b: Area): number =>
  a.sheet === b.sheet
    ? Math.max(0, a.top - b.bottom, b.top - a.bottom) +
      Math.max(0, a.left - b.right, b.left - a.right)
    : Infinity;

export const overlap = (a: Area | undefined, b: Area): boolean => !!a && distance(a, b) === 0;

export const nearest = (areas: readonly Area[], to: Area): Area | undefined =>
  areas
    .filter(({ sheet }) => sheet === to.sheet)
    .sort((a, b) => distance(a, to) - distance(b, to))[0];

export const union = (a: Area, b: Area): Area => ({
  sheet: a.sheet,
  top: Math.min(a.top, b.top),
  left: Math.min(a.left, b.left),
  bottom: Math.max(a.bottom, b.bottom),
  right: Math.max(a.right, b.right),
});

export const isSame = (a: Area, b: Area): boolean =>
  (["sheet", "top", "left", "bottom", "right"] as const).every((side) => a[side] === b[side]);

export const isOneCell = ({ top, left, bottom, right }: Area): boolean =>
  top === bottom && left === right;

/** The whole numbers from one to another. */
export const span = (from: number, to: number): number[] =>
  Array.from({ length: Math.max(0, to - from + 1) }, (_, at) => from + at);
