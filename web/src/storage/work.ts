/** Work as text. Every later release must read what this one writes. */
import { isProblem, type Instance } from "#wasm/model";
import { pause } from "../pause.ts";
import { arrange, pinned, type LayoutKind } from "../scene/layout/index.ts";
import { openFrom } from "../state/opening.ts";
import type { Work } from "../state/state.ts";
import type { OpenOptions, Store } from "../state/store.ts";

const FORMAT = "twostage-work/1";
const DAMAGED = "It is damaged.";
const STRETCHED: LayoutKind[] = ["line", "tree", "columns", "circle", "forces", "parts"];

interface Saved {
  format: string;
  example: Work["example"];
  /** The kind of layout that the positions came from, which says how they may be stretched. */
  layout: string;
  instance: Instance;
}

const WEIGHTS_AT_ONCE = 50_000;

export const isSlowToWrite = ({ edges, scenarios }: Instance): boolean =>
  edges.length * scenarios.length > 2 * WEIGHTS_AT_ONCE;

/** The edges as JSON without its brackets, a slice at a time so that the page stays responsive. */
export async function writeEdgesGently({ edges, scenarios }: Instance): Promise<Blob> {
  const step = Math.ceil(WEIGHTS_AT_ONCE / scenarios.length);
  const slices = [];
  for (let at = 0; at < edges.length; at += step) {
    const text = JSON.stringify(edges.slice(at, at + step)).slice(1, -1);
    slices.push(new Blob([at > 0 ? "," : "", text]));
    await pause();
  }
  return new Blob(slices);
}

/**
 * An instance that is as it was opened needs no positions: it will be laid out the same again.
 * The text is in a Blob if `written`, from writeEdgesGently, is given.
 */
export function writeWork(
  { instance, layout, example }: Pick<Work, "instance" | "layout" | "example">,
  edited: boolean,
  written?: Blob,
): string | Blob {
  const whole = edited ? pinned(instance, layout) : instance;
  const text = (part: Partial<Instance>) =>
    JSON.stringify({ format: FORMAT, example, layout: layout.kind, instance: part });
  if (!written) return text(whole);
  const head = text({ ...whole, edges: undefined }).slice(0, -"}}".length);
  return new Blob([head, ',"edges":[', written, "]}}"]);
}

function readWork(text: string | undefined): Saved {
  if (text === undefined) throw new Error("This browser no longer has it.");
  let saved: Partial<Saved> | null;
  try {
    saved = JSON.parse(text) as Partial<Saved> | null;
  } catch {
    throw new Error(DAMAGED);
  }
  if (saved?.format !== FORMAT && String(saved?.format).startsWith("twostage-work/")) {
    throw new Error("It was saved by a newer version of twostage than this page runs.");
  }
  const known = isProblem(saved?.instance?.problem);
  if (saved?.format !== FORMAT || !known) throw new Error(DAMAGED);
  return saved as Saved;
}

/** Resolves to whether the work was opened; if not, the store shows why. */
export function openWork(
  store: Store,
  read: () => Promise<string | undefined>,
  settings: OpenOptions = {},
): Promise<boolean> {
  // Completed once the text has been read.
  const options = { ...settings };
  return openFrom(
    store,
    "your saved work",
    async (solver, signal) => {
      const { instance, example, layout } = readWork(await read());
      // The reader only checks it. As a matching, a spanning tree that is half built passes too,
      // and without places, so does an edge that has been given several at both ends.
      const vertices = instance.vertices?.map(({ capacity, ...vertex }) => vertex);
      const whole = JSON.stringify({ ...instance, vertices, problem: "matching", sense: "max" });
      await solver.call("parse", [whole], { signal });
      const kind = STRETCHED.find((kind) => kind === layout);
      options.layout = { ...arrange(instance), ...(kind && { kind }) };
      options.example = example;
      return { instance, warnings: [] };
    },
    options,
  );
}
