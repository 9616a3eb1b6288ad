/** One row for each edge and scenario. */
import type { Weight } from "../../types.ts";
import type { Draft, DraftScenario } from "../draft.ts";
import { keyOf, readHeading, WORDS } from "../headings.ts";
import { checkWeights } from "../limits.ts";
import { option, refuse, refuseAsked } from "../notes.ts";
import { isMissing, isUnavailable, looseNumber, plainNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { setProbability } from "../stages.ts";
import { fold, show } from "../words.ts";
import type { Body } from "./body.ts";
import type { Long } from "./frame.ts";
import type { Row } from "../sheet/split.ts";

/** Whether a label has one of these keys, and no probability but 1. */
export function labelIs(cell: Cell | undefined, ...words: RegExp[]): boolean {
  const { key, probability = 1 } = readHeading(plainNumber(cell ?? ""));
  return probability === 1 && words.some((it) => it.test(key));
}

const hasLabel = (cell: Cell, label: string) =>
  [`${cell}`, readHeading(cell).name].some((text) => fold(text) === fold(label));

/** The stage of a row whose scenario the caller left out. */
const LEFT_OUT = -1;

/** Numbers the stages as their labels appear: 0 is the first stage, and scenario s is s + 1. */
class StageLabels {
  readonly scenarios: DraftScenario[] = [];
  partial = false;
  private readonly byCell = new Map<Cell, number>();
  private readonly byName = new Map<string, number>();
  private readonly stages = new Map<Cell, boolean>();
  private readonly isFirst: (label: Cell) => boolean;

  constructor(
    private readonly body: Body,
    private readonly columns: Long,
  ) {
    const { firstLabel, firstKey = WORDS.first } = columns;
    this.isFirst =
      firstLabel === undefined
        ? (cell) => labelIs(cell, WORDS.first, WORDS.zeroth, firstKey)
        : (cell) => hasLabel(cell, firstLabel);
  }

  of(row: Row): number {
    const { scenario, stage, first, probability } = this.columns;
    if (stage) {
      const label = row.cells[stage.index] ?? "";
      const early = this.stages.get(label) ?? this.isFirst(label);
      if (this.stages.size < 100) this.stages.set(label, early);
      if (early) return 0;
    }
    const cell = row.cells[scenario.index] ?? "";
    let at = this.byCell.get(cell);
    if (at === undefined) {
      const stated = probability && this.body.probability(row, probability);
      const certain = !first && !stage && (!stated || stated === 1 || stated === 100);
      at = certain && (this.isFirst(cell) || isMissing(cell)) ? 0 : this.scenario(cell, row);
      if (
        at === 0 &&
        scenario.key !== "stage" &&
        (isMissing(cell) || WORDS.zero.test(keyOf(`${plainNumber(cell)}`)))
      ) {
        this.body.notes.add(`The rows of scenario ${show(cell)} were read as the first stage.`);
      }
      if (this.byCell.size < 1e5) this.byCell.set(cell, at);
    }
    const stated = at > 0 && probability ? this.body.probability(row, probability) : undefined;
    if (stated !== undefined) {
      setProbability(this.scenarios[at - 1], stated, () => this.body.place(row.line, probability));
    }
    return at;
  }

  private scenario(cell: Cell, { line }: Row): number {
    const place = () => this.body.place(line, this.columns.scenario);
    if (cell === "") refuse(place(), "no scenario.");
    const unchosen = this.columns.labels?.every((label) => !hasLabel(cell, label));
    if (this.body.notes.ignores(cell) || unchosen) {
      this.partial = true;
      return LEFT_OUT;
    }
    const heading = readHeading(cell);
    // With a column of probabilities, "+10%" and "0.5" are names.
    const { name, probability } =
      this.columns.probability || !keyOf(heading.name).match(/\p{L}/u)
        ? { name: heading.text, probability: undefined }
        : heading;
    const key = name.replace(/^(\d+)\.0+$/, "$1").toLowerCase();
    const at = this.byName.get(key) ?? this.scenarios.push({ name });
    this.byName.set(key, at);
    checkWeights(this.body.edges.length, this.scenarios.length);
    if (probability !== undefined) setProbability(this.scenarios[at - 1], probability, place);
    return at;
  }
}

export function readLong(body: Body, columns: Long): Draft {
  const { weight, first, id } = columns;
  const { edges, notes } = body;
  const labels = new StageLabels(body, columns);
  const { scenarios } = labels;
  /** The edges between two ends, and for each stage how many but the first have its weight. */
  const bundles = new Map<string, { edges: number[]; filled?: number[] }>();
  const again: Weight[] = [0];
  let repeats = false;

  /** The nth row for a pair and a stage belongs to the nth edge between that pair. */
  const edgeOf = (row: Row, at: number): Weight[] => {
    const [u, v] = [body.end(row, 0), body.end(row, 1)];
    const tag = id ? `${row.cells[id.index] ?? ""}` : "";
    const key = (a: string, b: string) => `${a.length},${b.length},${a}${b}${tag}`;
    // An edge's rows mostly stand together.
    const last = id || repeats ? undefined : edges.at(-1);
    if (last?.u === u && last.v === v && last.second[at] === undefined) return last.second;
    let bundle = bundles.get(key(u, v));
    const reversed = bundle ? undefined : bundles.get(key(v, u));
    const open = (index: number | undefined) =>
      index !== undefined && edges[index].second[at] === undefined;
    if (open(reversed?.edges[0])) return edges[reversed!.edges[0]].second;
    if (!bundle) {
      bundle = { edges: [] };
      bundles.set(key(u, v), bundle);
    }
    if (open(bundle.edges[0])) return edges[bundle.edges[0]].second;
    let nth = 0;
    if (bundle.edges.length > 0) {
      repeats = true;
      bundle.filled ??= [];
      nth = (bundle.filled[at] ?? 0) + 1;
      bundle.filled[at] = nth;
      const cause = "rows that repeat an edge and a scenario were paired up in their order.";
      notes.repeat("repeat", () => `${body.place(row.line)}: ${cause}`);
    }
    if (nth === bundle.edges.length) {
      checkWeights(edges.length + 1, Math.max(1, scenarios.length));
      bundle.edges.push(body.addEdge(u, v, []));
    }
    return edges[bundle.edges[nth]].second;
  };

  body.each(first ? [weight, first] : [weight], (row) => {
    const at = labels.of(row);
    if (at === LEFT_OUT) return;
    const weights = edgeOf(row, at);
    body.weight(row, weight, weights, at);
    if (!first || at === 0 || row.cells[first.index] === "" || first.index >= row.cells.length)
      return;
    if (weights[0] === undefined) return body.weight(row, first, weights, 0);
    again[0] = looseNumber(row.cells[first.index]);
    if (isUnavailable(row.cells[first.index])) again[0] = null;
    else if (Number.isNaN(again[0])) body.weight(row, first, again, 0);
    if (again[0] !== weights[0]) {
      const cause = `the first-stage weight is ${again[0] ?? "-"}, but ${weights[0] ?? "-"} in an earlier row.`;
      refuse(body.place(row.line, first), cause);
    }
  });

  const absent = columns.labels?.find((label) => !scenarios.some((it) => hasLabel(it.name, label)));
  if (absent !== undefined) {
    refuseAsked("second", `${show(absent)}: no column and no row's scenario has that name`);
  }
  edges.forEach(({ u, v, second }, index) => {
    for (let at = 0; at <= scenarios.length; at++) {
      if (second[at] !== undefined) continue;
      const lack = () => {
        const stage = at ? `scenario ${show(scenarios[at - 1].name)}` : 'the first stage, "first"';
        return `the edge ${show(u)}–${show(v)} has no weight for ${stage}`;
      };
      if (!columns.sparse) {
        const all = `If that goes for every missing row, name the column with ${option("scenario")}.`;
        refuse(
          body.placeOfEdge(index),
          `${lack()}. Give it a row with - if it is unavailable. ${all}`,
        );
      }
      second[at] = null;
      notes.repeat(
        "no row",
        () => `${body.placeOfEdge(index)}: ${lack()}, so it is unavailable there.`,
      );
    }
  });
  if (scenarios.length === 0)
    notes.add("No row names a scenario, so the first stage is also the only one.");
  return body.draft({ scenarios, partial: labels.partial, costs: WORDS.cost.test(weight.key) });
}
