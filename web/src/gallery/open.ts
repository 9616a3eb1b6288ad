import { openFrom } from "../state/opening.ts";
import type { OpenOptions, Store } from "../state/store.ts";
import { buildExample } from "./examples.ts";

/** What the page opens on. */
export const OPENING_EXAMPLE = "festival";

export function openExample(store: Store, id: string, options?: OpenOptions): Promise<boolean> {
  return openFrom(
    store,
    `the example “${id}”`,
    async (solver, signal) => ({
      instance: await buildExample(
        (family) => solver.call("generate", [family], { signal }),
        id,
        options?.example?.parameter,
      ),
      warnings: [],
    }),
    { example: { id }, ...options },
  );
}
