import { html, nothing } from "lit";
import type { PanelContext } from "../app/panel.ts";
import { openFrom } from "../state/opening.ts";
import type { OpenOptions, Store } from "../state/store.ts";
import { EXAMPLES } from "./examples.ts";

/** What the page opens on. */
export const OPENING_EXAMPLE = "festival";

export function openExample(store: Store, id: string, options?: OpenOptions): Promise<boolean> {
  const example = EXAMPLES.find((candidate) => candidate.id === id);
  return openFrom(
    store,
    `the example “${id}”`,
    async (solver) => {
      if (!example) throw new Error(`There are ${EXAMPLES.map(({ id }) => id).join(", ")}.`);
      return { instance: await example.build(solver, options?.example?.parameter), warnings: [] };
    },
    { example: { id }, ...options },
  );
}

/** The content of the Examples dialog. */
export function galleryPanel({ store, close }: PanelContext) {
  const choose = (id: string) => {
    void openExample(store, id);
    close();
  };
  return html`<div class="row">
    ${EXAMPLES.map(({ id, title }) => html`<button @click=${() => choose(id)}>${title}</button>`)}
  </div>`;
}

/** Under the solve view's title, while the instance is an example: what to notice, and its slider. */
export const exampleNotes = (store: Store): unknown =>
  html`<p>${store.state.instance.description}</p>`;

/** Beside the plan in the solve view, such as a reduction's source graph. */
export const exampleCompanion: (store: Store) => unknown = () => nothing;
