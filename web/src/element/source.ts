/** Where an element's instance comes from: a link, a file, a part of the page or the gallery. */
import {
  checkBytes,
  LIMITS,
  NO_MINIMUM,
  type Parsed,
  type ParseOptions,
  type Problem,
  type Sense,
} from "#wasm/model";
import { OPENING_EXAMPLE, openExample } from "../gallery/index.ts";
import { holdsInstance, readInstance } from "../share/link.ts";
import { readAtMost } from "../share/streams.ts";
import { describeError } from "../state/latest.ts";
import { openFrom, type Source } from "../state/opening.ts";
import type { Work } from "../state/state.ts";
import type { OpenOptions } from "../state/store.ts";
import { attributeOf, linkOf } from "./address.ts";
import { contentOfTables } from "./tables.ts";

export const SOURCE_ATTRIBUTES = ["src", "problem", "sense", "example", "parameter"];

export interface Content extends ParseOptions {
  data: string | Uint8Array;
  /** The instance's name, unless it has one. */
  title?: string;
  /** Stands in for `data` if it holds matrices. */
  matrices?: string;
}

/** A host that asks for the minimum of a plain matching, which is empty, gets a full one. */
async function parseMinimising(
  options: ParseOptions,
  parse: (options: ParseOptions) => Promise<Parsed>,
): Promise<Parsed> {
  try {
    return await parse(options);
  } catch (error) {
    if (options.sense !== "min" || !describeError(error).message.includes(NO_MINIMUM)) throw error;
    const { instance, warnings } = await parse({ ...options, problem: "full-matching" });
    const change = "The cheapest matching would be empty, so everyone must be matched.";
    return { instance, warnings: [change, ...warnings] };
  }
}

/** Opens what `read` gives, in any format. `what` is what messages call it. */
function opener(
  what: string,
  read: (signal: AbortSignal) => Content | Promise<Content>,
  more: OpenOptions = {},
): Source["open"] {
  return (store, options) =>
    openFrom(
      store,
      what,
      async (solver, signal) => {
        const { data: usual, matrices, title, ...reading } = await read(signal);
        const tried =
          matrices && (await solver.call("internal.inspect", [matrices, reading], { signal }));
        const several = tried && tried.reading?.layout === "matrix";
        const data = several ? matrices : usual;
        const { instance, warnings } = await parseMinimising(reading, (options) =>
          solver.call("parse", [data, options], { signal }),
        );
        return {
          instance: instance.name || !title || several ? instance : { ...instance, name: title },
          warnings,
        };
      },
      { ...options, ...more },
    );
}

/** What a script or a notebook assigned to `instance`. */
export function assignedSource(read: () => Content): Source {
  return { identity: null, open: opener("the instance", read) };
}

type TextOf = (attribute: string) => string | null | undefined;

/** What the attributes ask for in place of a file's own problem and sense. */
export function askedBy(textOf: TextOf): ParseOptions {
  const [problem, sense] = ["problem", "sense"].map(textOf);
  return {
    ...(problem && { problem: problem as Problem }),
    ...(sense && { sense: sense as Sense }),
  };
}

export function exampleIn(textOf: TextOf): Work["example"] {
  const [id, parameter] = ["example", "parameter"].map(textOf);
  return id ? { id, ...(parameter && { parameter: Number(parameter) }) } : null;
}

/** What the page's address, the element's attributes or its child name, in that order. */
export function declaredSource(element: HTMLElement): Source {
  const inline = element.querySelector('script[type="application/json" i]')?.textContent;
  const root = element.getRootNode() as Document | ShadowRoot;
  return namedSource((name) => attributeOf(element, name), root, inline, linkOf(element));
}

/** `root` is where an id in `src` is looked for. */
export function namedSource(
  textOf: TextOf,
  root: Document | ShadowRoot,
  inline?: string,
  link?: URLSearchParams,
): Source {
  const [src, problem, sense, , parameter] = SOURCE_ATTRIBUTES.map(textOf);
  // Beside an instance of its own, the example only says whose notes to show.
  const example = exampleIn(textOf);
  const asked = askedBy(textOf);
  // Work that was saved without a sense is found under the same identity as ever.
  const senseMark = sense ? ` ${sense}` : "";

  if (link && holdsInstance(link)) {
    const read = async () => ({ data: await readInstance(link) });
    return { identity: `link ${link.get("data")}`, open: opener("the link", read, { example }) };
  }
  if (src) {
    const name = src.replace(/[?#].*/s, "").replace(/.*\//s, "") || src;
    const read = async (signal: AbortSignal) =>
      src.startsWith("#")
        ? { ...partOfPage(root, src.slice(1)), ...asked }
        : { data: await fetchFile(src, signal), name, title: name, ...asked };
    return { identity: `src ${problem} ${src}${senseMark}`, open: opener(name, read) };
  }
  if (inline !== undefined) {
    const read = () => ({ data: inline, ...asked });
    return {
      identity: `inline ${inline}${senseMark}`,
      open: opener("the instance", read, { example }),
    };
  }
  const chosen = example ?? { id: OPENING_EXAMPLE };
  return {
    identity: `example ${chosen.id} ${parameter}`,
    open: (store, options) => openExample(store, chosen.id, { ...options, example: chosen }),
  };
}

/** The text of the element with this id. A table's cells come as if they were pasted. */
function partOfPage(root: Document | ShadowRoot, id: string): Content {
  const part = root.getElementById(id);
  if (!part) throw new Error("Nothing in this page has that id.");
  // Site generators put a table's id on a box around it.
  const tables = part instanceof HTMLTableElement ? [part] : [...part.querySelectorAll("table")];
  return tables.length > 0 ? contentOfTables(tables) : { data: part.textContent };
}

async function fetchFile(address: string, signal: AbortSignal): Promise<Uint8Array> {
  const response = await fetch(address, { signal }).catch(() => {
    throw new Error(
      `${address} could not be fetched. Check the address; a file on another site must be ` +
        "served with CORS headers, and a page opened from disk can fetch no file.",
    );
  });
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${address}.`);
  checkBytes(Number(response.headers.get("content-length")), "It");
  const bytes = response.body ? await readAtMost(response.body, LIMITS.bytes) : new Uint8Array();
  if (!bytes) throw new Error("It is larger than the limit of 64 MB.");
  return bytes;
}
