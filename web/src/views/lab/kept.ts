/**
 * The page's last run, in IndexedDB. Each batch of trials has a record of its own, so that keeping
 * it costs the same however long the run has been. Where storage is forbidden nothing is kept.
 */
import { createStore, get, promisifyRequest, set } from "idb-keyval";
import type { PresetName, Settings, Study, Trial } from "#wasm/experiment";

export interface Choice {
  preset: PresetName | "own";
  settings: Settings;
}

export interface Progress {
  /** As it ran, with any time limit that the page had to add. */
  study: Study;
  trials: Trial[];
  seconds: number;
}

interface Head extends Choice {
  /** Another release may give other results, which must not be mixed with these. */
  release: string;
  id: number;
}

const database = createStore("twostage-lab", "runs/1");
const page = () => location.pathname.replace(/index\.html$/, "");
const startingWith = (...key: IDBValidKey[]) => IDBKeyRange.bound(key, [...key, []]);

const quietly = async (write: () => Promise<unknown>) => {
  try {
    await write();
  } catch {
    // The run goes on without.
  }
};

/** Returns what keeps each further batch of the run with this id. */
function batchKeeper(id: number) {
  return (batch: Progress) =>
    void quietly(() => set([page(), id, batch.trials[0].index], batch, database));
}

/** Takes the place of the run before. */
export function keepRun(choice: Choice) {
  const head: Head = { ...choice, release: TWOSTAGE_VERSION, id: Date.now() };
  void quietly(() =>
    database("readwrite", (store) => {
      store.delete(startingWith(page()));
      return promisifyRequest(store.put(head, [page()]));
    }),
  );
  return batchKeeper(head.id);
}

export async function keptRun() {
  try {
    const head = await get<Head>([page()], database);
    if (head?.release !== TWOSTAGE_VERSION) return null;
    const batches = await database("readonly", (store) =>
      promisifyRequest<Progress[]>(store.getAll(startingWith(page(), head.id))),
    );
    if (batches.length === 0) return null;
    // Two tabs may have gone on with one run.
    const trials = new Map(batches.flatMap(({ trials }) => trials).map((it) => [it.index, it]));
    const seconds = batches.reduce((most, batch) => Math.max(most, batch.seconds), 0);
    const progress: Progress = { study: batches[0].study, trials: [...trials.values()], seconds };
    return { ...head, progress, keep: batchKeeper(head.id) };
  } catch {
    return null;
  }
}
