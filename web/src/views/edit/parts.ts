/** What several parts of the edit view show alike. */
import { html, nothing } from "lit";
import { styleMap } from "lit/directives/style-map.js";
import { readWeight, type Instance, type Weight } from "#wasm/model";
import { formatNumber, scenarioName } from "../../format.ts";
import { cssPaint, scenarioPaint } from "../../scene/palette.ts";
import { edgeName } from "../../scene/topology.ts";
import { UNAVAILABLE } from "../../scene/weights.ts";
import { iconButton } from "../../styles/icons.ts";
import type { Editor } from "./editor.ts";
import { setWeight, weightAt } from "./graph-edits.ts";
import { stageName } from "./paste.ts";
import type { Field } from "./typing.ts";

const SCENARIOS_A_PAGE = 5;

/** The indices on the page that holds `index`. */
export function pageOf(index: number, count: number, size: number): number[] {
  const from = Math.floor(Math.max(0, Math.min(index, count - 1)) / size) * size;
  return Array.from({ length: Math.min(size, count - from) }, (_, i) => from + i);
}

/** The scenario list, the table's columns and the inspector all show these. */
export const shownScenarios = ({ ui, state }: Editor): number[] =>
  pageOf(ui.scenario, state.instance.scenarios.length, SCENARIOS_A_PAGE);

export const shownStages = (editor: Editor): number[] => [
  0,
  ...shownScenarios(editor).map((scenario) => scenario + 1),
];

/** About as many characters as the narrowest column shows. */
const TITLE_LENGTH = 10;

/** A stage's name in its colour. Names that a narrow column would cut alike keep what differs. */
export function stageTitle(instance: Instance, stage: number) {
  const name = stageName(instance, stage);
  const start = name.slice(0, TITLE_LENGTH - 2);
  const alike = instance.scenarios.filter((other) => other.name.startsWith(start)).length > 1;
  const text = stage && alike ? scenarioName(instance, stage - 1, TITLE_LENGTH) : name;
  const color = cssPaint(stage ? scenarioPaint(stage - 1) : "first");
  return html`<span class="stage-title" title=${name} style=${styleMap({ color })}>${text}</span>`;
}

/** Goes round at the ends. `turn` is given an index on the page wanted. */
export function pager(
  things: string,
  page: number[],
  count: number,
  turn: (to: number) => void,
  title = "",
) {
  if (page.length === count) return nothing;
  const [from, to] = [page[0]!, page.at(-1)! + 1];
  const [first, last, all] = [from + 1, to, count].map((n) => formatNumber(n));
  return html`<span class="pager small">
    ${iconButton("previous", `Previous ${things}`, () => turn((from || count) - 1))}
    <span role="status">${title} ${first} to ${last} of ${all}</span>
    ${iconButton("next", `Next ${things}`, () => turn(to % count))}
  </span>`;
}

export function remarkAt({ ui: { remark } }: Editor, place: string) {
  if (remark?.place !== place) return nothing;
  return html`<div
    class="notice small remark ${remark.kind}"
    role=${remark.kind === "error" ? "alert" : nothing}
  >
    <p>${remark.text}</p>
    ${remark.details?.map((detail) => html`<p>${detail}</p>`)}
    ${remark.action && html`<button class="link" @click=${remark.action.run}>${remark.action.label}</button>`}
  </div>`;
}

/** Arrows move between cells: left and right only from the ends of the text, or with all selected. */
export function arrowFrom(
  editor: Editor,
  event: KeyboardEvent,
  move: (down: number, right: number) => void,
): void {
  if (event.shiftKey || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  const down = Number(event.key === "ArrowDown") - Number(event.key === "ArrowUp");
  const right =
    Number(event.key === "ArrowRight" && selectionEnd === value.length) -
    Number(event.key === "ArrowLeft" && selectionStart === 0);
  if (!down && !right) return;
  event.preventDefault();
  if (editor.typing.accept()) move(down, right);
}

/** As a field shows it until it has the focus. */
export const weightText = (weight: Weight): string =>
  weight === null ? UNAVAILABLE : formatNumber(weight, 4);

/** All of a weight's field but where it stands. */
export function weightField(
  { state: { instance } }: Editor,
  edge: number,
  stage: number,
): Omit<Field, "key" | "place"> {
  const weight = weightAt(instance.edges[edge]!, stage);
  return {
    label: `${edgeName(instance, edge)}, ${stageName(instance, stage)}`,
    value: weightText(weight),
    exact: String(weight ?? "x"),
    numeric: true,
    read: (text) => setWeight(instance, edge, stage, readWeight(text, instance.sense)),
  };
}
