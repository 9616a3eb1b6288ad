/** Opening a plan that was exported: its first stage is booked in the open instance. */
import { firstStageOf, readPlan } from "#wasm/model";
import { describeError } from "./latest.ts";
import { BLANK } from "./state.ts";
import type { Store } from "./store.ts";

/** If it does not fit, a notice says why, and nothing else changes. */
export function openPlan(store: Store, name: string, data: string | Uint8Array): void {
  try {
    const plan = readPlan(data);
    const { instance } = store.state;
    if (instance === BLANK) throw new Error("It is a plan, so open its instance first.");
    const take = firstStageOf(instance, plan);
    const stray = take.find((edge) => !Number.isInteger(edge) || !instance.edges[edge]);
    if (stray !== undefined) throw new Error(`The instance has no edge ${stray}.`);
    store.pin({ take, avoid: [], booked: true });
    // Only the exact search completes every scenario at its best.
    store.update({ view: "solve", algorithm: "exact", algorithmChosen: false, notices: [] });
  } catch (error) {
    const text = `Could not apply the plan in ${name}. ${describeError(error).message}`;
    store.notify({ kind: "error", text });
  }
}
