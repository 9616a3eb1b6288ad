/** The roles that cells can have in a reading: what each is called, and who may be given it. */
import type { Area, Inspection, ParseOptions, Part, Reading, Role } from "#wasm/model";
import { cssPaint, scenarioPaint } from "../../scene/palette.ts";
import { overlap } from "./areas.ts";

/** "read" is a row or column with no role of its own, whose cells are read with the rest. */
export type Use = Role | "heading" | "read";

/** What is given a role. A long row is one of a table in which a column names the stages. */
export type Target =
  | "table column"
  | "matrix column"
  | "table row"
  | "long row"
  | "matrix row"
  | "block"
  | "attribute";

interface About {
  name: string;
  /** Its name in a matrix, if that is another. */
  inMatrix?: string;
  offered: Target[];
  /** The option of `parse` that names the one part with this role. */
  option?: keyof ParseOptions;
}

const COLUMNS: Target[] = ["table column", "matrix column"];
const ROWS: Target[] = ["table row", "long row", "matrix row"];
const STAGES: Target[] = ["table column", "block", "attribute"];

export const ROLES: Record<Use, About> = {
  heading: { name: "Headings", offered: ROWS },
  read: { name: "An edge", inMatrix: "Weights", offered: [...ROWS, "matrix column"] },
  from: { name: "One end", inMatrix: "Names", offered: COLUMNS },
  to: { name: "Other end", offered: ["table column"] },
  first: { name: "Now", offered: [...STAGES, "long row"], option: "first" },
  scenario: { name: "Scenario", offered: STAGES },
  stage: { name: "Stages", offered: COLUMNS, option: "scenario" },
  probability: { name: "Probabilities", offered: COLUMNS, option: "probability" },
  capacity: { name: "Capacity", offered: [...COLUMNS, "matrix row"], option: "capacity" },
  penalty: { name: "Penalty", offered: [...COLUMNS, "matrix row"], option: "penalty" },
  fixed: { name: "Supporting", offered: [] },
  ignored: { name: "Left out", offered: [...COLUMNS, ...ROWS, "block", "attribute"] },
};

export const USES = Object.keys(ROLES) as Use[];

export function roleName(use: Use, { layout, parts }: Reading): string {
  // Beside a column of stages, one column holds the weights of them all.
  if (use === "scenario" && layout === "edges" && parts.some(({ role }) => role === "stage")) {
    return "Weights";
  }
  return (layout === "matrix" && ROLES[use].inMatrix) || ROLES[use].name;
}

/** Whether the file was refused before any part became a stage. Then "ignored" says nothing yet. */
export const isUndecided = ({ parsed, reading }: Inspection): boolean =>
  !parsed && !reading?.parts.some(({ role }) => role === "first" || role === "scenario");

/** How a cell is shown. */
export interface Look {
  /** Absent outside the cells that are read. */
  use?: Use;
  part?: Part;
  /** Counted from 0, if the part is one scenario. */
  scenario?: number;
}

export function lookOf(reading: Reading, part: Part): Look {
  const numbered = part.role === "scenario" && roleName("scenario", reading) === "Scenario";
  const scenarios = numbered ? reading.parts.filter(({ role }) => role === "scenario") : [];
  return { use: part.role, part, scenario: numbered ? scenarios.indexOf(part) : undefined };
}

export function lookAt(reading: Reading, cell: Area): Look {
  const holds = (area?: Area) => overlap(area, cell);
  if (reading.headings.some(holds)) return { use: "heading" };
  const part = reading.parts.findLast(({ area }) => holds(area));
  if (part) return lookOf(reading, part);
  return reading.ranges.some(holds) ? { use: "read" } : {};
}

/** The stages have the colours that they have in the picture. */
export function toneOf({ use, scenario }: Look): string {
  if (scenario !== undefined) return cssPaint(scenarioPaint(scenario));
  return cssPaint(use === "first" ? "first" : use === "scenario" ? "later" : "muted");
}

/** The word that stands on a part, so that no role is told by colour alone. */
export const tagOf = ({ use = "ignored", scenario }: Look, reading: Reading): string =>
  scenario === undefined ? roleName(use, reading) : `S${scenario + 1}`;
