/** The controls that give the selected cells their roles, and a graph's attributes theirs. */
import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { areaOf, lettersOf, rangeOf } from "#wasm/model";
import type { Area, ParseOptions, Reading, Role } from "#wasm/model";
import { cellAt, isOneCell, nearest, overlap, type Way } from "./areas.ts";
import { matrixAt, withAttribute, withBlock, withCells, withUse, type Current } from "./changes.ts";
import { lookOf, roleName, ROLES, USES, type Target, type Use } from "./roles.ts";
import { tag, type WindowAt } from "./sheet.ts";

export interface Controls extends Current {
  /** See `isUndecided`. */
  undecided: boolean;
  selected: Area;
  windowAt: WindowAt;
  select: (area: Area) => void;
  change: (options: ParseOptions) => void;
}

/** With no `use` it asks for one, and with no `choose` it is disabled. */
function roleSelect(
  reading: Reading,
  target: Target,
  label: string,
  use?: Use,
  choose?: (use: Use) => void,
) {
  const uses = USES.filter((it) => it === use || ROLES[it].offered.includes(target));
  const named = target === "block" ? { ...reading, layout: "matrix" as const } : reading;
  return html`<select
    aria-label="Role of ${label}"
    ?disabled=${!choose}
    @change=${({ target: field }: { target: HTMLSelectElement }) => choose?.(field.value as Use)}
  >
    <option value="" disabled ?hidden=${!!use} .selected=${live(!use)}>–</option>
    ${uses.map(
      (it) =>
        html`<option value=${it} .selected=${live(it === use)}>${roleName(it, named)}</option>`,
    )}
  </select>`;
}

/** The role of a whole row or column, as the table or matrix nearest to the cell has it. */
function useOf(reading: Reading, way: Way, cell: Area): Use {
  const own = nearest(reading.ranges, cell);
  if (!own) return "ignored";
  const line =
    way === "row"
      ? { ...cell, left: own.left, right: own.right }
      : { ...cell, top: own.top, bottom: own.bottom };
  if (way === "row" && reading.headings.some((it) => overlap(it, line))) return "heading";
  const part = reading.parts.findLast(({ kind, area }) => kind === way && overlap(area, line));
  return part?.role ?? (overlap(own, line) ? "read" : "ignored");
}

/** What the selected rows or columns are called. A row of a long table goes by its stage. */
async function labelsOf({ reading, selected, windowAt }: Controls, way: Way): Promise<string[]> {
  const naming = reading.layout === "matrix" ? "from" : "stage";
  const names = reading.parts.flatMap(({ role, area }) => (role === naming && area) || []);
  const at = nearest(way === "row" ? names : reading.headings, selected);
  if (!at) return [];
  const strip = way === "row" ? { left: at.left, right: at.left } : { top: at.top, bottom: at.top };
  const { cells } = await windowAt({ ...selected, ...strip });
  return way === "row" ? cells.map(([label = ""]) => label) : (cells[0] ?? []);
}

function lineField(now: Controls, way: Way) {
  const { reading, selected } = now;
  const { sheet, top, left, bottom, right } = selected;
  const [from, to] = way === "row" ? [top + 1, bottom + 1] : [lettersOf(left), lettersOf(right)];
  const label = from === to ? `${way} ${from}` : `${way}s ${from}–${to}`;
  const long = way === "row" && reading.parts.some(({ role }) => role === "stage");
  const target: Target =
    reading.layout === "matrix" ? `matrix ${way}` : long ? "long row" : `table ${way}`;
  const choose = async (use: Use) =>
    now.change(withUse(now, way, selected, use, await labelsOf(now, way)));
  const found = from === to ? useOf(reading, way, cellAt(sheet, top, left)) : undefined;
  const use = found === "ignored" && now.undecided ? undefined : found;
  return html`<label class="field">
    <span>${label}</span>${roleSelect(reading, target, label, use, (it) => void choose(it))}
  </label>`;
}

function blockField(now: Controls) {
  const { reading, selected } = now;
  const known = matrixAt(reading, selected);
  const choose = (use: Use) => now.change(withBlock(now, selected, use as Role));
  const possible = known ?? !isOneCell(selected);
  return html`<label class="field">
    <span>${known ? "this matrix" : "as a matrix"}</span>
    ${roleSelect(reading, "block", "the matrix", now.undecided ? undefined : known?.role, possible ? choose : undefined)}
  </label>`;
}

function addressField({ selected, select, windowAt, sheets }: Controls) {
  const address = rangeOf({ ...selected, sheet: 0 }, [""]);
  const follow = async (field: HTMLInputElement) => {
    try {
      const typed = areaOf(field.value, sheets);
      const sheet = field.value.includes("!") ? typed.sheet : selected.sheet;
      const { height, width } = await windowAt(cellAt(sheet, 0, 0));
      const row = (at: number) => Math.max(0, Math.min(at, height - 1));
      const column = (at: number) => Math.max(0, Math.min(at, width - 1));
      const { top, left, bottom, right } = typed;
      select({
        sheet,
        top: row(top),
        left: column(left),
        bottom: row(bottom),
        right: column(right),
      });
    } catch {
      field.setCustomValidity("Type cells such as B3:F8.");
      field.reportValidity();
    }
  };
  return html`<label class="field">
    <span>Selected cells</span>
    <input
      autocomplete="off"
      spellcheck="false"
      .value=${isOneCell(selected) ? address.split(":")[0]! : address}
      @input=${({ target }: { target: HTMLInputElement }) => target.setCustomValidity("")}
      @change=${({ target }: { target: HTMLInputElement }) => void follow(target)}
    />
  </label>`;
}

export function selectionBar(now: Controls) {
  const { selected } = now;
  return html`<div class="selection" role="group" aria-label="The selected cells">
    ${addressField(now)}
    <button ?disabled=${isOneCell(selected)} @click=${() => now.change(withCells(now, selected))}>
      Read only these
    </button>
    ${lineField(now, "row")} ${lineField(now, "column")} ${blockField(now)}
  </div>`;
}

/** A graph's own format has no sheet, only attributes of its edges. */
export function attributeList(now: Controls) {
  const { reading } = now;
  if (reading.parts.length === 0) return nothing;
  return html`<table>
    <thead>
      <tr>
        <th scope="col">Attribute</th>
        <th scope="col">First values</th>
        <th scope="col">Role</th>
      </tr>
    </thead>
    ${reading.parts.map((part) => {
      const choose = (use: Use) => now.change(withAttribute(now, part, use as Role));
      return html`<tr>
        <th scope="row">${tag(lookOf(reading, part), reading)} ${part.name}</th>
        <td class="muted">${part.values?.join(", ")}</td>
        <td>${roleSelect(reading, "attribute", part.name, part.role, choose)}</td>
      </tr>`;
    })}
  </table>`;
}
