import { html, nothing } from "lit";
import { TOOLBAR, VIEW_NAMES, type Control, type ViewName } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { icon, iconButton, type IconName } from "../styles/icons.ts";
import { moveFocus } from "./keys.ts";
import { menu, type Command } from "./menu.ts";
import { VIEWS } from "./views.ts";

export type PanelName =
  "paste" | "examples" | "generate" | "export" | "share" | "homework" | "guide";

export interface ToolbarActions {
  showView(view: ViewName): void;
  showPanel(panel: PanelName): void;
  pickFile(): void;
  /** Absent unless the open instance can be read in another way. */
  changeReading?: () => void;
}

export function toolbar(store: Store, actions: ToolbarActions, ownsPage: boolean) {
  const { controls, past, future } = store.state;
  if (!TOOLBAR.some((control) => controls.has(control))) return nothing;
  const panel = (name: PanelName) => () => actions.showPanel(name);
  const commands = (...rows: [Control, string, IconName, string, () => void][]): Command[] =>
    rows
      .filter(([control]) => controls.has(control))
      .map(([, name, picture, hint, run]) => ({ name, picture, hint, run }));
  const waysIn = commands(
    ["open", "File", "open", "A workbook, CSV or graph. Or drop it here", () => actions.pickFile()],
    ["open", "Paste", "paste", "Cells from a spreadsheet, or typed", panel("paste")],
    ["generate", "Generate", "dice", "A random instance of any size", panel("generate")],
  );
  if (actions.changeReading) {
    const hint = "Of the file or cells that are open";
    waysIn.push(...commands(["open", "Change the reading", "paste", hint, actions.changeReading]));
  }
  const waysOut = commands(
    ["export", "Download", "export", "The picture, plan or instance as a file", panel("export")],
    ["share", "Share", "share", "A link, an embed, a handout or homework", panel("share")],
    ["views", "Figure", "fit", VIEWS.figure.hint, () => actions.showView("figure")],
  );
  const learn = commands(["intro", "Learn", "learn", "What the page's words mean", panel("guide")]);
  const examples = commands(["examples", "Examples", "examples", "Examples", panel("examples")]);

  return html`<div class="bar">
    <slot name="brand" class="brand"></slot>
    ${controls.has("views") ? tabs(store.state.view, actions) : nothing}
    <div class="actions">
      ${ownsPage ? learn.map(button) : nothing} ${way("Open", "open", waysIn)}
      ${examples.map(button)} ${way("Export", "export", waysOut)}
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

const button = ({ name, picture, hint, run }: Command) =>
  html`<button class="quiet ${picture}" aria-label=${name} title=${hint} @click=${run}>
    ${icon(picture)}<span>${name}</span>
  </button>`;

/** A menu, unless the host has left just one of its commands. */
const way = (name: string, picture: IconName, commands: Command[]) =>
  commands.length > 1 ? menu(name, picture, commands) : commands.map(button);

function switchTheme(store: Store): void {
  const { theme } = store.state;
  const dark =
    theme === "dark" || (theme === "auto" && matchMedia("(prefers-color-scheme: dark)").matches);
  store.update({ theme: dark ? "light" : "dark" });
}

/** Arrows move among the tabs and Enter shows one, since showing a view may start a computation. */
function tabs(current: ViewName, actions: ToolbarActions) {
  const onKey = (event: KeyboardEvent) => moveFocus(event, "ArrowLeft", "ArrowRight");
  return html`<div role="tablist" aria-label="View" @keydown=${onKey}>
    ${VIEW_NAMES.filter((view) => view !== "figure").map(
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
