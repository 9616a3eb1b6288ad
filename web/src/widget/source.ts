/** What a change of the traits asks to have opened. */
import { askedBy, assignedSource, exampleIn, namedSource } from "../element/source.ts";
import type { Content } from "../element/source.ts";
import type { Source } from "../state/opening.ts";
import type { Texts } from "./settings.ts";

/** Python's bytes arrive as a DataView. Anything but bytes and text is read as its JSON. */
function dataOf(value: unknown): Content["data"] {
  if (typeof value === "string") return value;
  if (!ArrayBuffer.isView(value)) return JSON.stringify(value);
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

/** The trait `instance` is the data, or holds it as `data` beside options of `parse`. */
function contentOf(trait: unknown): Content {
  const given = Object(trait) as Record<string, unknown>;
  const wrapped = "data" in given && !("edges" in given);
  return wrapped ? { ...given, data: dataOf(given.data) } : { data: dataOf(trait) };
}

/**
 * `fresh` holds just the settings that have changed, and `assigned` says whether `instance` has.
 * Undefined if what is open stays.
 */
export function sourceFor(
  instance: unknown,
  assigned: boolean,
  texts: Texts,
  fresh: Texts,
): Source["open"] | undefined {
  const named = Boolean(fresh.src ?? fresh.example ?? (texts.example && fresh.parameter));
  if (!assigned && !named && !fresh.problem && !fresh.sense) return undefined;
  if (instance == null || (named && !assigned)) {
    return texts.homework ? undefined : namedSource((name) => texts[name], document).open;
  }
  const source = assignedSource(() => ({
    ...askedBy((name) => texts[name]),
    ...contentOf(instance),
  }));
  // Beside an instance, an example only says whose notes to show.
  const example = exampleIn((name) => fresh[name]);
  return (store, options) => source.open(store, { ...options, example });
}
