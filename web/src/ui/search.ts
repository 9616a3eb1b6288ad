/** How the solving stands: proven or not, and for a long search its plan and bound converging. */
import { html, nothing, svg } from "lit";
import { algorithmPhrase, formatCount, formatPercent, formatSeconds } from "../format.ts";
import { clamp } from "../scene/geometry.ts";
import { cssPaint } from "../scene/palette.ts";
import type { Solution, State } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { icon } from "../styles/icons.ts";
import { numberText } from "./number.ts";

/** A search that ends sooner is not worth a chart. */
const LEAST_CHARTED_SECONDS = 1;

export function verdict({ solution, algorithm }: State) {
  const { status, result } = solution;
  if (status === "solving") return html`<span class="verdict late">Solving…</span>`;
  if (result?.status === "optimal") {
    return html`<span class="verdict proven">${icon("check")} Proven optimal</span>`;
  }
  if (status === "stopped") {
    return html`<span class="verdict"
      >${result ? "Stopped" : "Stopped before any plan was found"}</span
    >`;
  }
  if (!result) return nothing;
  const exact = status === "solved" ? "Time limit reached" : "Best plan found";
  return html`<span class="verdict">
    ${algorithm === "exact" ? exact : `Found by ${algorithmPhrase(algorithm)}`}
  </span>`;
}

export function search(store: Store) {
  const { status, progress, result } = store.state.solution;
  const last = progress.at(-1);
  const eventful = progress.length > 3 && last!.seconds >= LEAST_CHARTED_SECONDS;
  const long = eventful || (!!last && result?.status !== "optimal");
  const button = stopButton(store);
  if (!long && button === nothing) return nothing;
  return html`<div class="stack search ${status === "solving" ? "late" : ""}">
    ${last ? chart(progress) : nothing}
    <div class="row apart">${last ? figures(last) : nothing} ${button}</div>
  </div>`;
}

/** Stops the solver, or lets it go on. It is one button throughout, so that it keeps the focus. */
export function stopButton({ state, solving }: Store) {
  const { status } = state.solution;
  const searched = state.algorithm === "exact" && state.search && state.search.standing !== "open";
  if (status !== "solving" && status !== "stopped" && !searched) return nothing;
  const resume = searched ? "Search on" : "Solve again";
  return html`<button @click=${() => (status === "solving" ? solving.stop() : solving.again())}>
    ${status === "solving" ? html`${icon("stop")} Stop` : resume}
  </button>`;
}

function figures({ value, bound, nodes, seconds }: Solution["progress"][number]) {
  const gap = Math.abs(bound - value) / Math.abs(value);
  return html`<p class="small figures">
    <span title="No plan can be better than this">Bound</span>
    <strong>${numberText(bound)}</strong>${
      Number.isFinite(gap)
        ? html`, <span title="The most by which the plan can miss the best">gap</span>
            <strong>${formatPercent(gap, 3)}</strong>`
        : nothing
    }<br />
    <span class="muted">${formatCount(nodes, "node")} in ${formatSeconds(seconds)}</span>
  </p>`;
}

const WIDTH = 340;
const HEIGHT = 84;
const MARGIN = 17;

function chart(progress: Solution["progress"]) {
  const points = progress.filter(
    ({ value, bound }) => Number.isFinite(value) && Number.isFinite(bound),
  );
  const last = points.at(-1);
  if (!last) return nothing;
  // The first bounds are far out. The scale is that of the rest, or the closing would not show.
  const gapped = points.filter(({ value, bound }) => value !== bound);
  const early = gapped.find(({ seconds }) => seconds >= last.seconds / 12) ?? gapped.at(-1) ?? last;
  const spread = Math.abs(early.bound - early.value) || 1;
  const low = Math.min(early.value, early.bound);
  const start = points[0]!.seconds;
  // The latest state runs on for a stretch, where its lines are named.
  const x = (seconds: number) => ((seconds - start) / (last.seconds - start || 1)) * (WIDTH - 56);
  const y = (value: number) =>
    clamp(HEIGHT - MARGIN - ((value - low) / spread) * (HEIGHT - 2 * MARGIN), -4, HEIGHT + 4);
  const corners = (key: "value" | "bound") =>
    points.flatMap((point, i) => {
      const next = points[i + 1];
      const ends = [x(point.seconds), next ? x(next.seconds) : WIDTH];
      return ends.map((end) => `${end.toFixed(1)},${y(point[key]).toFixed(1)}`);
    });
  const [plan, bound] = [corners("value"), corners("bound")];
  const above = early.bound >= early.value;
  const name = (text: string, value: number, up: boolean, paint: "accent" | "muted") =>
    svg`<text x=${WIDTH - 6} y=${y(value) + (up ? -5 : 13)} fill=${cssPaint(paint)}>${text}</text>`;
  return html`<svg
    class="chart"
    viewBox="0 0 ${WIDTH} ${HEIGHT}"
    role="img"
    aria-label="The best plan and the bound over time"
  >
    <polygon points=${[...plan, ...[...bound].reverse()].join(" ")} />
    <polyline class="bound" points=${bound.join(" ")} />
    <polyline class="plan" points=${plan.join(" ")} />
    ${name("bound", last.bound, above, "muted")} ${name("best plan", last.value, !above, "accent")}
  </svg>`;
}
