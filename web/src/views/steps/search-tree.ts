/** The search tree as a picture. It is laid out once, whole, so that nodes never move. */
import { hierarchy, tree } from "d3-hierarchy";
import { html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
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

/** Lengths are in fifteenths of the text's size. The tree never shrinks: a large one scrolls. */
const EM = 15;
const HEIGHT = 26;
const LEVEL = 72;
const MARGIN = 6;
/** A wider tree gets a wider panel. */
const NARROW = 380;

/** Returns what draws the parts' trees as they stand at a moment. `limit` precedes each bound. */
export function searchTree(roots: Branch[], limit: "≤" | "≥") {
  const textOf = ({ partBound: bound }: SearchNode) =>
    bound === null ? "no plan" : `${limit} ${formatNumber(bound)}`;
  const all = hierarchy<Branch>({ decision: "", born: 0, children: roots });
  const lengths = all
    .descendants()
    .map(({ data }) => (data.visit ? textOf(data.visit.step).length : 0));
  const box = 0.58 * EM * Math.max(6, ...lengths) + 10;
  const nodes = tree<Branch>()
    .nodeSize([box + 10, LEVEL])
    .separation(() => 1)(all)
    .descendants()
    .slice(1);
  const named = roots.length > 1;
  const left = Math.min(...nodes.map(({ x }) => x)) - box / 2 - MARGIN;
  const top = LEVEL - HEIGHT / 2 - MARGIN - (named ? 16 : 0);
  const width = Math.max(...nodes.map(({ x }) => x)) + box / 2 + MARGIN - left;
  const height = Math.max(...nodes.map(({ y }) => y)) + HEIGHT / 2 + MARGIN - top;

  const paint = ({ x, y, parent, data }: (typeof nodes)[number], state: string, go: Go) => {
    const { visit, decision } = data;
    const step = state.startsWith("open") ? undefined : visit?.step;
    const text = step ? textOf(step) : "?";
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
        <rect x=${x - box / 2} y=${y - HEIGHT / 2} width=${box} height=${HEIGHT} rx="6" />
        <text x=${x} y=${y + 5}>${text}</text>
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
      role="img"
      aria-label="The search tree, with each group's bound"
      viewBox="${left} ${top} ${width} ${height}"
      width="${width / EM}em"
      height="${height / EM}em"
    >
      ${nodes.map((node) => {
        const state = stateOf(node.data);
        return guard([node, state], () => (state ? paint(node, state, go) : nothing));
      })}
    </svg>`;
  };
}

export const searchTreeKey = html`<p class="tree-key small muted">
  <span>Groups:</span>
  <span><i class="branched"></i> split</span>
  <span><i class="pruned"></i> closed</span>
  <span><i class="open"></i> open</span>
</p>`;
