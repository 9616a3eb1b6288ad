/** The student's value against the optimum and the algorithms. */
import { html, nothing } from "lit";
import type { Instance, Result } from "#wasm/model";
import { formatExcess, formatNumber, formatShare, sharesSuit } from "../../format.ts";
import { icon } from "../../styles/icons.ts";
import { numberText } from "../../ui/number.ts";
import { wordsFor } from "../../ui/words.ts";
import type { Game } from "./game.ts";
import type { Rival, Rivals } from "./rivals.ts";

export function verdict(instance: Instance, own: Result, best: Rival | null) {
  if (!best) return nothing;
  const behind = wordsFor(instance).lead(best.result.objective, own.objective);
  const proven = best.result.status === "optimal";
  if (behind <= 0 && proven)
    return html`<span class="verdict proven">${icon("check")} Optimal</span>`;
  const target = proven ? "the best" : "the best found";
  const text = behind > 0 ? `${formatNumber(behind)} from ${target}` : "The best known";
  return html`<span class="verdict">${text}</span>`;
}

/** Best first, by what the plan is for. A rival's name shows its plan. */
export function scoreboard(game: Game, { best, others, empty, error }: Rivals) {
  const { instance, result: own, remark } = game;
  const { lead } = wordsFor(instance);
  const shown = remark?.kind === "reveal" ? remark.rival : null;
  const objective = (rival: Rival | null) => (rival?.result ?? own!).objective;
  // The sort is stable, so the student stands above the algorithms that only tie.
  const ranked = [...(best ? [best] : []), ...(own ? [null] : []), ...others].sort((a, b) =>
    lead(objective(b), objective(a)),
  );
  const asShares = sharesSuit(best?.result.objective ?? 0, instance.sense);
  const compare = asShares ? formatShare : formatExcess;
  const name = (rival: Rival) =>
    html`<button
      title="Show this plan"
      aria-pressed=${rival === shown}
      @click=${() => game.reveal(rival === shown ? null : rival)}
    >
      ${rival.name}
    </button>`;
  const row = (rival: Rival | null) =>
    html`<tr class=${rival ? "" : "current"}>
      <th scope="row">${rival ? name(rival) : "You"}</th>
      <td class="number">${numberText(objective(rival))}</td>
      <td class="number">
        ${best ? compare(objective(rival), objective(best)) : error ? "–" : "…"}
      </td>
    </tr>`;
  const emptyRow = (name: string) =>
    html`<tr class=${name === "You" ? "current" : "muted"}>
      <th scope="row">${name}</th>
      <td class="number" colspan="2">no plan</td>
    </tr>`;
  const unproven = best?.result.status === "feasible";
  return html`<div class="stack" ?hidden=${ranked.length === 0}>
    <table class="score" aria-label="Score">
      <thead>
        <tr>
          <th scope="col">Plan</th>
          <th scope="col" class="number">${instance.sense === "min" ? "Cost" : "Value"}</th>
          <th scope="col" class="number">${asShares ? "Of the best" : "From the best"}</th>
        </tr>
      </thead>
      <tbody>
        ${ranked.map(row)} ${[...(game.fault ? ["You"] : []), ...empty].map(emptyRow)}
      </tbody>
    </table>
    ${
      unproven
        ? html`<p class="small muted">
            The search ran out of time. A better plan may exist, but none is better than
            ${formatNumber(best.result.bound)}.
          </p>`
        : nothing
    }
    ${error && own ? html`<p class="notice error" role="alert">${error}</p>` : nothing}
  </div>`;
}
