/** One row for each edge, and one column for each stage. */
import type { Weight } from "../../types.ts";
import type { Draft } from "../draft.ts";
import { WORDS } from "../headings.ts";
import { checkWeights } from "../limits.ts";
import { refuse } from "../notes.ts";
import {
  askedColumns,
  chooseStages,
  scenarioFinder,
  setProbability,
  type Column,
} from "../stages.ts";
import { list, show } from "../words.ts";
import type { Body } from "./body.ts";
import { ProbabilityRows } from "./probability-rows.ts";
import type { Row } from "./split.ts";

/** `beside` are rows from a workbook's other sheets, which may name the probabilities. */
export function readWide(body: Body, beside: readonly Row[]): Draft {
  const { layout, source, notes } = body;
  const asked = askedColumns(body.columns.others, notes);
  const plain = body.columns.others.filter((it) => it.probability === undefined && !asked.has(it));
  const listed = plain.find(({ key, numeric }) => numeric && WORDS.probability.test(key));
  const named = listed && plain.find(({ key }) => WORDS.scenario.test(key));
  const columns = body.columns.others.filter((column) => column !== listed && column !== named);

  for (const column of [listed, named]) if (column) column.role = "fixed";

  const probabilityRows = new ProbabilityRows(body, columns);
  for (const row of layout.sample) if (row.line !== layout.header?.line) probabilityRows.read(row);
  for (const row of beside)
    if (row.cells.filter((it) => it !== "").length === 2) probabilityRows.read(row);
  const { first, scenarios, probabilityColumns, costs, partial } = chooseStages(columns, source);
  const stages = first ? [first, ...scenarios] : [];
  // Probabilities may be listed for scenarios that the caller left out.
  const listable = notes.asked.second
    ? columns.filter((it) => it.numeric && it !== first)
    : scenarios;
  const find = scenarioFinder(listable);

  layout.table.checkSize?.(stages.length);

  let listedSoFar = 0;
  const readListed = (row: Row, holder: Column) => {
    const value = body.probability(row, holder);
    if (value === undefined) return;
    const place = () => body.place(row.line, holder);
    const scenario = named ? find(`${row.cells[named.index]}`) : listable[listedSoFar++];
    if (!scenario) {
      const known = list(scenarios.map(({ name }) => show(name))) || "none";
      refuse(place(), `this is the probability of no scenario. The scenarios are ${known}.`);
    }
    setProbability(scenario, value, place);
  };
  /** A list of probabilities may be longer than the list of edges. */
  const claim = (row: Row) => {
    const onlyListed =
      listed &&
      row.line > (layout.header?.line ?? 0) &&
      row.cells.every((cell, at) => cell === "" || at === listed.index || at === named?.index);
    if (onlyListed) readListed(row, listed);
    return onlyListed || probabilityRows.read(row);
  };

  body.each(
    stages,
    (row) => {
      checkWeights(body.edges.length + 1, Math.max(1, scenarios.length));
      const [u, v] = [body.end(row, 0), body.end(row, 1)];
      const weights = new Array<Weight>(stages.length);
      for (let at = 0; at < stages.length; at++) body.weight(row, stages[at], weights, at);
      body.addEdge(u, v, weights);
      if (listed) readListed(row, listed);
      for (const [holder, scenario] of probabilityColumns) {
        const value = body.probability(row, holder);
        if (value !== undefined)
          setProbability(scenario, value, () => body.place(row.line, holder));
      }
    },
    claim,
  );
  if (listedSoFar > 1) {
    notes.add(
      `The column ${show(listed?.text)} was read as the scenarios' probabilities, in order.`,
    );
  }
  const dropped = listable.some((it) => it.role !== "scenario" && it.probability !== undefined);
  return body.draft({
    scenarios,
    costs,
    partial: partial || dropped,
    placeOfProbabilities: probabilityRows.place ?? source.place,
  });
}
