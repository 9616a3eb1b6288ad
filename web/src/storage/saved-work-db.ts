/**
 * Work that outlives its tab, in IndexedDB. All tabs share the database, but each id has one writer.
 * "about ID" describes "work ID", so that listing never reads an instance.
 */
import { createStore, delMany, get, promisifyRequest, setMany, update } from "idb-keyval";

const MOST_EDITED = 100;
/** These are only large files that a tab has open, and could be opened again. */
const MOST_UNEDITED = 5;

export interface About {
  id: string;
  /** The element that it was made in. */
  slot: string;
  name: string;
  edges: number;
  /** Milliseconds since 1970. */
  time: number;
  edited: boolean;
  /** The person has turned down the offer to go on with it. */
  declined?: boolean;
}

const database = createStore("twostage", "work/1");

/** Newest first. Empty where storage is not allowed. */
export async function listSaved(): Promise<About[]> {
  try {
    const all = await database("readonly", (store) =>
      promisifyRequest<(About | undefined)[]>(store.getAll(IDBKeyRange.bound("about ", "about!"))),
    );
    return all.filter((about): about is About => !!about?.time).sort((a, b) => b.time - a.time);
  } catch {
    return [];
  }
}

export async function readSaved(id: string): Promise<string | undefined> {
  const work = await get<string | Blob | ArrayBuffer>(`work ${id}`, database);
  return typeof work === "object" ? new Blob([work]).text() : work;
}

/** The Blobs that are being read, by id. A later change to the id overtakes the reading. */
const reading = new Map<string, Blob>();

export async function removeSaved(...ids: string[]): Promise<void> {
  for (const id of ids) reading.delete(id);
  await delMany(
    ids.flatMap((id) => [`about ${id}`, `work ${id}`]),
    database,
  );
}

export async function putSaved(about: About, work: string | Blob): Promise<void> {
  let content: unknown = work;
  if (work instanceof Blob) {
    // In WebKit's private windows, a Blob jams the database.
    reading.set(about.id, work);
    content = await work.arrayBuffer();
    if (reading.get(about.id) !== work) return;
  }
  reading.delete(about.id);
  const entries: [string, unknown][] = [
    [`about ${about.id}`, about],
    [`work ${about.id}`, content],
  ];
  await setMany(entries, database);
  const alike = (await listSaved()).filter(({ edited }) => edited === about.edited);
  const oldest = alike.slice(about.edited ? MOST_EDITED : MOST_UNEDITED);
  if (oldest.length) await removeSaved(...oldest.map(({ id }) => id));
}

export const markDeclined = async (id: string) =>
  update<About | undefined>(
    `about ${id}`,
    (about) => about && { ...about, declined: true },
    database,
  );

export const savedAt = ({ time }: { time: number }): string =>
  new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
