import { TwoStageError } from "../../error.ts";
import type { Instance } from "../../types.ts";
import { checkInstance } from "../check.ts";
import { list, show } from "../words.ts";
import { writeCsv } from "./csv.ts";
import { writeGraphml } from "./graphml.ts";
import { writeJson } from "./json.ts";
import { writeLgf } from "./lgf.ts";
import { writeLp } from "./lp.ts";
import { writeMps } from "./mps.ts";

export type Format = "json" | "csv" | "lgf" | "graphml" | "lp" | "mps";

const WRITERS: Record<Format, (instance: Instance) => string> = {
  json: writeJson,
  csv: writeCsv,
  lgf: writeLgf,
  graphml: writeGraphml,
  lp: writeLp,
  mps: writeMps,
};

export function serialize(instance: Instance, format: Format = "json"): string {
  if (typeof format !== "string" || !Object.hasOwn(WRITERS, format)) {
    const known = list(Object.keys(WRITERS));
    throw new TwoStageError(
      "invalid-option",
      `Unknown format ${show(format)}. There are ${known}.`,
    );
  }
  return WRITERS[format](checkInstance(instance));
}
