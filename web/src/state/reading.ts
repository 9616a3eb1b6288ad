/** A file or pasted cells on their way through the reader. */
import { TwoStageError } from "#wasm/model";
import type { Inspection, Parsed, ParseOptions } from "#wasm/model";
import type { SolverClient } from "../solver/client.ts";

/** What messages call an instance from the clipboard. */
export const PASTED = "the pasted cells";

export interface Brought {
  /** What messages call it. */
  name: string;
  /** The file's name. It names the instance too, unless that has a name. */
  title?: string;
  data: string | Uint8Array;
}

/** What the preview starts from. An element asks for the preview with the event `show-preview`. */
export interface Pending extends Brought {
  options: ParseOptions;
  /** Whether the options are the reader's suggestion for weights that look like costs. */
  suggested?: boolean;
  /** Takes what was read into the open instance, in place of opening it. */
  insert?: (inspection: Inspection, options: ParseOptions) => void;
}

export const askForPreview = (from: EventTarget, detail: Pending): boolean =>
  from.dispatchEvent(new CustomEvent("show-preview", { detail, bubbles: true, composed: true }));

/** The page has a control wherever a message would name an option of `parse`. */
export const withoutOptions = (message: string): string =>
  message
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence, at) => at === 0 || !sentence.includes('the option "'))
    .join(" ")
    .replace(/^In the option "(\w+)", /, (_, name) =>
      name === "probabilities" ? "Probabilities: " : "",
    );

export async function inspect(
  solver: SolverClient,
  { data, name, title }: Brought,
  options: ParseOptions,
  signal?: AbortSignal,
): Promise<Inspection> {
  const found = await solver.call("internal.inspect", [data, { ...options, name }], { signal });
  const { parsed, refusal, doubts } = found;
  return {
    ...found,
    doubts: doubts.map(withoutOptions),
    refusal: refusal && { ...refusal, message: withoutOptions(refusal.message) },
    parsed: parsed && {
      instance:
        parsed.instance.name || !title ? parsed.instance : { ...parsed.instance, name: title },
      warnings: parsed.warnings.map(withoutOptions),
    },
  };
}

export function parsedOf({ parsed, refusal }: Inspection): Parsed {
  if (parsed) return parsed;
  throw new TwoStageError(refusal!.code, refusal!.message);
}

/** Whether any choice in the preview could give another outcome. */
export const isChangeable = ({ reading, sheets, refusal }: Inspection): boolean =>
  Boolean(reading) || sheets.length > 0 || refusal?.code === "disconnected";
