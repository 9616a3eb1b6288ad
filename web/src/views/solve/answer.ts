/** What a plan asks of its reader today, in the instance's own names. */
import { html, nothing } from "lit";
import { list, PROBLEMS, type Edge, type Instance, type Result, type Weight } from "#wasm/model";
import { formatCount, formatNumber, scenarioName, shorten } from "../../format.ts";
import { edgeName, topologyOf } from "../../scene/topology.ts";
import type { Store } from "../../state/store.ts";
import { numberText } from "../../ui/number.ts";
import { listOf, wordsFor } from "../../ui/words.ts";
import { fatesOf, type Fates } from "./fates.ts";

/** How many edges, and how many names of a list, stand there at first and after "Show all". */
const FEW = { edges: 5, names: 5 };
const ALL = { edges: 1000, names: 1000 };
const SHOW_ALL = "answer";

export function answer(store: Store, result: Result) {
  const { instance, toggled, booked, display } = store.state;
  const { labels } = topologyOf(instance);
  const whole = toggled.includes(SHOW_ALL);
  const most = whole ? ALL : FEW;
  const name = (vertex: number) => shorten(labels[vertex]!, whole ? Infinity : 28, labels);
  const names = (vertices: number[]) => list(vertices, { name, most: most.names });
  const line = (label: string, text: string) =>
    text ? html`<p class="small"><b>${label}:</b> ${text}.</p>` : nothing;

  const { first, second } = result;
  const fates = PROBLEMS[instance.problem].shape === "pairs" ? fatesOf(instance, result) : null;
  const lists = fates ? [fates.waiting, fates.never, fates.sometimes, fates.unfilled] : [];
  // Once a saved plan is booked, what is left to do is that of the scenario on view.
  const onView = second.length === 1 ? 0 : display;
  const day = booked && typeof onView === "number" ? onView : undefined;
  const long =
    [first, second[day ?? -1] ?? []].some(({ length }) => length > FEW.edges) ||
    lists.some(({ length }) => length > FEW.names);
  const edgeList = (heading: string, edges: number[], weight: (edge: Edge) => Weight) =>
    html`<ul aria-labelledby=${heading} ?hidden=${!edges.length}>
      ${edges.slice(0, most.edges).map(
        (edge) =>
          html`<li>
            <span>${edgeName(instance, edge)}</span>
            <span class="muted">${numberText(weight(instance.edges[edge]!))}</span>
          </li>`,
      )}
      ${edges.length > most.edges ? html`<li class="muted">and ${formatNumber(edges.length - most.edges)} more</li>` : nothing}
    </ul>`;
  const completion = (s: number) =>
    html`<section class="panel answer added" aria-labelledby="added">
      <h3 id="added">
        Add
        ${second[s]!.length ? "" : "nothing "}${second.length > 1 ? `in ${scenarioName(instance, s, 24)}` : "today"}
      </h3>
      ${edgeList("added", second[s]!, (edge) => edge.second[s]!)}
    </section>`;
  const later = second[0]?.length ?? 0;
  const waiting = fates ? names(fates.waiting) : later ? formatCount(later, "more edge") : "";
  const headings = booked
    ? ["Nothing was booked", "Already booked"]
    : ["Choose nothing now", "Choose now"];
  return html`${day === undefined ? nothing : completion(day)}
    <section class="panel answer" aria-labelledby="answer">
      <div class="row apart">
        <h3 id="answer">${headings[Number(first.length > 0)]}</h3>
        <button class="link small" ?hidden=${!long} @click=${() => store.toggle(SHOW_ALL)}>
          ${whole ? "Show fewer" : "Show all"}
        </button>
      </div>
      ${edgeList("answer", first, (edge) => edge.first)}
      ${line("Decide later", day === undefined ? waiting : "")}
      ${fates ? line("Left out", leftOut(fates, names)) : nothing}
      ${fates ? line("Empty places, at a penalty", names(fates.unfilled)) : nothing}
      ${reliance(instance, result)}
    </section>`;
}

/** A reader may take an edge that a scenario lacks to be lost there, even if it was chosen before. */
function reliance(instance: Instance, { first }: Result) {
  const { edges, scenarios } = instance;
  const kept = first.filter((edge) => edges[edge]?.second.includes(null));
  if (!kept.length) return nothing;
  const lacking = [...scenarios.keys()].filter((s) =>
    kept.some((e) => edges[e]!.second[s] === null),
  );
  const where = listOf(lacking, (s) => scenarioName(instance, s, 24));
  return html`<p class="small muted">
    An edge chosen now stays where a scenario lacks it. This plan relies on that for
    ${wordsFor(instance).edges(kept)}, in ${where}.
  </p>`;
}

/** "2 of 6. Always A; in some scenarios B and C", or just the names if they never change. */
function leftOut(fates: Fates, names: (vertices: number[]) => string): string {
  const { never, sometimes, fewest, most, among } = fates;
  if (!most) return "";
  const count = [...new Set([fewest, most])].map((it) => formatNumber(it)).join(" to ");
  const share = `${count} of ${formatNumber(among)}`;
  if (!sometimes.length) return `${names(never)} (${share})`;
  const always = never.length ? `Always ${names(never)}; in` : "In";
  return `${share}. ${always} some scenarios ${names(sometimes)}`;
}
