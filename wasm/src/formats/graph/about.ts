/** The attributes of a whole graph: its problem, and its scenarios' names and probabilities. */
import { readAbout, type About, type DraftScenario } from "../draft.ts";
import { WORDS } from "../headings.ts";
import { checkVertices } from "../limits.ts";
import { unguard } from "../names.ts";
import { option, refuse, type Notes } from "../notes.ts";
import { looseNumber } from "../numbers.ts";
import type { Cell } from "../reading.ts";
import { scenarioNamedBy, scenarioFinder, setProbability, type Column } from "../stages.ts";
import { fold, show } from "../words.ts";
import { listIn } from "../terms.ts";

export class GraphAbout {
  readonly fields: About = {};
  /** How many of the vertices the instance listed, in a file that we wrote. */
  listed = Infinity;
  /** Whether a weight that an edge lacks is unavailable, as in the GraphML that we write. */
  sparse = false;
  private names?: string[];
  private probabilities?: { values: Cell[]; place: string };
  private readonly byName: { name: string; value: Cell; place: string; sure: boolean }[] = [];
  private readonly renamed: [attribute: string, name: string][] = [];

  add(name: string, value: Cell | Cell[], place: string): void {
    const key = fold(name);
    const [text, scenario] = [unguard(`${value}`), scenarioNamedBy(name)];
    if (value === "" || readAbout(this.fields, key, text, place)) return;
    if (key === "listedvertices") this.listed = Number(value);
    else if (key === "missingweights") this.sparse = fold(text) === "unavailable";
    else if (key === "scenarios" && !/^\d+$/.test(text)) this.names = listIn(value).map(String);
    else if (WORDS.probability.test(key)) this.probabilities = { values: listIn(value), place };
    else if (key.endsWith("name")) checkVertices(this.renamed.push([key.slice(0, -4), text]));
    else if (scenario) this.addProbability(scenario, text, place, false);
  }

  /** Whether it names its scenarios as only we do. */
  get written(): boolean {
    return this.renamed.some(([attribute]) => attribute === "w1") && Boolean(this.fields.problem);
  }

  /** Whether it lists scenarios or probabilities, which then go by the attributes' order. */
  get listsScenarios(): boolean {
    return Boolean(this.names ?? this.probabilities) || this.byName.some(({ sure }) => sure);
  }

  /** Unless `sure`, it may be another thing that starts with a p. */
  addProbability(name: string, value: Cell, place: string, sure = true): void {
    checkVertices(this.byName.push({ name, value, place, sure }));
  }

  /** Gives each probability to the scenario that it names. Returns those that name none. */
  weigh(scenarios: DraftScenario[]) {
    const { names, probabilities } = this;
    const listed =
      probabilities && names?.length === probabilities.values.length
        ? names.map((name, s) => ({
            ...probabilities,
            name,
            value: probabilities.values[s],
            sure: true,
          }))
        : [];
    const find = scenarioFinder(scenarios);
    return [...this.byName, ...listed].filter(({ name, value, place, sure }) => {
      const scenario = find(name);
      if (scenario) this.set(scenario, value, place);
      return sure && !scenario;
    });
  }

  private set(scenario: DraftScenario, value: Cell, place: string): void {
    const probability = looseNumber(typeof value === "string" ? value.trim() : value);
    if (!Number.isFinite(probability)) refuse(place, `${show(value)} is no probability.`);
    setProbability(scenario, probability, () => place);
  }

  /**
   * Names and probabilities that name no attribute go by the attributes' order. `all` has also the
   * attributes that the caller left out.
   */
  scenarios(columns: Column[], all: Column[], notes: Notes): DraftScenario[] {
    if (columns.length === 0) return [];
    const scenarios = columns.map(({ name, probability }) => ({ name, probability }));
    const find = scenarioFinder(scenarios);
    const given = this.names ?? this.byName.flatMap(({ name, sure }) => (sure ? name : []));
    const numbered = columns.every(({ name }, s) => name.endsWith(`${s + 1}`));
    if (numbered && given.length === columns.length && !given.some(find)) {
      given.forEach((name, s) => (scenarios[s].name = name));
    }
    const known = scenarioFinder(notes.asked.second ? all : []);
    const stray = this.weigh(scenarios).find(({ name }) => !known(name));
    if (stray)
      refuse(stray.place, `no attribute of the edges is the scenario ${show(stray.name)}.`);

    if (this.probabilities && this.names?.length !== this.probabilities.values.length) {
      const { values, place } = this.probabilities;
      if (values.length !== scenarios.length) {
        const cause = `${values.length} probabilities for ${scenarios.length} scenarios.`;
        if (!notes.asked.second) refuse(place, `${cause} Name them with ${option("second")}.`);
        notes.add(`${place}: ${cause} They were ignored.`);
        return scenarios;
      }
      scenarios.forEach((scenario, s) => this.set(scenario, values[s], place));
      if (!numbered && scenarios.length > 1) {
        const pairs = scenarios.slice(0, 3).map(({ name }, s) => `${values[s]} for ${show(name)}`);
        notes.add(`The probabilities were taken in the attributes' order: ${pairs.join(", ")}.`);
      }
    }
    for (const [attribute, name] of this.renamed) {
      const scenario = find(attribute);
      if (scenario) scenario.name = name;
    }
    return scenarios;
  }
}
