import { html } from "lit";
import { icon, type IconName } from "../styles/icons.ts";
import { moveFocus } from "./keys.ts";

export interface Command {
  name: string;
  picture: IconName;
  hint: string;
  run: () => void;
}

/** A toolbar button that lists commands. Its `aria-expanded` alone says whether the list shows. */
export function menu(name: string, picture: IconName, commands: Command[]) {
  const show = ({ currentTarget }: Event, open: boolean, focus = true) => {
    const whole = (currentTarget as Element).closest(".menu")!;
    const [button, first] = whole.querySelectorAll("button");
    button!.setAttribute("aria-expanded", String(open));
    if (focus) (open ? first : button)!.focus();
  };
  const isOpen = ({ currentTarget }: Event) =>
    (currentTarget as Element).getAttribute("aria-expanded") === "true";
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Escape") return moveFocus(event, "ArrowUp", "ArrowDown");
    event.preventDefault();
    show(event, false);
  };
  const item = ({ name, picture, hint, run }: Command) => {
    // A dialog gives the focus back to whatever had it, which must be the button.
    const choose = (event: Event) => {
      show(event, false);
      run();
    };
    return html`<button role="menuitem" class="quiet" tabindex="-1" @click=${choose}>
      ${icon(picture)}<span>${name} <span class="muted small">${hint}</span></span>
    </button>`;
  };
  // Safari gives a pressed button no focus, and the list would close before the click.
  return html`<div class="menu" @mousedown=${(event: Event) => event.preventDefault()}>
    <button
      class="quiet"
      aria-haspopup="menu"
      aria-expanded="false"
      @click=${(event: Event) => show(event, !isOpen(event))}
    >
      ${icon(picture)}${name}
    </button>
    <div
      role="menu"
      aria-label=${name}
      @keydown=${onKey}
      @focusout=${(event: FocusEvent) => {
        const within = (event.currentTarget as Element).contains(event.relatedTarget as Node);
        if (!within) show(event, false, false);
      }}
    >
      ${commands.map(item)}
    </div>
  </div>`;
}
