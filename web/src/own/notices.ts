/** What the reader's code has to say: where it failed, and what it wrote to its console. */
import { html, nothing } from "lit";
import { faultOf } from "#wasm/experiment";
import { describeError } from "../state/latest.ts";
import { openFrom, type Reader } from "../state/opening.ts";
import { MOST_OUTPUT } from "../state/own.ts";
import type { Notice, State } from "../state/state.ts";
import type { Store } from "../state/store.ts";

/** Any error, with a way to the instance on which the code threw, if it did. */
export function faultNotice(store: Store, error: unknown) {
  const instance = faultOf(error)?.instance;
  // It comes from the sandbox, so it is read as a file would be.
  const read: Reader = (solver, signal) =>
    solver.call("parse", [JSON.stringify(instance)], { signal });
  const notices: Notice[] = [{ kind: "info", text: "Your algorithm failed on this instance." }];
  const open = () =>
    void openFrom(store, "the instance", read, { view: "solve", algorithm: "own", notices });
  return html`<div class="notice error row apart">
    <p role="alert">${describeError(error).message}</p>
    ${instance ? html`<button @click=${open}>Open this instance</button>` : nothing}
  </div>`;
}

export function consoleOutput({ output }: State) {
  if (output.length === 0) return nothing;
  const more = output.length > MOST_OUTPUT ? `, its first ${MOST_OUTPUT} lines` : "";
  const text = output.slice(0, MOST_OUTPUT).join("\n");
  return html`<div class="small console">
    <span class="muted">Console${more}</span>
    <pre class="panel" role="group" aria-label="Console" tabindex="0">${text}</pre>
  </div>`;
}
