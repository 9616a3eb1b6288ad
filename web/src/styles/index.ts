import { content } from "./content.ts";
import { controls } from "./controls.ts";

/** What every element of the playground starts from: `static styles = [shared, css`…`]`. */
export const shared = [content, controls];
