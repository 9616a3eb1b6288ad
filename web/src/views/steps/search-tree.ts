/** The search tree as a picture. It is laid out once, whole, so that nodes never move. */
import { hierarchy, tree } from "d3-hierarchy";
import { html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { styleMap } from "lit/directives/style-map.js";
import type { SearchNode } from "#wasm/model";
import { formatNumber, shorten } from "../../format.ts";
import type { Go } from "./script.ts";

export interface Branch {
  /** The side that it takes, such as "now", or the part whose root it is. */
  decision: string;
  /** The name of what it splits on, if it does. */
  question?: string;
  /** When it comes into being. */
  born: number;
  /** Absent if the trace ends before it is bounded. */
  visit?: { moment: number; step: SearchNode };
  /** None, or the sides "now" and "later". */
  children: Branch[];
}

const WIDTH = 64;
const HEIGHT = 26;
const PITCH: [number, number] = [WIDTH + 16, 72];
const MARGIN = 6;
/** A wider tree gets a wider panel, and shrinks as far as LEAST_SCALE before it scrolls. */
const NARROW = 380;
const LEAST_SCALE = 0.7;

/** Returns what draws the parts' trees as they stand at a moment. A closed node reads `closing` best. */
export function searchTree(roots: Branch[], closing: "≤" | "≥") {
  const nodes = tree<Branch>()
    .nodeSize(PITCH)
    .separation(() => 1)(hierarchy<Branch>({ decision: "", born: 0, children: roots }))
    .descendants()
    .slice(1);
  const named = roots.length > 1;
  const left = Math.min(...nodes.map(({ x }) => x)) - WIDTH / 2 - MARGIN;
  const top = PITCH[1] - HEIGHT / 2 - MARGIN - (named ? 16 : 0);
  const width = Math.max(...nodes.map(({ x }) => x)) + WIDTH / 2 + MARGIN - left;
  const height = Math.max(...nodes.map(({ y }) => y)) + HEIGHT / 2 + MARGIN - top;

  const paint = ({ x, y, parent, data }: (typeof nodes)[number], state: string, go: Go) => {
    const { visit, decision } = data;
    const step = state.startsWith("open") ? undefined : visit?.step;
    const text = !step
      ? "?"
      : step.outcome === "pruned"
        ? `${closing} ${formatNumber(step.value, 5)}`
        : formatNumber(step.bound, 5);
    const above = y - HEIGHT / 2;
    const link = parent?.depth
      ? svg`<path d="M${parent.x} ${parent.y + HEIGHT / 2}v15H${x}V${above}" />`
      : nothing;
    const label = svg`<text class="decision" x=${x} y=${above - 8}>${decision}</text>`;
    // Both sides draw the fork, so each writes the question over it.
    const question = parent?.data.question
      ? svg`<text class="question" x=${parent.x} y=${parent.y + HEIGHT / 2 + 19}>
          ${shorten(parent.data.question, 16)}
        </text>`
      : nothing;
    return svg`${link} ${question} ${parent?.depth || named ? label : nothing}
      <g class="node ${state}" @click=${() => visit && go(visit.moment)}>
        <rect x=${x - WIDTH / 2} y=${y - HEIGHT / 2} width=${WIDTH} height=${HEIGHT} rx="6" />
        <text x=${x} y=${y + 4.5}>${text}</text>
      </g>`;
  };

  /** `current` is the node in hand. */
  return (at: number, go: Go, current?: Branch) => {
    const stateOf = (branch: Branch) => {
      if (branch.born > at) return "";
      const state = branch.visit && branch.visit.moment <= at ? branch.visit.step.outcome : "open";
      return branch === current ? `${state} now` : state;
    };
    return html`<svg
      class="search-tree ${width > NARROW ? "wide" : ""}"
      style=${styleMap({ minWidth: `${(LEAST_SCALE * width) / 15}em` })}
      role="img"
      aria-label="The search tree, with each node's bound"
      viewBox="${left} ${top} ${width} ${height}"
      width="${width / 15}em"
      height="${height / 15}em"
    >
      ${nodes.map((node) => {
        const state = stateOf(node.data);
        return guard([node, state], () => (state ? paint(node, state, go) : nothing));
      })}
    </svg>`;
  };
}

export const searchTreeKey = html`<p class="tree-key small muted">
  <span>Bounds:</span>
  <span><i class="branched"></i> split</span>
  <span><i class="pruned"></i> closed</span>
  <span><i class="open"></i> open</span>
</p>`;
