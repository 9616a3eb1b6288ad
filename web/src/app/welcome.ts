import { html, LitElement, nothing } from "lit";
import { define } from "../define.ts";
import { OPENING_EXAMPLE } from "../gallery/index.ts";
import { SETTING_ATTRIBUTES } from "../state/settings.ts";
import { BLANK, type State } from "../state/state.ts";
import { hasVisited } from "../storage/visits.ts";
import { shared } from "../styles/index.ts";
import { COURSE, courseLinkStyles } from "./guide.ts";
import { welcomeStyles } from "./welcome-styles.ts";

const ASKING = ["data", "example", "src", ...SETTING_ATTRIBUTES];

/** No welcome is due to someone who has been here, to a link that asks for something, or in a frame. */
export function isNewcomer(): boolean {
  const asked = new URLSearchParams(`${location.search}&${location.hash.slice(1)}`);
  return parent === window && !ASKING.some((name) => asked.has(name)) && !hasVisited();
}

/** Whether the page still shows what it opened on. */
export const isUntouched = ({ instance, example, view, past }: State): boolean =>
  view === "solve" && (instance === BLANK || (example?.id === OPENING_EXAMPLE && !past.length));

/**
 * `<twostage-welcome>`: a newcomer's first screen. It asks about one crew of the opening example,
 * whose solution lies below it. It fires `show-guide`, `follow-link` and `leave`.
 */
class Welcome extends LitElement {
  static override properties = { choice: { state: true } };
  static override styles = [shared, courseLinkStyles, welcomeStyles];
  declare private choice?: "now" | "wait";

  override render() {
    const fire = (type: string) => () => this.dispatchEvent(new Event(type));
    return html`<section aria-labelledby="question">
      <h2 id="question">Decide now, or wait until you know more?</h2>
      <p class="lead">
        You run a festival, and Crew B can work one job. You can book it today, or wait to see the
        weather. Which would you do?
      </p>
      <div class="options">
        ${this.#option("now", "Book it today", [["first", "Any weather", "the stage", 7]])}
        ${this.#option("wait", "Wait and choose later", [
          ["sun", "Sun, 60% likely", "ice cream", 6],
          ["rain", "Rain, 40% likely", "the stage", 9],
        ])}
      </div>
      <p class="answer" aria-live="polite">${this.choice ? this.#answer() : nothing}</p>
      <div class="row">
        ${
          COURSE
            ? html`<a class="course" href=${COURSE} @click=${fire("follow-link")}
                >New here? Start the course</a
              >`
            : html`<button class="primary" @click=${fire("show-guide")}>
                New here? Start with the basics
              </button>`
        }
        <button @click=${fire("leave")}>Go to the solver</button>
      </div>
      <p class="small muted">
        twostage finds the best plan for such decisions, in assignments and networks: ours, or your
        own from a spreadsheet.
      </p>
    </section>`;
  }

  #option(choice: "now" | "wait", title: string, outcomes: [string, string, string, number][]) {
    return html`<button
      aria-pressed=${this.choice === choice}
      @click=${() => (this.choice = choice)}
    >
      <strong>${title}</strong>
      ${outcomes.map(
        ([tone, weather, job, earned]) =>
          html`<span class="outcome ${tone}">
            <span>${weather}: ${job}</span> <span>earns <b>${earned}</b></span>
          </span>`,
      )}
    </button>`;
  }

  #answer() {
    const verdict =
      this.choice === "wait" ? "Right, for this crew alone." : "Safe, but not quite the best.";
    return html`<strong>${verdict}</strong> Waiting earns 60% × 6 + 40% × 9 = 7.2 on average, a
      little over 7. But three more crews want the same jobs, and that changes the answer. The
      solver shows how.`;
  }
}

define("twostage-welcome", Welcome);
