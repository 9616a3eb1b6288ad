import { html } from "lit";
import type { PanelContext } from "../app/panel.ts";

/** The content of the Share dialog. */
export const sharePanel = ({ store }: PanelContext) => html`<p>${store.state.instance.name}</p>`;
