/** One row for each edge, and one column for each stage. */
import type { Weight } from "../../types.ts";
import type { Draft } from "../draft.ts";
import { checkWeights } from "../limits.ts";
import { refuse } from "../notes.ts";
import { scenarioFinder, setProbability, type Column } from "../stages.ts";
import { list, show } from "../words.ts";
import type { Body } from "./body.ts";
import { placeAt, type Wide } from "./frame.ts";
import { ProbabilityRows } from "./probability-rows.ts";
import type { Row } from "../sheet/split.ts";

export function readWide(body: Body, wide: Wide): Draft {
  const { frame, notes } = body;
  const { candidates, listed, named, first, scenarios, probabilityColumns, costs, partial } = wide;
  const probabilityRows = new ProbabilityRows(frame, candidates);
  const stages = first ? [first, ...scenarios] : [];
  // Probabilities may be listed for scenarios that the caller left out.
  const listable = notes.asked.second
    ? candidates.filter((it) => it.numeric && it !== first)
    : scenarios;
  const find = scenarioFinder(listable);

  frame.table.checkSize?.(stages.length);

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
      row.line > (frame.header?.line ?? 0) &&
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
    placeOfProbabilities:
      probabilityRows.place ?? wide.place ?? (frame.header && placeAt(frame, frame.header.line)),
  });
}
