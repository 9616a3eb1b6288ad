/** The linear relaxation: its bound and gap in a fold, and its first stage as marks on the picture. */
import { html, nothing } from "lit";
import type { Relaxation, Result } from "#wasm/model";
import { formatCount, formatNumber, formatPercent } from "../../format.ts";
import type { Drawing } from "../../scene/types.ts";
import type { SolverClient } from "../../solver/client.ts";
import { hasPins } from "../../state/pins.ts";
import type { Query } from "../../state/query.ts";
import { riskOf } from "../../state/risk.ts";
import { BLANK, type State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { fold } from "../../ui/fold.ts";

const FOLD = "relaxation";
/** The solver's tolerance. */
const SLIGHT = 1e-6;

export interface Relaxed extends Relaxation {
  marks: Pick<Drawing, "edgeMarks" | "key">;
}

function marksOf(first: readonly number[]): Relaxed["marks"] {
  const taken = [...first.entries()].filter(([, share]) => share > SLIGHT);
  return {
    edgeMarks: new Map(
      taken.map(([edge, share]) => [edge, { halo: "highlight", label: formatPercent(share) }]),
    ),
    key: taken.length > 0 ? { highlight: "Share that the relaxation takes now" } : {},
  };
}

/** It is sought, and drawn, only while its fold is open. */
export function relaxationMarks(query: Query<Relaxed>, solver: SolverClient, state: State) {
  const { instance, toggled, controls } = state;
  if (instance === BLANK || !toggled.includes(FOLD) || !controls.has("comparison")) {
    if (query.pending) query.suspend();
    return undefined;
  }
  return query.ask({ instance }, async (task) => {
    const relaxation = await solver.call("relax", [instance], task);
    task.show({ ...relaxation, marks: marksOf(relaxation.first) });
  }).answer?.marks;
}

function gap(state: State, { value, status }: Result, bound: number) {
  const apart = Math.abs(bound - value);
  if (apart <= SLIGHT * Math.abs(value)) {
    return html`This plan meets it, so the gap is <strong>0</strong>.`;
  }
  const size = html`<strong
    >${value ? formatPercent(apart / Math.abs(value), 2) : formatNumber(apart)}</strong
  >`;
  return status === "optimal" && !riskOf(state) && !hasPins(state)
    ? html`The optimum is ${formatNumber(value)}, so the integrality gap is ${size}.`
    : html`This plan's is ${formatNumber(value)}, so its gap is ${size}.`;
}

function shares(first: readonly number[]): string {
  const whole = first.filter((share) => share >= 1 - SLIGHT).length;
  const partial = first.filter((share) => share > SLIGHT).length - whole;
  if (whole + partial === 0) return "It takes nothing now.";
  const taken = [
    whole && `${formatCount(whole, "edge")} whole`,
    partial && `${formatCount(partial, "edge")} in part`,
  ];
  return `Now it takes ${taken.filter(Boolean).join(" and ")}, as marked in the picture.`;
}

function content(state: State, { answer, error }: Query<Relaxed>) {
  if (error) return html`<p class="notice warning">${error.message}</p>`;
  if (!answer) return html`<p class="muted" aria-busy="true">Solving the relaxation…</p>`;
  const { result } = state.solution;
  return html`<p>
      If edges could be taken in part, the best expected value would be
      <strong>${formatNumber(answer.bound)}</strong>. No plan does better.
      ${result ? gap(state, result, answer.bound) : nothing}
    </p>
    <p class="muted">
      ${shares(answer.first)}
      ${riskOf(state) || hasPins(state) ? "It ignores risk and pins." : nothing}
    </p>`;
}

export function relaxationFold(store: Store, query: Query<Relaxed>) {
  if (!store.state.controls.has("comparison")) return nothing;
  return fold(
    store,
    FOLD,
    "The linear relaxation",
    () =>
      html`<div class="stack small" role="status" aria-label="Relaxation">
        ${content(store.state, query)}
      </div>`,
  );
}
