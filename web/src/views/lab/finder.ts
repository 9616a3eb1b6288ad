/** "Find a worse instance": its choices, the falling ratio, and the way to what was found. */
import { dot, line, ruleY, text, type PlotOptions } from "@observablehq/plot";
import { html, nothing, type ReactiveController } from "lit";
import { guard } from "lit/directives/guard.js";
import { ratioText } from "#wasm/experiment";
import { ALGORITHMS, formatCount, problemName } from "../../format.ts";
import { faultNotice } from "../../own/notices.ts";
import type { StoreElement } from "../../state/element.ts";
import { openFrom, type Reader } from "../../state/opening.ts";
import { mayRun, showsEditor } from "../../state/own.ts";
import { HUNTED, HUNTED_PROBLEMS, MOST_HUNTED_SCENARIOS } from "../../state/settings.ts";
import type { Notice, State } from "../../state/state.ts";
import type { Store } from "../../state/store.ts";
import { icon } from "../../styles/icons.ts";
import "../../ui/chart.ts";
import { selectField } from "../../ui/choices.ts";
import { fold } from "../../ui/fold.ts";
import { submitButton } from "../../ui/submit.ts";
import { methodTitle } from "./cases.ts";
import { algorithmLook } from "./figure.ts";
import { Hunt, type Quarry } from "./hunt.ts";

const FOLD = "finder";

const STATUS: Record<Hunt["status"], string> = {
  searching: "Searching:",
  finished: "Finished after",
  "out of time": "Reached its time limit after",
  stopped: "Stopped, perhaps before simplifying, after",
  failed: "Failed after",
};

function quarryOf(state: State): Quarry {
  const { hunted, huntedProblem: problem, huntedScenarios: scenarios, huntSeed: seed } = state;
  const usual = showsEditor(state) ? "own" : "apx";
  const algorithm = hunted === null || hunted === "own" ? usual : hunted;
  const alpha = algorithm === "heuristic" ? state.alpha : undefined;
  const code = algorithm === "own" ? state.code : undefined;
  return { algorithm, alpha, code, problem, scenarios, seed };
}

const titleOf = ({ algorithm, alpha }: Quarry) =>
  algorithm === "own" ? "your algorithm" : methodTitle({ algorithm, alpha });

const guaranteeText = ({ quarry, guarantee }: Hunt) =>
  guarantee === null
    ? "No guarantee holds for this problem"
    : `${quarry.algorithm === "own" ? "Apx's" : "Its"} guarantee is ${ratioText(guarantee)}`;

function draw(hunt: Hunt): PlotOptions {
  const { falls, tries, guarantee, quarry } = hunt;
  const { colour } = algorithmLook(quarry.algorithm);
  const course = [...falls, { ...falls.at(-1)!, tries }];
  const floor = guarantee === null ? [] : [guarantee];
  const lowest = Math.min(course.at(-1)!.ratio, ...floor);
  const place = { x: "tries", y: "ratio" };
  return {
    height: 220,
    marginTop: 30,
    marginBottom: 42,
    x: {
      label: "Instances tried",
      type: "log",
      domain: [1, Math.max(10, tries)],
      ticks: 4,
      tickFormat: "~s",
    },
    y: { label: "Lowest ratio", grid: true, domain: [Math.max(0, lowest - 0.08), 1], ticks: 5 },
    marks: [
      ruleY(floor, { strokeDasharray: "5 4" }),
      text(floor, {
        y: Number,
        text: () => (quarry.algorithm === "own" ? "Apx's guarantee" : "Guarantee"),
        frameAnchor: "left",
        dx: 6,
        dy: -9,
      }),
      line(course, { ...place, curve: "step-after", stroke: colour, strokeWidth: 2 }),
      dot(course.slice(-1), { ...place, fill: colour, r: 4 }),
    ],
  };
}

/** Steps cannot follow the reader's algorithm, so its instance opens in Solve. */
function open(store: Store, { quarry, worst }: Hunt): void {
  const { algorithm, alpha = store.state.alpha } = quarry;
  const notice: Notice = {
    kind: "info",
    text: `On this instance ${titleOf(quarry)} has the ratio ${ratioText(worst!.ratio)}.`,
    action: { label: "Back to the lab", run: () => store.update({ view: "lab", notices: [] }) },
  };
  // It may come from the sandbox, so it is read as a file would be.
  const data = JSON.stringify({ ...worst!.instance, name: `A bad case for ${titleOf(quarry)}` });
  const read: Reader = (solver, signal) => solver.call("parse", [data], { signal });
  const view = algorithm === "own" ? "solve" : "steps";
  void openFrom(store, "the instance", read, {
    view,
    algorithm,
    alpha,
    tail: 1,
    notices: [notice],
  });
}

function findings(store: Store, hunt: Hunt) {
  const { worst, quarry } = hunt;
  if (!worst) return nothing;
  const { edges, scenarios } = worst.instance;
  return html`<div class="found">
    <div class="panel stack" role="group" aria-label="Lowest ratio">
      <div>
        <div class="muted small">Lowest ratio of ${titleOf(quarry)}</div>
        <strong>${ratioText(worst.ratio)}</strong>
        <div class="muted small">
          On ${formatCount(edges.length, "edge")} and ${formatCount(scenarios.length, "scenario")}.
          ${guaranteeText(hunt)}.
        </div>
      </div>
      <button type="button" @click=${() => open(store, hunt)}>
        Open it in ${quarry.algorithm === "own" ? "Solve" : "Steps"}
      </button>
    </div>
    <twostage-chart
      label="The lowest ratio so far, against the instances tried"
      .draw=${guard([worst], () => () => draw(hunt))}
    ></twostage-chart>
  </div>`;
}

function fields(store: Store, { algorithm, problem, scenarios, seed }: Quarry) {
  const algorithms = HUNTED.filter((id) => id !== "own" || showsEditor(store.state)).map(
    (id) => [id, ALGORITHMS[id].name] as const,
  );
  const problems = HUNTED_PROBLEMS.map((id) => [id, problemName({ problem: id })] as const);
  const counts = Array.from(
    { length: MOST_HUNTED_SCENARIOS },
    (_, i) => [i + 1, `${i + 1}`] as const,
  );
  const onSeed = ({ target }: { target: HTMLInputElement }) => {
    if (target.reportValidity()) store.update({ huntSeed: target.valueAsNumber });
  };
  return html`${selectField("Algorithm to test", algorithms, algorithm as (typeof HUNTED)[number], (hunted) => store.update({ hunted }))}
    ${selectField("Search among", problems, problem, (huntedProblem) => store.update({ huntedProblem }))}
    ${selectField("Scenarios", counts, scenarios, (huntedScenarios) => store.update({ huntedScenarios }))}
    <label class="field">
      <span>Seed of the search</span>
      <input
        type="number"
        required
        min="0"
        max="999999999"
        .value=${String(seed)}
        @change=${onSeed}
      />
    </label>`;
}

/** It outlasts the fold and the view, so that a result is still there after a look at Steps. */
export class Finder implements ReactiveController {
  #hunt?: Hunt;

  constructor(private readonly host: StoreElement) {
    host.addController(this);
  }

  /** A search, or its result, is dropped once it no longer answers what is chosen. */
  hostUpdate(): void {
    const { state } = this.host;
    if (!state.toggled.includes(FOLD)) this.#hunt?.stop();
    if (!this.#hunt || JSON.stringify(this.#hunt.quarry) === JSON.stringify(quarryOf(state)))
      return;
    this.#hunt.stop();
    this.#hunt = undefined;
  }

  hostDisconnected(): void {
    this.#hunt?.stop();
  }

  render() {
    return fold(this.host.store, FOLD, "Find a worse instance", () => this.#content());
  }

  #act(): void {
    const { host } = this;
    if (this.#hunt?.status === "searching") return this.#hunt.stop();
    const quarry = quarryOf(host.state);
    if (quarry.code && !mayRun(host.state)) return;
    this.#hunt = new Hunt(quarry, host.store, () => host.requestUpdate());
    host.requestUpdate();
  }

  #content() {
    const { store, state } = this.host;
    const [hunt, quarry] = [this.#hunt, quarryOf(state)];
    const searching = hunt?.status === "searching";
    const action = html`${icon(searching ? "stop" : "play")}
    ${searching ? "Stop searching" : "Search"}`;
    const unrun = quarry.code && !mayRun(state);
    const status = unrun ? "Press Run on your code first." : hunt && STATUS[hunt.status];
    return html`<form class="stack finder">
      <p class="muted">
        Random instances are kind. This changes the weights of a small one to push an algorithm's
        ratio down, and then simplifies it until you can see what goes wrong.
      </p>
      <div class="fields fitted">
        ${fields(store, quarry)} ${unrun ? nothing : submitButton(action, () => this.#act())}
      </div>
      <p class="small">
        <span role="status" aria-label="Search">${status}</span>
        ${hunt && !unrun ? `${formatCount(hunt.tries, "try", "tries")}.` : nothing}
      </p>
      ${hunt?.error ? faultNotice(store, hunt.error) : nothing}
      ${hunt ? findings(store, hunt) : nothing}
    </form>`;
  }
}
