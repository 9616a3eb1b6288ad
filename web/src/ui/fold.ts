import { html, nothing } from "lit";
import type { Store } from "../state/store.ts";

/** A `<details>` that the state holds open or shut, under `name`. Its content is made only while open. */
export function fold(store: Store, name: string, summary: unknown, content: () => unknown) {
  const isOpen = () => store.state.toggled.includes(name);
  const follow = ({ target }: { target: HTMLDetailsElement }) => {
    if (target.open !== isOpen()) store.toggle(name);
  };
  return html`<details ?open=${isOpen()} @toggle=${follow}>
    <summary>${summary}</summary>
    ${isOpen() ? content() : nothing}
  </details>`;
}
