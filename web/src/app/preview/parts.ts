/** The role that each column, attribute or matrix was given. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Reading, Role } from "#wasm/model";
import { roleChoices } from "./roles.ts";

type Choose = (index: number, role: Role) => void;

function roleField(outline: Reading, index: number, choose: Choose) {
  const { role, name } = outline.parts[index]!;
  if (["fixed", "stage", "probability"].includes(role)) return nothing;
  const onChange = ({ target }: { target: HTMLSelectElement }) =>
    choose(index, target.value as Role);
  return html`<select aria-label="Role of ${name}" @change=${onChange}>
    ${roleChoices(outline).map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === role)}>${text}</option>`,
    )}
  </select>`;
}

export function partsView(outline: Reading, choose: Choose) {
  const shown = outline.parts.filter(
    ({ kind }) => outline.layout !== "matrix" || kind === "matrix",
  );
  if (shown.length < 2) return nothing;
  return html`<div class="scroll parts" tabindex="0" role="group" aria-label="The file's parts">
    <table>
      <tr>
        ${shown.map(
          ({ role, title, name }, at) =>
            html`<th scope="col" class=${role}>
              ${roleField(outline, at, choose)}<span class="title">${title || name}</span>
            </th>`,
        )}
      </tr>
    </table>
  </div>`;
}
