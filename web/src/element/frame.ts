/** The box around the playground, which stands in for it until it starts. */
import { css, html, nothing } from "lit";
import { containKeys } from "../app/keys.ts";
import "../homework/sheet.ts";
import type { Store } from "../state/store.ts";

export const frameStyles = css`
  :host {
    display: block;
    width: 100%;
    min-width: 0;
  }
  :host([hidden]) {
    display: none;
  }
  .frame {
    all: initial;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    height: 100%;
    overflow: hidden;
    border: 1px solid var(--twostage-line, rgb(128 136 150 / 0.35));
    border-radius: var(--twostage-radius, 10px);
    isolation: isolate;
    color: inherit;
    visibility: inherit;
    pointer-events: inherit;
  }
  p {
    display: grid;
    flex: 0 1 420px;
    place-items: center;
    margin: auto 0;
    padding: 0 2em;
    font:
      15px/1.45 system-ui,
      sans-serif;
    text-align: center;
  }
  .brand {
    font-size: 1.1em;
    font-weight: 700;
    letter-spacing: -0.02em;
  }
  :host([data-page]) .frame {
    border: none;
    border-radius: 0;
  }
`;

export type Phase = "waiting" | "running" | Error;

export interface Setting {
  /** The page is ours. */
  branded: boolean;
  /** It also brings no instance of its own. */
  home: boolean;
  homework: string | null;
  scorm: boolean;
}

function content(store: Store, { branded, home, homework, scorm }: Setting) {
  const brand = branded ? html`<span slot="brand" class="brand">twostage</span>` : nothing;
  const app = () =>
    html`<twostage-app ?owns-page=${branded} ?home=${home} .store=${store}>${brand}</twostage-app>`;
  if (!homework) return app();
  return html`<twostage-homework
    ?scorm=${scorm}
    .store=${store}
    .text=${homework}
    .playground=${app}
    @keydown=${containKeys}
    @keyup=${containKeys}
    @keypress=${containKeys}
  ></twostage-homework>`;
}

/** Until it runs the frame takes focus, so that Tab scrolls it into view and does not skip it. */
export function frame(phase: Phase, store: Store, setting: Setting) {
  return html`<div class="frame" tabindex=${phase === "waiting" ? 0 : -1}>
    ${
      phase === "running"
        ? content(store, setting)
        : phase === "waiting"
          ? html`<p>Loading the playground…</p>`
          : html`<p role="alert">${phase.message}</p>`
    }
  </div>`;
}
