/** The student's value against the optimum and the algorithms. */
import { html, nothing } from "lit";
import type { Instance, Result } from "#wasm/model";
import { formatNumber, formatShare } from "../../format.ts";
import { icon } from "../../styles/icons.ts";
import { wordsFor } from "../../ui/words.ts";
import type { Game } from "./game.ts";
import type { Rival, Rivals } from "./rivals.ts";

export function verdict(instance: Instance, own: Result, best: Rival | null) {
  if (!best) return nothing;
  const behind = wordsFor(instance).lead(best.result.value, own.value);
  const proven = best.result.status === "optimal";
  if (behind <= 0 && proven)
    return html`<span class="verdict proven">${icon("check")} Optimal</span>`;
  const target = proven ? "the optimum" : "the best found";
  const text = behind > 0 ? `${formatNumber(behind)} from ${target}` : "The best known";
  return html`<span class="verdict">${text}</span>`;
}

/** Best first. A rival's name shows its plan. */
export function scoreboard(game: Game, own: Result, { best, others, error }: Rivals) {
  const { lead } = wordsFor(game.instance);
  const shown = game.remark?.kind === "reveal" ? game.remark.rival : null;
  // The sort is stable, so the student stands above the algorithms that only tie.
  const ranked = [...(best ? [best] : []), null, ...others].sort((a, b) =>
    lead((b?.result ?? own).value, (a?.result ?? own).value),
  );
  const row = (rival: Rival | null) => {
    const { value } = rival?.result ?? own;
    return html`<tr class=${rival ? "" : "current"}>
      <th scope="row">
        ${
          rival
            ? html`<button
                title="Show this plan"
                aria-pressed=${rival === shown}
                @click=${() => game.reveal(rival === shown ? null : rival)}
              >
                ${rival.name}
              </button>`
            : "You"
        }
      </th>
      <td class="number">${formatNumber(value)}</td>
      <td class="number">${best ? formatShare(value, best.result.value) : "…"}</td>
    </tr>`;
  };
  const unproven = best?.result.status === "feasible";
  return html`<div class="stack">
    <table class="score" aria-label="Score">
      <thead>
        <tr>
          <th scope="col">Plan</th>
          <th scope="col" class="number">Value</th>
          <th scope="col" class="number">${unproven ? "Of the best found" : "Of the optimum"}</th>
        </tr>
      </thead>
      <tbody>
        ${ranked.map(row)}
      </tbody>
    </table>
    ${
      unproven
        ? html`<p class="small muted">
            The optimum is not proven. It is no better than
            ${formatNumber(best.result.bound ?? NaN)}.
          </p>`
        : nothing
    }
    ${error ? html`<p class="notice error" role="alert">${error}</p>` : nothing}
  </div>`;
}
