/**
 * The page's runs, in IndexedDB: a head under [page, id], and each batch of trials in a record of
 * its own, so that keeping one costs the same however long the run has been. Release 1.0.0 kept one
 * head, under [page]. Where storage is forbidden, runs last as long as the page.
 */
import { createStore, getMany, promisifyRequest, setMany } from "idb-keyval";
import { optionsText, readStudy, settingsOf } from "#wasm/experiment";
import type { Settings, Study, Trial } from "#wasm/experiment";

export interface Progress {
  /** As it ran, with any time limit that the page had to add. */
  study: Study;
  trials: Trial[];
  seconds: number;
}

export interface Head {
  id: string | number;
  /** Those under which it last ran. */
  settings: Settings;
  /** Another release may give other results, which must not be mixed with these. */
  release: string;
  /** Milliseconds since 1970. */
  time: number;
  /** The reader's algorithm, if it took part. */
  code?: string;
}

const database = createStore("twostage-lab", "runs/1");
const page = () => location.pathname.replace(/index\.html$/, "");
const startingWith = (...key: IDBValidKey[]) => IDBKeyRange.bound(key, [...key, []]);

async function quietly<T>(use: () => Promise<T>): Promise<T | undefined> {
  try {
    return await use();
  } catch {
    return undefined;
  }
}

/** Studies that differ just in their repetitions, or in showing times, share one run. */
const nameOf = (study: Study) => optionsText({ ...study, repetitions: 1, times: false });

/** By `nameOf` their studies. */
const heads = new Map<string, Head>();
const batches = new WeakMap<Head, Progress[]>();
let listing: Promise<void> | undefined;

async function readHeads(): Promise<void> {
  const keys = await database("readonly", (store) =>
    promisifyRequest(store.getAllKeys(startingWith(page()))),
  );
  const short = keys.filter((key) => (key as IDBValidKey[]).length < 3);
  for (const head of await getMany<Omit<Head, "time">>(short, database)) {
    if (head) heads.set(nameOf(readStudy(head.settings)), { time: Number(head.id), ...head });
  }
}

/** Until this resolves, `keptRuns` lacks those of earlier visits. */
export const listed = () => (listing ??= quietly(readHeads));

/** The newest first. */
export const keptRuns = (): Head[] => [...heads.values()].sort((a, b) => b.time - a.time);

export const keptRun = (study: Study): Head | undefined => heads.get(nameOf(study));

/** The instances of this study that have been solved, under whatever count of repetitions. */
export async function progressOf(asked: Study): Promise<Progress> {
  await listed();
  const head = keptRun(asked);
  if (head && !batches.has(head)) {
    const stored = await quietly(() =>
      database("readonly", (store) =>
        promisifyRequest<(Head | Progress)[]>(store.getAll(startingWith(page(), head.id))),
      ),
    );
    batches.set(head, stored?.filter((record) => "trials" in record) ?? []);
  }
  const progress: Progress = { study: asked, trials: [], seconds: 0 };
  // Two tabs may have gone on with one run.
  const found = new Map<number, Trial>();
  for (const { study, trials, seconds } of (head && batches.get(head)) ?? []) {
    if (study.timeLimit) progress.study = { ...asked, timeLimit: study.timeLimit };
    for (const trial of trials) {
      const repetition = trial.index % study.repetitions;
      if (repetition >= asked.repetitions) continue;
      const index = Math.floor(trial.index / study.repetitions) * asked.repetitions + repetition;
      found.set(index, { ...trial, index });
      progress.seconds = Math.max(progress.seconds, seconds);
    }
  }
  return { ...progress, trials: [...found.values()] };
}

/** Call it only after `progressOf` the same study. */
export function keep(asked: Study, batch: Progress, code?: string): void {
  const name = nameOf(asked);
  const head = Object.assign(heads.get(name) ?? { id: name, release: TWOSTAGE_VERSION }, {
    settings: settingsOf(asked),
    time: Date.now(),
    code,
  });
  heads.set(name, head);
  if (!batches.get(head)?.push(batch)) batches.set(head, [batch]);
  const records: [IDBValidKey, unknown][] = [
    [[page(), head.id], head],
    [[page(), head.id, batch.trials[0].index, asked.repetitions], batch],
  ];
  void quietly(() => setMany(records, database));
}

export function remove({ id, settings }: Head): void {
  heads.delete(nameOf(readStudy(settings)));
  void quietly(() =>
    database("readwrite", (store) => {
      if (typeof id === "number") store.delete([page()]);
      return promisifyRequest(store.delete(startingWith(page(), id)));
    }),
  );
}
