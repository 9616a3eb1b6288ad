/** What stands beside the editor. */
import { html } from "lit";

const ENTRIES = [
  [
    "instance.edges[e]",
    "{ u, v, first, second }: its ends, its weight now, and a list of its weights in each scenario. null is unavailable.",
  ],
  ["instance.scenarios[s]", "{ name, probability }"],
  [
    "tools.best(instance, weights, fixed?)",
    "The edges of a best solution under one weight for each edge, which holds the fixed ones.",
  ],
  [
    "tools.evaluate(instance, first)",
    "{ value, first, second }: the best plan that takes these edges now. It throws if there is none.",
  ],
  [
    "tools.solve(instance, { algorithm })",
    "The plan of myopic, apx, refined, heuristic or exact, in the same form.",
  ],
  [
    "tools.relax(instance)",
    "{ bound, first }: the linear relaxation's value, and each edge's share now.",
  ],
  ["tools.random()", "A number in [0, 1), seeded so that a study repeats."],
];

export const reference = html`<div class="stack small reference">
  <p>
    Write a JavaScript function that returns the edges to take now, by their indices. Each scenario
    is then completed optimally.
  </p>
  <dl>
    ${ENTRIES.map(
      ([name, text]) =>
        html`<dt><code>${name}</code></dt>
          <dd class="muted">${text}</dd>`,
    )}
  </dl>
  <p>
    <b>The challenge.</b> With r scenarios, 2StageApx earns at least r / (2r − 1) of the optimum:
    two thirds for r = 2. The paper asks whether a quick rule can promise more. Can yours?
  </p>
</div>`;
