/** The Learn dialog: the problem in a newcomer's words. In the single file it stands in for the course. */
import { css, html, LitElement, nothing } from "lit";
import { define } from "../define.ts";
import { ALGORITHMS } from "../format.ts";
import { OPENING_EXAMPLE, openExample } from "../gallery/index.ts";
import { KNOWN_SITE } from "../share/snippets.ts";
import type { ViewName } from "../state/state.ts";
import { shared } from "../styles/index.ts";
import type { PanelContext } from "../ui/panel.ts";
import { paperInFull } from "../ui/paper.ts";

/** The course's address, or "" where the site is not at hand. */
export const COURSE = KNOWN_SITE && `${KNOWN_SITE}course/index.html`;

export const courseLinkStyles = css`
  a.course {
    padding: 0.4em 0.8em;
    border-radius: var(--ts-radius);
    background: var(--ts-accent);
    color: var(--ts-surface);
    font-weight: 500;
    text-decoration: none;
  }
`;

const TOUR: [view: ViewName, action: string, text: string][] = [
  ["play", "Try it", "Which crews would you book before you know the weather? Click their lines."],
  ["solve", "See the answer", "The best plan books some crews now, and keeps the others free."],
  ["analysis", "Price a forecast", "How much more could you earn if you knew the weather today?"],
];

const TERMS: [term: string, meaning: string][] = [
  ["Vertex", "A person, job or place, drawn as a dot or a name. Several are vertices."],
  ["Edge", "A line between two vertices: a pairing or a link that you could choose."],
  ["Weight", "What an edge earns or costs. “8 | 5, 4” is 8 now, and 5 or 4 later."],
  ["Scenario", "One way that the future may turn out, with its probability."],
  ["Instance", "One problem to solve: its vertices, edges, weights and scenarios."],
  ["Plan", "The edges taken now (the first stage), and those added in each scenario (the second)."],
  ["Expected value", "A plan's total, averaged over the scenarios by their probabilities."],
  ["Optimum", "The value of the best plan. “Proven optimal” means that no plan is better."],
  ["Matching", "Edges that never share a vertex, so that each has one partner at most."],
  ["Assignment", "A matching in which everyone who needs a partner gets one."],
  ["Spanning tree", "Just enough edges to join all vertices, with no cycle (a closed route)."],
];

const glossary = (entries: [string, string][]) =>
  html`<dl>
    ${entries.map(
      ([term, meaning]) =>
        html`<dt>${term}</dt>
          <dd>${meaning}</dd>`,
    )}
  </dl>`;

class Guide extends LitElement {
  static override properties = { context: { attribute: false } };
  static override styles = [
    shared,
    courseLinkStyles,
    css`
      :host {
        display: grid;
        gap: 0.7em;
      }
      .tour,
      dl {
        display: grid;
        grid-template-columns: auto minmax(0, 1fr);
        gap: 0.4em 0.9em;
        margin: 0;
      }
      .tour {
        align-items: center;
      }
      dl {
        margin-top: 0.4em;
      }
      dt {
        font-weight: 600;
      }
      dd {
        margin: 0;
      }
    `,
  ];
  declare context: PanelContext;

  #visit(view: ViewName): void {
    const { store, close } = this.context;
    if (store.state.example?.id !== OPENING_EXAMPLE) void openExample(store, OPENING_EXAMPLE);
    store.showView(view);
    close();
  }

  override render() {
    return html`<p>
        Some choices are better made today, and others once you know more. You cannot see the
        future, but you can list what may happen and how likely it is. This page finds what to
        commit to now, and what to leave open.
      </p>
      ${COURSE ? html`<p class="row"><a class="course" href=${COURSE}>Take the course</a> Short lessons that assume nothing.</p>` : nothing}
      <h3>A first look, at a festival</h3>
      <div class="tour">
        ${TOUR.map(
          ([view, action, text]) =>
            html`<button @click=${() => this.#visit(view)}>${action}</button>
              <p>${text}</p>`,
        )}
      </div>
      <details ?open=${!COURSE}>
        <summary>The words on this page</summary>
        ${glossary(TERMS)}
      </details>
      <details>
        <summary>The algorithms: ways to find a plan</summary>
        ${glossary(Object.values(ALGORITHMS).map(({ name, summary }) => [name, summary]))}
      </details>
      <p class="small muted">“The paper” is ${paperInFull}.</p>`;
  }
}

define("twostage-guide", Guide);

export const guidePanel = (context: PanelContext) =>
  html`<twostage-guide .context=${context}></twostage-guide>`;
