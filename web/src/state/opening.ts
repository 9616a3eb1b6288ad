/** Opening an instance from anywhere. If that fails, it says why and nothing else changes. */
import type { Parsed } from "../../../wasm/src/types.ts";
import type { SolverClient } from "../solver/client.ts";
import { describeError } from "./latest.ts";
import type { Notice } from "./state.ts";
import type { OpenOptions, Store } from "./store.ts";

/** The reader's own limit, checked here so that a huge file is never read into memory. */
const MOST_BYTES = 64 * 2 ** 20;

export type Source = (solver: SolverClient, signal: AbortSignal) => Promise<Parsed>;

/**
 * Opens what `source` gives, with its warnings. `name` is what messages call it.
 * Resolves to whether it was opened; it never rejects.
 */
export async function openFrom(
  store: Store,
  name: string,
  source: Source,
  options: OpenOptions = {},
): Promise<boolean> {
  let opened = false;
  store.update({ busy: `Opening ${name}` });
  try {
    await store.opening.run(async (turn) => {
      const { instance, warnings } = await source(store.aide, turn.signal);
      if (!turn.current) return;
      const notices: Notice[] = warnings.length
        ? [{ kind: "warning", text: `Opened ${name}. Please check:`, details: warnings }]
        : [];
      store.open(instance, { notices, ...options });
      opened = true;
    });
  } catch (error) {
    store.update({ busy: null });
    store.notify({
      kind: "error",
      text: `Could not open ${name}. ${describeError(error).message}`,
    });
  }
  return opened;
}

/** Text or bytes in any format that the solver reads. `name` hints at the format. */
export function openData(
  store: Store,
  data: string | Uint8Array,
  name: string,
  options?: OpenOptions,
): Promise<boolean> {
  const source: Source = (solver, signal) => solver.call("parse", [data, { name }], { signal });
  return openFrom(store, name, source, options);
}

export function openFile(store: Store, file: File): Promise<boolean> {
  const { name, size } = file;
  return openFrom(store, name, async (solver, signal) => {
    if (size > MOST_BYTES) {
      throw new Error(`It holds ${Math.ceil(size / 2 ** 20)} MB, and the limit is 64 MB.`);
    }
    const bytes = new Uint8Array(await file.arrayBuffer());
    const { instance, warnings } = await solver.call("parse", [bytes, { name }], { signal });
    return { instance: { ...instance, name: instance.name || name }, warnings };
  });
}
