/** Where an element's instance comes from: a link, a file's address, a child or the gallery. */
import { checkBytes, LIMITS } from "../../../wasm/src/formats/limits.ts";
import type { Instance, Problem } from "../../../wasm/src/types.ts";
import { OPENING_EXAMPLE, openExample } from "../gallery/index.ts";
import { holdsInstance, readInstance } from "../share/link.ts";
import { readAtMost } from "../share/streams.ts";
import { openData, openFrom } from "../state/opening.ts";
import type { OpenOptions, Store } from "../state/store.ts";
import { attributeOf, linkOf } from "./address.ts";

export const SOURCE_ATTRIBUTES = ["src", "problem", "example", "parameter"];

export interface Source {
  /** Differs between sources that give different instances. Long; null if nothing declares it. */
  identity: string | null;
  /** Resolves to whether the instance was opened; if not, the store shows why. */
  open(store: Store, options: OpenOptions): Promise<boolean>;
}

/** What a script assigned to the element's `instance`. */
export function assignedSource(instance: Instance): Source {
  return {
    identity: null,
    open: (store, options) =>
      openFrom(
        store,
        "the instance",
        async (solver, signal) => solver.call("parse", [JSON.stringify(instance)], { signal }),
        options,
      ),
  };
}

/** What the page's address, the element's attributes or its child name, in that order. */
export function declaredSource(element: HTMLElement): Source {
  const link = linkOf(element);
  const inline = element.querySelector('script[type="application/json" i]')?.textContent;
  const [src, problem, id, parameter] = SOURCE_ATTRIBUTES.map((name) => attributeOf(element, name));
  // Beside an instance of its own, the example only says whose notes to show.
  const example = id ? { id, ...(parameter && { parameter: Number(parameter) }) } : null;

  if (link && holdsInstance(link)) {
    return {
      identity: `link ${link.get("data")}`,
      open: (store, options) =>
        openFrom(
          store,
          "the link",
          async (solver, signal) => solver.call("parse", [await readInstance(link)], { signal }),
          { ...options, example },
        ),
    };
  }
  if (src) {
    const name = src.replace(/[?#].*/s, "").replace(/.*\//s, "") || src;
    const reading = { name, ...(problem && { problem: problem as Problem }) };
    return {
      identity: `src ${problem} ${src}`,
      open: (store, options) =>
        openFrom(
          store,
          name,
          async (solver, signal) =>
            solver.call("parse", [await download(src, signal), reading], { signal }),
          options,
        ),
    };
  }
  if (inline !== undefined) {
    return {
      identity: `inline ${inline}`,
      open: (store, options) => openData(store, inline, "the instance", { ...options, example }),
    };
  }
  const chosen = example ?? { id: OPENING_EXAMPLE };
  return {
    identity: `example ${chosen.id} ${parameter}`,
    open: (store, options) => openExample(store, chosen.id, { ...options, example: chosen }),
  };
}

async function download(address: string, signal: AbortSignal): Promise<Uint8Array> {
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
