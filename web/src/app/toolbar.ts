import { html, nothing } from "lit";
import { TOOLBAR, VIEW_NAMES, type Control, type ViewName } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { icon, iconButton, type IconName } from "../styles/icons.ts";
import { VIEWS } from "./views.ts";

export type PanelName =
  "paste" | "examples" | "generate" | "export" | "share" | "homework" | "guide";

const HINTS: Partial<Record<IconName, string>> = {
  open: "Open a file. You can also drop it here.",
  paste: "Paste cells from a spreadsheet",
  learn: "What this page is about, and what its words mean",
  dice: "Generate a random instance",
};

export interface ToolbarActions {
  showView(view: ViewName): void;
  showPanel(panel: PanelName): void;
  pickFile(): void;
}

export function toolbar(store: Store, actions: ToolbarActions, ownsPage: boolean) {
  const { controls, past, future } = store.state;
  if (!TOOLBAR.some((control) => controls.has(control))) return nothing;
  const button = (control: Control, picture: IconName, text: string, run: () => void) =>
    controls.has(control)
      ? html`<button
          class="quiet ${picture}"
          aria-label=${text}
          title=${HINTS[picture] ?? text}
          @click=${run}
        >
          ${icon(picture)}<span>${text}</span>
        </button>`
      : nothing;
  const panel = (name: PanelName & Control, picture: IconName, text: string) =>
    button(name, picture, text, () => actions.showPanel(name));

  return html`<div class="bar">
    <slot name="brand" class="brand"></slot>
    ${controls.has("views") ? tabs(store.state.view, actions) : nothing}
    <div class="actions">
      ${ownsPage ? button("intro", "learn", "Learn", () => actions.showPanel("guide")) : nothing}
      ${button("open", "open", "Open", () => actions.pickFile())}
      ${button("open", "paste", "Paste", () => actions.showPanel("paste"))}
      ${panel("examples", "examples", "Examples")} ${panel("generate", "dice", "Generate")}
      ${panel("export", "export", "Export")} ${panel("share", "share", "Share")}
      ${
        controls.has("history")
          ? html`${iconButton("undo", "Undo", () => store.undo(), !past.length)}
            ${iconButton("redo", "Redo", () => store.redo(), !future.length)}`
          : nothing
      }
      ${
        controls.has("theme")
          ? iconButton("theme", "Switch between light and dark", () => switchTheme(store))
          : nothing
      }
    </div>
  </div>`;
}

function switchTheme(store: Store): void {
  const { theme } = store.state;
  const dark =
    theme === "dark" || (theme === "auto" && matchMedia("(prefers-color-scheme: dark)").matches);
  store.update({ theme: dark ? "light" : "dark" });
}

/** Arrows move among the tabs and Enter shows one, since showing a view may start a computation. */
function tabs(current: ViewName, actions: ToolbarActions) {
  const onKey = (event: KeyboardEvent) => {
    const all = [...(event.currentTarget as Element).querySelectorAll("button")];
    const at = all.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % all.length, Home: 0, End: -1 }[
      event.key
    ];
    if (to === undefined) return;
    event.preventDefault();
    all.at(to)!.focus();
  };
  return html`<div role="tablist" aria-label="View" @keydown=${onKey}>
    ${VIEW_NAMES.map(
      (view) =>
        html`<button
          role="tab"
          title=${VIEWS[view].hint}
          aria-selected=${view === current}
          aria-controls="view"
          tabindex=${view === current ? 0 : -1}
          @click=${() => actions.showView(view)}
        >
          ${VIEWS[view].title}
        </button>`,
    )}
  </div>`;
}
