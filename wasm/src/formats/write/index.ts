import { TwoStageError } from "../../error.ts";
import type { Instance, Risk } from "../../types.ts";
import { checkInstance } from "../check.ts";
import { list, show } from "../words.ts";
import { writeCsv } from "./csv.ts";
import { writeGraphml } from "./graphml.ts";
import { writeJson } from "./json.ts";
import { writeLgf } from "./lgf.ts";
import { writeLp } from "./lp.ts";
import { writeMatrices } from "./matrix.ts";
import { writeMps, writeMpsMinimum } from "./mps.ts";
import { unpackProgram, type PackedProgram } from "./program.ts";

export const FORMATS = ["json", "csv", "matrix", "lgf", "graphml", "lp", "mps", "mps-min"] as const;
export type Format = (typeof FORMATS)[number];

const WRITERS = {
  json: writeJson,
  csv: writeCsv,
  matrix: writeMatrices,
  lgf: writeLgf,
  graphml: writeGraphml,
};
const PROGRAM_WRITERS = { lp: writeLp, mps: writeMps, "mps-min": writeMpsMinimum };

export const isProgram = (format: Format): format is keyof typeof PROGRAM_WRITERS =>
  format in PROGRAM_WRITERS;

/** `program` asks the engine for the extensive form under that risk. */
export function serialize(
  given: Instance,
  format: Format,
  { risk, program }: { risk?: Risk; program: (instance: Instance) => PackedProgram },
): string {
  if (!FORMATS.includes(format)) {
    const known = list(FORMATS, { most: Infinity });
    throw new TwoStageError(
      "invalid-option",
      `Unknown format ${show(format)}. There are ${known}.`,
    );
  }
  const instance = checkInstance(given);
  if (!isProgram(format)) return WRITERS[format](instance);
  return PROGRAM_WRITERS[format](unpackProgram(instance, risk, program(instance)));
}
