import { html } from "lit";
import type { PanelContext } from "../app/panel.ts";
import { buildFigure } from "../scene/figure.ts";

/** The content of the Export dialog. */
export const exportPanel = ({ shown }: PanelContext) => html`<p>${buildFigure(shown()).name}</p>`;
