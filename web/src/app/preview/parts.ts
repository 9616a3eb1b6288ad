/** A file's opening cells, under the role that each column, attribute or matrix was given. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { Outline, Part, Role } from "#wasm/model";
import { roleChoices } from "./roles.ts";

type Choose = (index: number, role: Role) => void;

function roleField(outline: Outline, index: number, choose: Choose) {
  const { role, name } = outline.parts[index]!;
  if (role === "fixed") return nothing;
  const onChange = ({ target }: { target: HTMLSelectElement }) =>
    choose(index, target.value as Role);
  return html`<select aria-label="Role of ${name}" @change=${onChange}>
    ${roleChoices(outline).map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === role)}>${text}</option>`,
    )}
  </select>`;
}

function columnsTable(outline: Outline, choose: Choose) {
  const { parts } = outline;
  const height = Math.max(...parts.map(({ cells }) => cells.length));
  const row = (at: number) =>
    html`<tr>
      ${parts.map(({ role, cells }) => html`<td class=${role}>${cells[at]?.[0]}</td>`)}
    </tr>`;
  return html`<table aria-label="The opening rows">
    <thead>
      <tr>
        ${parts.map(
          ({ role, title, name }, at) =>
            html`<th scope="col" class=${role}>
              ${roleField(outline, at, choose)}<span class="title">${title || name}</span>
            </th>`,
        )}
      </tr>
    </thead>
    <tbody>
      ${Array.from({ length: height }, (_, at) => row(at))}
    </tbody>
  </table>`;
}

function matrix({ title, role, cells }: Part, field: unknown) {
  const shown = cells.filter((row) => row.some(Boolean));
  return html`<div class="matrix ${role}">
    ${field === nothing ? nothing : html`<div class="row">${field}<span class="title">${title}</span></div>`}
    <table aria-label=${title || "The opening rows"}>
      ${shown.map(
        (row) =>
          html`<tr>
            ${row.map((cell) => html`<td>${cell}</td>`)}
          </tr>`,
      )}
    </table>
  </div>`;
}

export function partsView(outline: Outline, choose: Choose) {
  const { noun, parts } = outline;
  if (parts.length === 0) return nothing;
  const field = (at: number) => (parts.length > 1 ? roleField(outline, at, choose) : nothing);
  return html`<div
    class="scroll parts"
    tabindex="0"
    role="group"
    aria-label="The start of the file"
  >
    ${
      noun === "matrix"
        ? html`<div class="matrices">${parts.map((part, at) => matrix(part, field(at)))}</div>`
        : columnsTable(outline, choose)
    }
  </div>`;
}
