/** Pins: the buttons on an edge's card, and what the pins cost against the plan without them. */
import { html, nothing } from "lit";
import type { Result } from "#wasm/model";
import { formatNumber } from "../../format.ts";
import { edgeName } from "../../scene/topology.ts";
import type { SolverClient } from "../../solver/client.ts";
import { changesFrom, hasPins, repinned } from "../../state/pins.ts";
import type { Query } from "../../state/query.ts";
import { riskName, riskOf } from "../../state/risk.ts";
import { solverOptions } from "../../state/solver-options.ts";
import type { State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { iconButton } from "../../styles/icons.ts";
import { unpinButton } from "../../ui/pins-note.ts";
import { wordsFor } from "../../ui/words.ts";

const WAYS = [
  ["take", "Take now"],
  ["avoid", "Not now"],
] as const;
const MOST_LISTED = 8;
/** The search without pins has no Stop button, so it ends by itself. */
const MOST_SECONDS = 10;

export const pinButtons = (store: Store, edge: number) =>
  WAYS.map(([way, text]) => {
    const { state } = store;
    const pressed = state[way].includes(edge);
    return html`<button
      aria-pressed=${pressed}
      ?disabled=${!pressed && state.instance.edges[edge]!.first === null}
      @click=${() => store.pin(repinned(store.state, edge, pressed ? null : way))}
    >
      ${text}
    </button>`;
  });

/** The chosen algorithm's plan without the pins. It is sought only while there are some. */
export function freePlan(query: Query<Result>, solver: SolverClient, state: State) {
  if (!hasPins(state) || state.algorithm === "own") return undefined;
  const { instance } = state;
  const options = solverOptions(state, { timeLimit: Math.min(state.timeLimit, MOST_SECONDS) });
  return query.ask({ instance, subject: JSON.stringify(options) }, async (task) =>
    task.show(await solver.call("solve", [instance, options], task)),
  ).answer;
}

function cost(state: State, pinned: Result, free: Result) {
  const lost = wordsFor(state.instance).lead(free.objective, pinned.objective);
  const proven = free.status === "optimal" && pinned.status === "optimal";
  const measure = riskOf(state) ? ` for ${riskName(state)}` : "";
  const other = free.status === "optimal" ? "the free optimum" : "the free plan that was found";
  const amount = html`<strong>${formatNumber(Math.abs(lost))}</strong>`;
  return html`This ${lost < 0 ? "gains" : "costs"} ${lost ? amount : "nothing"}${measure} against
  ${other}, ${formatNumber(free.objective)}${proven ? "" : ", as far as is known"}.`;
}

export function whatIf(store: Store, free?: Result) {
  const { state } = store;
  if (!hasPins(state)) return nothing;
  const { instance, booked, solution, controls } = state;
  const { edges } = wordsFor(instance);
  const pins = WAYS.flatMap(([way, text]) => state[way].map((edge) => ({ edge, text })));
  const listed = booked ? [] : pins.slice(-MOST_LISTED);
  const row = ({ edge, text }: (typeof pins)[number]) => {
    const name = edgeName(instance, edge);
    const unpin = () => store.pin(repinned(store.state, edge, null));
    return html`<li>
      <span><b>${text}:</b> ${name}</span>
      ${controls.has("problem") ? iconButton("close", `Unpin ${name}`, unpin) : nothing}
    </li>`;
  };
  const { gained, lost } = changesFrom(state, free);
  const changes = [
    gained.length && `also takes ${edges(gained)} now`,
    lost.length && `no longer takes ${edges(lost)} now`,
  ].filter(Boolean);
  return html`<section class="panel answer pins small" aria-labelledby="pins">
    <div class="row apart">
      <h3 id="pins">${booked ? "A saved plan" : "What if?"}</h3>
      ${unpinButton(store)}
    </div>
    <ul ?hidden=${booked}>
      ${listed.map(row)}
      ${pins.length > listed.length ? html`<li class="muted">and ${pins.length - listed.length} more</li>` : nothing}
    </ul>
    <p role="status" aria-label="What the pins cost">
      ${booked ? "Its first stage is booked, and nothing else is taken now." : nothing}
      ${solution.result && free ? cost(state, solution.result, free) : nothing}
      ${changes.length ? `The plan ${changes.join(", and ")}.` : nothing}
    </p>
  </section>`;
}
