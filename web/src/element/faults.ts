import type { Store } from "../state/store.ts";

const IGNORED = "Some settings were ignored:";

/** Shows what is wrong with a host's settings. */
export function reportFaults(store: Store, faults: string[]): void {
  if (faults.length > 0) store.notify({ kind: "warning", text: IGNORED, details: faults });
}

export function withdrawFaults(store: Store): void {
  const notice = store.state.notices.find(({ text }) => text === IGNORED);
  if (notice) store.dismiss(notice);
}
