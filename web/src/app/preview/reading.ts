/** Opening what a person brings. Where reading it takes a guess, a preview comes first. */
import { checkBytes, isPlan } from "#wasm/model";
import type { Inspection, ParseOptions } from "#wasm/model";
import { openFrom, type Reader } from "../../state/opening.ts";
import { inspect, isChangeable, parsedOf } from "../../state/reading.ts";
import type { Brought, Pending } from "../../state/reading.ts";
import { openPlan } from "../../state/saved-plan.ts";
import type { OpenOptions, Store } from "../../state/store.ts";

export type ShowPreview = (pending: Pending) => void;

export const needsPreview = ({ doubts, suggested }: Inspection): boolean =>
  doubts.length > 0 || Boolean(suggested);

export const pendingOf = (brought: Brought, { suggested }: Inspection): Pending => ({
  ...brought,
  options: suggested ?? {},
  suggested: Boolean(suggested),
});

/** By the origin of an instance's layout, which outlasts edits and comes back with undo. */
const readings = new WeakMap<object, Pending>();

/** How the open instance was read, if it came from a file or cells that can be read otherwise. */
export const readingOf = ({ state }: Store): Pending | undefined =>
  readings.get(state.layout.origin);

/** Puts what was understood, and the way to the preview, on the notice that opening has left. */
function offerPreview(store: Store, pending: Pending, found: Inspection, show: ShowPreview): void {
  const action = { label: "Change the reading", run: () => show(pending) };
  const { notices } = store.state;
  const left = found.parsed?.warnings.length === 0 ? undefined : notices[0];
  // Two such buttons would not say which file each is for.
  const others = notices.filter((it) => it !== left && it.action?.label !== action.label);
  const text = found.parsed ? `Read ${found.summary}.${left ? " Please check:" : ""}` : left!.text;
  if (found.parsed) readings.set(store.state.layout.origin, pending);
  store.update({ notices: [{ ...(left ?? { kind: "info" }), text, action }, ...others] });
}

/** What was brought and how it was read. With `options`, a person has seen that reading. */
type Read = (signal: AbortSignal) => Promise<{
  brought: Brought;
  found: Inspection;
  options?: ParseOptions;
}>;

/** Resolves to whether the instance was opened. If not, the preview or a notice says why. */
export async function openRead(
  store: Store,
  name: string,
  read: Read,
  show: ShowPreview,
  opening?: OpenOptions,
) {
  let offer: (() => void) | undefined;
  let failed = false;
  const reader: Reader = async (_, signal, turn) => {
    const { brought, found, options } = await read(signal);
    const pending = options ? { ...brought, options, suggested: false } : pendingOf(brought, found);
    const plan = !options && isPlan(brought.data);
    if (turn.current && !options && (plan || needsPreview(found))) {
      store.opening.cancel();
      store.update({ busy: null });
      if (plan) openPlan(store, name, brought.data);
      else show(pending);
    } else if (turn.current && (options || isChangeable(found))) {
      offer = () => offerPreview(store, pending, found, show);
      failed = !found.parsed;
    }
    return parsedOf(found);
  };
  const opened = await openFrom(store, name, reader, opening);
  if (opened || failed) offer?.();
  return opened;
}

export function openBrought(
  store: Store,
  name: string,
  bring: () => Brought | Promise<Brought>,
  show: ShowPreview,
): Promise<boolean> {
  const read: Read = async (signal) => {
    const brought = await bring();
    return { brought, found: await inspect(store.quickSolver, brought, {}, signal) };
  };
  return openRead(store, name, read, show);
}

export function openFile(store: Store, file: File, show: ShowPreview): Promise<boolean> {
  const { name, size } = file;
  const bring = async () => {
    // Before the reader checks it, so that a huge file is never read into memory.
    checkBytes(size, "It");
    return { name, title: name, data: new Uint8Array(await file.arrayBuffer()) };
  };
  return openBrought(store, name, bring, show);
}
