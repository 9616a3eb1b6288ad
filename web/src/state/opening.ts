/** Opening an instance from anywhere. If that fails, it says why and nothing else changes. */
import type { Instance, Parsed } from "#wasm/model";
import { pause } from "../pause.ts";
import { arrange, type Layout } from "../scene/layout/index.ts";
import { topologyOf } from "../scene/topology.ts";
import type { SolverClient } from "../solver/client.ts";
import { isLarge } from "./derive.ts";
import { describeError, type Turn } from "./latest.ts";
import { BLANK, type Notice, type Solution } from "./state.ts";
import type { OpenOptions, Store } from "./store.ts";

/** An instance that a host page gives. */
export interface Source {
  /** Differs between sources that give different instances. Long; null if nothing declares it. */
  identity: string | null;
  /** Resolves to whether the instance was opened; if not, the store shows why. */
  open(store: Store, options: OpenOptions): Promise<boolean>;
}

export type Reader = (solver: SolverClient, signal: AbortSignal, turn: Turn) => Promise<Parsed>;

/**
 * Opens what `read` gives, with its warnings. `name` is what messages call it.
 * Resolves to whether it was opened; it never rejects.
 */
export async function openFrom(
  store: Store,
  name: string,
  read: Reader,
  options: OpenOptions = {},
): Promise<boolean> {
  let opened = false;
  store.update({ busy: `Opening ${name}` });
  try {
    await store.opening.run(async (turn) => {
      const parsed = await read(store.quickSolver, turn.signal, turn);
      if (!turn.current) return;
      const layout = options.layout ?? (await arrangeGently(parsed.instance));
      if (!turn.current) return;
      openParsed(store, name, parsed, { ...options, layout });
      opened = true;
    });
  } catch (error) {
    const { instance, solution } = store.state;
    // If nothing was open before, no result is on its way either.
    const ended: Solution = instance === BLANK ? { ...solution, status: "refused" } : solution;
    store.update({ busy: null, solution: ended });
    // A place such as "line 3" starts a sentence here; a field's name keeps its case.
    const cause = describeError(error).message.replace(
      /^(line|row|cell|sheet|column) /,
      (word) => word.charAt(0).toUpperCase() + word.slice(1),
    );
    store.notify({ kind: "error", text: `Could not open ${name}. ${cause}` });
  }
  return opened;
}

/** Opens what has been read, and shows what the reader had to assume. */
function openParsed(
  store: Store,
  name: string,
  { instance, warnings }: Parsed,
  options: OpenOptions = {},
): void {
  const notices: Notice[] = warnings.length
    ? [{ kind: "warning", text: `Opened ${name}. Please check:`, details: warnings }]
    : [];
  store.open(instance, { notices, ...options });
}

/** For a large instance, receiving it, indexing it and laying it out each take a task. */
async function arrangeGently(instance: Instance): Promise<Layout> {
  if (!isLarge(instance)) return arrange(instance);
  await pause();
  topologyOf(instance);
  await pause();
  const layout = arrange(instance);
  await pause();
  return layout;
}
