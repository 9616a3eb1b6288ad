/** The key to a picture: a sample and a few words for each thing that it can show. */
import { formatPercent, scenarioName } from "../format.ts";
import { hasUnavailable } from "./availability.ts";
import { crossAt } from "./crosses.ts";
import { requiredBar } from "./matrix/headings.ts";
import {
  band,
  chosenTiles,
  haloTiles,
  idleTile,
  likelyTile,
  shadedTile,
  tile,
} from "./matrix/tiles.ts";
import { haloPen, penOf, unavailablePen, type Paint, type Pen, type Stage } from "./palette.ts";
import { marksOf } from "./place-marks.ts";
import { requiredOf } from "./sides.ts";
import { laterStages } from "./stages.ts";
import { isMatrix } from "./tangle.ts";
import type { Drawing, Role, Scene, Tile } from "./types.ts";

/** A sample is this wide. It runs from the origin to the right, and is centred on y = 0. */
export const SAMPLE_WIDTH = 34;

export interface Sample {
  /** A line across the whole width. */
  pen?: Pen;
  tiles: Tile[];
}

export interface LegendEntry extends Sample {
  role: Role;
  /** Tells one halo from another. */
  paint?: Paint;
  text: string;
}

const CELL = { x: 20, y: 0, width: 26, height: 16 };
const MIDDLE = { x: SAMPLE_WIDTH / 2, y: 0 };

/** "dry (40%)". */
export function scenarioTitle({ instance }: Pick<Drawing, "instance">, scenario: number): string {
  const probability = instance.scenarios[scenario]?.probability ?? 0;
  return `${scenarioName(instance, scenario, 28)} (${formatPercent(probability)})`;
}

export const lineSample = (stage: Stage): Sample => ({ pen: penOf(stage, 0.85), tiles: [] });

/** A stage as this drawing shows it. */
export function stageSample(drawing: Drawing, stage: Stage): Sample {
  if (!isMatrix(drawing)) return lineSample(stage);
  if (stage === "later") {
    const thirds = [0.1, 0.4, 0.9];
    return { tiles: thirds.map((chance, i) => likelyTile(band(CELL, i / 3, (i + 1) / 3), chance)) };
  }
  const choice = { stages: stage === "idle" ? [] : [stage], chance: 1 };
  return { tiles: [idleTile(CELL), ...chosenTiles(CELL, choice, laterStages(drawing).length)] };
}

function stageEntry(drawing: Drawing, stage: Stage): LegendEntry {
  const more = isMatrix(drawing) ? "stronger" : "thicker";
  const text =
    typeof stage === "number"
      ? scenarioTitle(drawing, stage)
      : { first: "Chosen now", later: `Added later (${more} if more likely)`, idle: "Not chosen" }[
          stage
        ];
  return { role: stage, text, ...stageSample(drawing, stage) };
}

/** A matrix whose cells are too small for crosses shades them, as `scenes` tell. */
function unavailableEntry(drawing: Drawing, scenes: Scene[]): LegendEntry {
  const entry = { role: "unavailable", text: "Unavailable" } as const;
  if (!isMatrix(drawing)) return { ...entry, pen: unavailablePen(), tiles: [crossAt(MIDDLE, 9)] };
  const shaded = scenes.some(({ tiles }) =>
    tiles.some(({ role, form }) => role === "unavailable" && form === "fill"),
  );
  return { ...entry, tiles: shaded ? [shadedTile(CELL)] : [idleTile(CELL), crossAt(CELL, 8)] };
}

function requiredEntry(drawing: Drawing): LegendEntry {
  const ring = tile({ x: 26, y: 0, width: 13, height: 13 }, "required", "ink");
  const mark: Tile = isMatrix(drawing)
    ? requiredBar({ x: 30, y: 0 }, 3, 14)
    : { ...ring, form: "frame", line: 2.5, radius: 6.5 };
  return { role: "required", text: "Must be matched", tiles: [mark] };
}

/** What the drawing's marks mean. */
export function markEntries(drawing: Drawing): LegendEntry[] {
  return (Object.entries(marksOf(drawing).key ?? {}) as [Paint, string][]).map(([paint, text]) => {
    // A matrix frames a marked cell. Anything else that is marked lies on a band.
    const onEdges = [...(drawing.edgeMarks?.values() ?? [])].some(({ halo }) => halo === paint);
    const sample =
      isMatrix(drawing) && onEdges
        ? { tiles: haloTiles({ ...CELL, width: 23, height: 13 }, paint) }
        : { pen: haloPen(paint, 10), tiles: [] };
    return { role: "halo", paint, text, ...sample };
  });
}

/** All that the drawing could show, whatever its plan, so that a key on the screen holds still. */
export function legendOf(
  drawing: Drawing,
  scenes: Scene[] = [],
  later = laterStages(drawing),
): LegendEntry[] {
  const { instance } = drawing;
  return [
    ...(["first", ...later, "idle"] as const).map((stage) => stageEntry(drawing, stage)),
    ...(hasUnavailable(instance) ? [unavailableEntry(drawing, scenes)] : []),
    ...(requiredOf(instance).size ? [requiredEntry(drawing)] : []),
  ];
}

/** Just what these scenes of these drawings do show. */
export function drawnLegend(drawings: Drawing[], scenes: Scene[]): LegendEntry[] {
  const nameOf = (role: Role, paint?: Paint) => (role === "halo" ? `halo ${paint}` : String(role));
  const drawn = new Set<string>();
  for (const { strokes, tiles, nodes, labels } of scenes) {
    for (const { role, pen } of strokes) drawn.add(nameOf(role, pen.paint));
    for (const { role, paint } of tiles) drawn.add(nameOf(role, paint));
    for (const { back } of labels) drawn.add(nameOf("halo", back));
    for (const { halo, fill, required } of nodes) {
      drawn.add(nameOf("halo", halo)).add(nameOf("halo", fill));
      if (required) drawn.add("required");
    }
  }
  const later = [...new Set(drawings.flatMap(laterStages))];
  const entries = [...legendOf(drawings[0]!, scenes, later), ...drawings.flatMap(markEntries)];
  // Deleting lists each once.
  return entries.filter(({ role, paint }) => drawn.delete(nameOf(role, paint)));
}
