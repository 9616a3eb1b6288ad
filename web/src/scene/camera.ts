/** From graph coordinates to pixels. */
import { dividerOf } from "./positions.ts";
import { boundsOf, clamp, type Box, type Point, type Size } from "./geometry.ts";
import { textWidth, vertexText } from "./text.ts";
import { topologyOf } from "./topology.ts";
import type { Drawing } from "./types.ts";

export interface Camera {
  scaleX: number;
  scaleY: number;
  x: number;
  y: number;
}

/** The part of the plane to show, and how. */
export interface Frame extends Box {
  /** By how much one axis may be stretched against the other. */
  stretch: number;
  /** Half the longest name's width, in ems. */
  overhang: number;
  /** Whether it is two columns, whose names may have to stand outside them. */
  columns: boolean;
  vertices: number;
}

export const project = (camera: Camera, { x, y }: Point): Point => ({
  x: x * camera.scaleX + camera.x,
  y: y * camera.scaleY + camera.y,
});

export const unproject = (camera: Camera, { x, y }: Point): Point => ({
  x: (x - camera.x) / camera.scaleX,
  y: (y - camera.y) / camera.scaleY,
});

/** Text and lines grow with the picture, so that a projector shows them larger than a phone. */
export const magnification = ({ width, height }: Size): number =>
  clamp(Math.sqrt(width * height) / 560, 0.8, 1.6);

/** A picture's size, and that of the page's text around it. */
export interface Room extends Size {
  pageFont?: number;
}

/** Where the page's text has grown, as for a projector, a picture says less rather than say it small. */
export const leastFont = ({ pageFont = 0 }: Room): number => (pageFont >= 16 ? 12.5 : 9.5);

const STRETCH = {
  columns: 2.6,
  tree: 1.8,
  parts: 1.5,
  forces: 1.4,
  line: 1.4,
  circle: 1.5,
  given: 1,
};

export function frameOf(drawing: Drawing): Frame {
  const { instance, layout } = drawing;
  const { labels } = topologyOf(instance);
  const named = labels.length <= 200 ? labels : [];
  return {
    ...boundsOf(layout.positions.values()),
    stretch: layout.kind === "given" && isDiagram(layout) ? STRETCH.parts : STRETCH[layout.kind],
    overhang: Math.max(0, ...named.map((_, v) => textWidth(vertexText(labels, v), 1) / 2)),
    columns: dividerOf(drawing) !== null,
    vertices: labels.length,
  };
}

/** Vertices in rows or columns make a diagram, which may be stretched. Others may be a map. */
function isDiagram({ positions }: Drawing["layout"]): boolean {
  const lines = (axis: keyof Point) => new Set([...positions.values()].map((at) => at[axis])).size;
  return positions.size <= 60 && Math.min(lines("x"), lines("y")) <= positions.size / 2;
}

/** Whether the graph lies almost on a horizontal line. */
export const isFlat = ({ left, right, top, bottom }: Box): boolean =>
  bottom - top < 0.12 * (right - left);

/** A vertex's pill may take this share of the picture's width, or else this many pixels. */
export const widestPill = ({ width }: Size): number => Math.max(90, 0.27 * width);

/** The room for names at each side of the picture. */
function sideMargin({ overhang, columns }: Frame, size: Size): number {
  const zoom = magnification(size);
  const pill = (2 * overhang * 14.4 + 19) * zoom;
  if (columns && pill > widestPill(size)) return Math.min(pill, size.width * 0.3);
  return Math.min(Math.max(34, overhang * 14 + 24) * zoom, size.width * 0.17);
}

export function fit(frame: Frame, size: Size): Camera {
  const zoom = magnification(size);
  const marginY = Math.min((frame.vertices > 40 ? 18 : 44) * zoom, size.height * 0.13);
  const marginX = sideMargin(frame, size);
  const width = frame.right - frame.left;
  const height = frame.bottom - frame.top;
  // A graph of two or three vertices is not blown up to the whole picture.
  const most = 260 * zoom * Math.max(1, frame.vertices - 1);
  let scaleX = width ? Math.min(most, size.width - 2 * marginX) / width : Infinity;
  let scaleY = height ? Math.min(most, size.height - 2 * marginY) / height : Infinity;
  if (!width && !height) scaleX = scaleY = 120;
  const stretch = width && height ? frame.stretch : 1;
  [scaleX, scaleY] = [Math.min(scaleX, scaleY * stretch), Math.min(scaleY, scaleX * stretch)];
  return {
    scaleX,
    scaleY,
    x: size.width / 2 - (frame.left + width / 2) * scaleX,
    y: size.height / 2 - (frame.top + height / 2) * scaleY,
  };
}
