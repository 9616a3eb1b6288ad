import { openFrom } from "../state/opening.ts";
import type { Choices, State } from "../state/state.ts";
import type { OpenOptions, Store } from "../state/store.ts";
import { buildExample } from "./examples.ts";

/** What the page opens on. */
export const OPENING_EXAMPLE = "festival";

/** An example's notes are about its best plan on average. Steps shows none, and keeps its algorithm. */
export function describedSettings({ view, algorithm }: State): Choices {
  const stays = view === "steps" && !algorithm.endsWith("-dp");
  return { tail: 1, riskWeight: 1, ...(!stays && { algorithm: "exact", algorithmChosen: false }) };
}

/** It opens on the plan that its notes describe, unless `options` ask for another. */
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
    { example: { id }, ...describedSettings(store.state), ...options },
  );
}
