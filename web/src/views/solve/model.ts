import { html } from "lit";
import { define } from "../../define.ts";
import { StoreElement } from "../../state/element.ts";
import { shared } from "../../styles/index.ts";
import { paperInFull } from "../../ui/paper.ts";
import { modelStyles } from "./model-styles.ts";
import { isSmall, programInNumbers, programInSymbols } from "./program-text.ts";
import { scenarioTree } from "./scenario-tree.ts";

/** `<twostage-model .store>`: the problem as a scenario tree and as a two-stage program. */
class Model extends StoreElement {
  static override styles = [shared, modelStyles];

  override render() {
    const { instance, solution } = this.state;
    return html`<h3>The scenario tree</h3>
      ${scenarioTree(instance, solution.result)}
      <h3>The two-stage program</h3>
      ${programInSymbols(this.state)}
      <h3>With this instance's numbers</h3>
      ${this.#numbers()}
      <p class="small muted">The model follows ${paperInFull}.</p>`;
  }

  #numbers() {
    const { instance, solution } = this.state;
    return isSmall(instance)
      ? programInNumbers(instance, solution.result)
      : html`<p>
          It has too many to read here. Export > Download saves the whole program as an LP file.
        </p>`;
  }
}

define("twostage-model", Model);
