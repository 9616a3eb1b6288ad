import { html } from "lit";

export const generatePanel = () => html``;
