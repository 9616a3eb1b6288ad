import { TwoStageError } from "../../error.ts";
import type { Instance } from "../../types.ts";
import { checkInstance } from "../check.ts";
import { list, show } from "../words.ts";
import { writeCsv } from "./csv.ts";
import { writeGraphml } from "./graphml.ts";
import { writeJson } from "./json.ts";
import { writeLgf } from "./lgf.ts";
import { writeLp } from "./lp.ts";
import { writeMps, writeMpsMinimum } from "./mps.ts";
import { unpackProgram, type PackedProgram } from "./program.ts";

export const FORMATS = ["json", "csv", "lgf", "graphml", "lp", "mps", "mps-min"] as const;
export type Format = (typeof FORMATS)[number];

const WRITERS = { json: writeJson, csv: writeCsv, lgf: writeLgf, graphml: writeGraphml };
const PROGRAM_WRITERS = { lp: writeLp, mps: writeMps, "mps-min": writeMpsMinimum };

const isProgram = (format: Format): format is keyof typeof PROGRAM_WRITERS =>
  format in PROGRAM_WRITERS;

/** `extensiveForm` asks the engine, for the formats that hold a program. */
export function serialize(
  given: Instance,
  format: Format,
  extensiveForm: (instance: Instance) => PackedProgram,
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
  return PROGRAM_WRITERS[format](unpackProgram(instance, extensiveForm(instance)));
}
