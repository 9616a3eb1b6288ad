/**
 * What one cell looks like. Only the first stage fills a cell with solid colour, so that it stands
 * out at any size. Each scenario has its own band of the cell, so that place tells them apart too.
 */
import type { Weight } from "#wasm/model";
import { crossAt } from "../crosses.ts";
import type { Point, Size } from "../geometry.ts";
import { stagePaint, type Paint, type Stage } from "../palette.ts";
import type { Choice } from "../stages.ts";
import type { Role, Tile } from "../types.ts";

export type Place = Point & Size & { edge?: number };

/** A smaller cell has no room for more than one plain mark. */
const LEAST_DETAILED = 14;
/** However small the cells, the first stage's marks are this large, and the others a third of it. */
const LEAST_MARK = 6;

export const shortSide = ({ width, height }: Size): number => Math.min(width, height);

export function tile(place: Place, role: Role, paint: Paint, opacity = 1): Tile {
  const { x, y, width, height, edge } = place;
  const radius = shortSide(place) >= LEAST_DETAILED ? 3 : 0;
  return { x, y, width, height, edge, role, form: "fill", paint, opacity, radius };
}

const atLeast = (place: Place, side: number): Place => ({
  ...place,
  width: Math.max(place.width, side),
  height: Math.max(place.height, side),
});

const scaled = (place: Place, by: number): Place => ({
  ...place,
  width: place.width * by,
  height: place.height * by,
});

/** The part of a cell between two shares of its width. */
export const band = (place: Place, from: number, to: number): Place => ({
  ...place,
  x: place.x + place.width * ((from + to) / 2 - 0.5),
  width: place.width * (to - from),
});

/** The height of the solid strip at the foot of a band, under any text. */
export const footOf = ({ height }: Size): number => Math.max(3, Math.round(height * 0.16));

export const idleTile = (place: Place): Tile => tile(place, "idle", "line", 0.45);

/** An unchosen cell among holes, which must show however small it is. */
export const speckTile = (place: Place): Tile => ({ ...idleTile(atLeast(place, 1)), opacity: 0.8 });

/** A dot where there is no edge, to lead the eye along rows and columns. */
export const holeTiles = (place: Place): Tile[] =>
  shortSide(place) < LEAST_DETAILED
    ? []
    : [tile({ ...place, width: 2, height: 2 }, "ground", "idle")];

/** Where a cell is too small for a cross. */
export const shadedTile = (place: Place): Tile => tile(place, "unavailable", "muted", 0.4);

export function haloTiles(place: Place, paint: Paint): Tile[] {
  const around = atLeast(place, 7);
  const line = shortSide(around) >= LEAST_DETAILED ? 3.5 : 2;
  return [{ ...tile(around, "halo", paint), form: "frame", line }];
}

/** Darker where the edge is more likely to be added. */
export const likelyTile = (place: Place, chance: number): Tile =>
  tile(place, "later", "later", 0.1 + 0.7 * chance ** 0.7);

function footTile(place: Place, stage: Stage): Tile {
  const height = footOf(place);
  const foot = { ...place, y: place.y + (place.height - height) / 2, height };
  return { ...tile(foot, stage, stagePaint(stage)), radius: 0 };
}

/** In an overlay, a small cross at the foot of each scenario's band in which the edge is unavailable. */
export function closedBands(place: Place, later: readonly Weight[]): Tile[] {
  const side = Math.min(footOf(place) - 1, place.width / later.length - 2, 6);
  if (side < 3) return [];
  return later.flatMap((weight, s) => {
    if (weight !== null) return [];
    const { x } = band(place, s / later.length, (s + 1) / later.length);
    return crossAt({ x, y: place.y + (place.height - side) / 2 - 2 }, side);
  });
}

/** `bands` is the number of scenarios that share the cell. */
export function chosenTiles(place: Place, { stages, chance }: Choice, bands: number): Tile[] {
  const detailed = shortSide(place) >= LEAST_DETAILED;
  return stages.flatMap((stage) => {
    if (stage === "first") return tile(atLeast(place, LEAST_MARK), stage, "first");
    if (typeof stage !== "number") {
      const share = Math.min(1, chance);
      if (!detailed) return likelyTile(atLeast(place, LEAST_MARK / 3), share);
      const foot = footTile(band(place, 0, Math.max(share, 2 / place.width)), stage);
      return [likelyTile(place, share * 0.3), foot];
    }
    const own = bands > 1 ? band(place, stage / bands, (stage + 1) / bands) : place;
    if (detailed) {
      return [{ ...tile(own, stage, stagePaint(stage), 0.2), radius: 0 }, footTile(own, stage)];
    }
    const mark = bands > 1 ? { ...own, height: own.height * 0.6 } : scaled(own, 0.7);
    return tile(atLeast(mark, LEAST_MARK / 3), stage, stagePaint(stage));
  });
}
