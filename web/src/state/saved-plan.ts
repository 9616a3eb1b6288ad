/** Opening a plan that was exported: its first stage is booked in the open instance. */
import { checkBytes, firstStageOf, isPlan, readPlan } from "#wasm/model";
import { describeError } from "./latest.ts";
import { BLANK } from "./state.ts";
import type { Store } from "./store.ts";

/** As much of a file's start as tells whether it is a plan. */
const TELLING_BYTES = 200;

/** A file that cannot be read is none: opening it as an instance then says why. */
export const isPlanFile = (file: File): Promise<boolean> =>
  file
    .slice(0, TELLING_BYTES)
    .text()
    .then(isPlan, () => false);

/** Resolves to whether it was applied. If not, a notice says why, and nothing else changes. */
export async function openPlan(store: Store, file: File): Promise<boolean> {
  try {
    checkBytes(file.size, "It");
    const plan = readPlan(new Uint8Array(await file.arrayBuffer()));
    const { instance } = store.state;
    if (instance === BLANK) throw new Error("It is a plan, so open its instance first.");
    const take = firstStageOf(instance, plan);
    const stray = take.find((edge) => !Number.isInteger(edge) || !instance.edges[edge]);
    if (stray !== undefined) throw new Error(`The instance has no edge ${stray}.`);
    store.pin({ take, avoid: [], booked: true });
    // Only the exact search completes every scenario at its best.
    store.update({ view: "solve", algorithm: "exact", algorithmChosen: false, notices: [] });
    return true;
  } catch (error) {
    const text = `Could not apply the plan in ${file.name}. ${describeError(error).message}`;
    store.notify({ kind: "error", text });
    return false;
  }
}
