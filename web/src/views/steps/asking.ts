/** The controls with which a question is answered. */
import { html, nothing } from "lit";
import { readNumber } from "#wasm/model";
import type { Question, Verdict } from "./question.ts";

/** The focus goes to the field, or to the group of buttons, where Enter presses none of them. */
export function answerControls({ options }: Question, answer: (reply: number) => void) {
  if (options) {
    return html`<div class="row answers" role="group" aria-label="Your answer" tabindex="-1">
      ${options.map(([reply, text]) => html`<button @click=${() => answer(reply)}>${text}</button>`)}
    </div>`;
  }
  // On the button's click, which Enter gives too: a sandboxed frame never fires `submit`.
  const submit = (event: Event) => {
    event.preventDefault();
    const input = (event.currentTarget as HTMLButtonElement).form!.querySelector("input")!;
    try {
      answer(readNumber(input.value));
    } catch {
      input.setCustomValidity("Type one number, such as 7.5.");
      input.reportValidity();
    }
  };
  return html`<form class="row answers">
    <input
      aria-label="Your answer"
      autocomplete="off"
      placeholder="Number"
      size="8"
      @input=${({ target }: { target: HTMLInputElement }) => target.setCustomValidity("")}
    />
    <button @click=${submit}>Check</button>
  </form>`;
}

export function feedback(verdict: Verdict, reply: string) {
  if (verdict === "wrong") return html`<b class="wrong">Not ${reply}.</b>`;
  return html`<b class="right">Right.</b>
    ${verdict === "as good" ? `${reply} is in an equally good solution.` : nothing}`;
}
