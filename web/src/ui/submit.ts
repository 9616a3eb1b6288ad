import { html } from "lit";

/**
 * A form's primary button, which Enter in a field presses too. It stands in for the `submit`
 * event, which a sandboxed frame never fires.
 */
export function submitButton(content: unknown, run: (form: HTMLFormElement) => unknown) {
  const press = (event: Event) => {
    event.preventDefault();
    const { form } = event.currentTarget as HTMLButtonElement;
    if (form?.reportValidity()) run(form);
  };
  return html`<button class="primary" @click=${press}>${content}</button>`;
}
