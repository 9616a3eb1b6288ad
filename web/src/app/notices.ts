import { html, nothing } from "lit";
import type { Notice } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { iconButton } from "../styles/icons.ts";

/** The store's notices. Errors are alerts; the rest stand in a live region that is always there. */
export function notices(store: Store) {
  const { notices, busy } = store.state;
  const one = (notice: Notice) =>
    html`<div class="notice ${notice.kind}">
      <div class="text">
        <p role=${notice.kind === "error" ? "alert" : nothing}>${notice.text}</p>
        ${
          notice.details
            ? html`<ul tabindex=${notice.details.length > 2 ? 0 : nothing}>
                ${notice.details.map((detail) => html`<li>${detail}</li>`)}
              </ul>`
            : nothing
        }
      </div>
      ${
        notice.action
          ? html`<button @click=${notice.action.run}>${notice.action.label}</button>`
          : nothing
      }
      ${iconButton("close", "Dismiss", () => store.dismiss(notice))}
    </div>`;
  return html`<div class="notices">${notices.filter(({ kind }) => kind === "error").map(one)}</div>
    <div class="notices" aria-live="polite">
      ${notices.filter(({ kind }) => kind !== "error").map(one)}
      ${busy ? html`<p class="busy panel">${busy}…</p>` : nothing}
    </div>`;
}
