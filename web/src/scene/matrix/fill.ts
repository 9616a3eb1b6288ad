/** The tiles of all a matrix's cells, from the unchosen at the back to the halos in front. */
import { isUnavailable } from "../availability.ts";
import type { Camera } from "../camera.ts";
import { crossAt } from "../crosses.ts";
import { cropped, isInside, shapeOf, type Box } from "../geometry.ts";
import { choiceAt, choicesOf, laterStages } from "../stages.ts";
import { isSampled } from "../tangle.ts";
import { topologyOf } from "../topology.ts";
import type { Cell, Drawing, Tile } from "../types.ts";
import type { Entry } from "./cell-text.ts";
import { areSeparate } from "./cells.ts";
import type { Grid } from "./grid.ts";
import { chosenTiles, closedBands, haloTiles, holeTiles, idleTile } from "./tiles.ts";
import { shadedTile, shortSide, speckTile, tile, type Place } from "./tiles.ts";

/** Of more unchosen cells than this that are too small to tell apart, an even sample is drawn. */
const MOST_SPECKS = 3000;
/** A mark that is larger than its cell may reach this far beyond the matrix, in pixels. */
const OVERHANG = 3;

/** `entries` are the cells that could hold text. */
export function fillCells(drawing: Drawing, grid: Grid, cells: Cell[], camera: Camera, body: Box) {
  const { instance, scenario, edgeMarks } = drawing;
  const { neighbours } = topologyOf(instance);
  const choices = choicesOf(drawing);
  const bands = laterStages(drawing).length;
  const separate = areSeparate(camera);
  const gap = separate ? Math.min(2.5, camera.scaleX / 10, camera.scaleY / 10) : 0;
  const complete = grid.rows.every((v) => neighbours[v]!.length === grid.columns.length);
  // Cells that run together are drawn as one, and a matrix with holes gets a frame.
  const merged = complete && !separate;
  const back: Tile[] = merged ? [idleTile(shapeOf(body))] : [];
  if (!complete) back.push({ ...tile(shapeOf(body), "ground", "line"), form: "frame", line: 1 });
  const later: Tile[] = [];
  const first: Tile[] = [];
  const halos: Tile[] = [];
  const entries: Entry[] = [];
  const kept = separate || merged ? 1 : MOST_SPECKS / cells.length;
  let omitted = 0;

  const add = (place: Place & { edge: number }) => {
    const edge = instance.edges[place.edge]!;
    const mark = edgeMarks?.get(place.edge);
    const choice = choiceAt(drawing, choices, place.edge);
    const now = choice?.stages[0] === "first";
    const closed = !choice && isUnavailable(edge, scenario);
    if (!merged && !now) {
      const ground = separate ? idleTile(place) : speckTile(place);
      back.push(choice || closed ? { ...ground, role: "ground" } : ground);
    }
    if (closed && separate) {
      back.push(crossAt(place, Math.min(12, shortSide(place) * 0.45), place.edge));
    } else if (closed) back.push(shadedTile(place));
    else if (separate) entries.push({ place, stages: choice?.stages ?? [] });
    if (bands > 1 && !closed && !now) later.push(...closedBands(place, edge.second));
    for (const part of choice ? chosenTiles(place, choice, bands) : []) {
      (now ? first : later).push(mark?.faded ? { ...part, opacity: part.opacity / 4 } : part);
    }
    if (mark?.halo) halos.push(...haloTiles(place, mark.halo));
  };

  for (const { x, y, width, height, edge } of cells) {
    const place = { x, y, width: width - gap, height: height - gap };
    if (edge === undefined) back.push(...holeTiles(place));
    else if (choices.has(edge) || edgeMarks?.has(edge) || isSampled(edge, kept)) {
      add({ ...place, edge });
    } else omitted++;
  }
  const crop = (part: Tile) => {
    if (isInside(part, body, OVERHANG)) return part;
    return part.form === "cross" ? [] : (cropped(part, body) ?? []);
  };
  return { tiles: [...back, ...later, ...first, ...halos].flatMap(crop), entries, omitted };
}
