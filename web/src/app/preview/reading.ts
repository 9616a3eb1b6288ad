/** Opening what a person brings. Where reading it takes a guess, a preview comes first. */
import { checkBytes, TwoStageError } from "#wasm/model";
import type { Parsed, ParseOptions, Inspection } from "#wasm/model";
import type { SolverClient } from "../../solver/client.ts";
import { openFrom } from "../../state/opening.ts";
import type { Store } from "../../state/store.ts";

/** A file or pasted cells. */
export interface Brought {
  /** What messages call it. */
  name: string;
  /** The instance's name, unless it has one. */
  title?: string;
  data: string | Uint8Array;
}

/** What the preview starts from. */
export interface Pending extends Brought {
  options: ParseOptions;
  /** Whether the options are the reader's suggestion for weights that look like costs. */
  suggested?: boolean;
}

export type ShowPreview = (pending: Pending) => void;

/** The page has a control wherever a message would name an option of `parse`. */
export const withoutOptions = (message: string): string =>
  message
    .split(/(?<=\.) (?=[A-Z])/)
    .filter((sentence, at) => at === 0 || !sentence.includes('the option "'))
    .join(" ");

export async function inspect(
  solver: SolverClient,
  { data, name, title }: Brought,
  options: ParseOptions,
  signal: AbortSignal,
): Promise<Inspection> {
  const reading = await solver.call("internal.inspect", [data, { ...options, name }], { signal });
  const { parsed, refusal } = reading;
  if (!parsed)
    return {
      ...reading,
      refusal: refusal && { ...refusal, message: withoutOptions(refusal.message) },
    };
  const instance =
    parsed.instance.name || !title ? parsed.instance : { ...parsed.instance, name: title };
  return { ...reading, parsed: { instance, warnings: parsed.warnings.map(withoutOptions) } };
}

export const needsPreview = ({ doubts, suggested }: Inspection): boolean =>
  doubts.length > 0 || Boolean(suggested);

export const pendingOf = ({ data, name, title }: Brought, { suggested }: Inspection): Pending => ({
  data,
  name,
  title,
  options: suggested ?? {},
  suggested: Boolean(suggested),
});

export function parsedOf({ parsed, refusal }: Inspection): Parsed {
  if (parsed) return parsed;
  throw new TwoStageError(refusal!.code, refusal!.message);
}

/** Puts a way to the preview on the notice that opening has just left, if it left one. */
function offerPreview(store: Store, kind: "warning" | "error", run: () => void): void {
  const [notice] = store.state.notices;
  if (notice?.kind !== kind) return;
  store.notify({ ...notice, action: { label: "Change the reading", run } });
}

/** Resolves to whether the instance was opened. If not, the preview or a notice says why. */
export async function openBrought(
  store: Store,
  name: string,
  bring: () => Brought | Promise<Brought>,
  showPreview: ShowPreview,
): Promise<boolean> {
  let pending: Pending | undefined;
  const opened = await openFrom(store, name, async (solver, signal, turn) => {
    const brought = await bring();
    const reading = await inspect(solver, brought, {}, signal);
    if (turn.current && needsPreview(reading)) {
      store.opening.cancel();
      store.update({ busy: null });
      showPreview(pendingOf(brought, reading));
    } else if (turn.current && (reading.reading || reading.refusal?.code === "disconnected")) {
      pending = pendingOf(brought, reading);
    }
    return parsedOf(reading);
  });
  const offered = pending;
  if (offered) offerPreview(store, opened ? "warning" : "error", () => showPreview(offered));
  return opened;
}

export function openFile(store: Store, file: File, showPreview: ShowPreview): Promise<boolean> {
  const { name, size } = file;
  const bring = async () => {
    // Before the reader checks it, so that a huge file is never read into memory.
    checkBytes(size, "It");
    return { name, title: name, data: new Uint8Array(await file.arrayBuffer()) };
  };
  return openBrought(store, name, bring, showPreview);
}
