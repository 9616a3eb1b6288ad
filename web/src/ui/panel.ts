import type { LitElement } from "lit";
import type { Shown } from "../scene/figure.ts";
import type { Store } from "../state/store.ts";

/** What the content of one of the toolbar's dialogs is given. */
export interface PanelContext {
  store: Store;
  /** What the current view shows. */
  shown: () => Shown;
  /** The current view's element. */
  view: LitElement;
  /** Shows the Homework dialog in this one's place. */
  showHomework: () => void;
  close: () => void;
}
