/** The controls with which a question is answered. */
import { html, nothing } from "lit";
import { readNumber } from "#wasm/model";
import type { Question } from "./question.ts";

export interface Reply {
  right: boolean;
  text: string;
}

export function answerControls({ options }: Question, answer: (reply: number) => void) {
  if (options) {
    return html`<div class="row answers" role="group" aria-label="Your answer">
      ${options.map(([reply, text]) => html`<button @click=${() => answer(reply)}>${text}</button>`)}
    </div>`;
  }
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const input = (event.target as HTMLFormElement).querySelector("input")!;
    try {
      answer(readNumber(input.value));
    } catch {
      input.setCustomValidity("Type one number, such as 7.5.");
      input.reportValidity();
    }
  };
  return html`<form class="row answers" novalidate @submit=${submit}>
    <input
      aria-label="Your answer"
      autocomplete="off"
      size="8"
      @input=${({ target }: { target: HTMLInputElement }) => target.setCustomValidity("")}
    />
    <button>Check</button>
  </form>`;
}

export function feedback(reply?: Reply) {
  if (!reply) return nothing;
  return reply.right
    ? html`<b class="right">Right.</b>`
    : html`<b class="wrong">Not ${reply.text}.</b>`;
}
