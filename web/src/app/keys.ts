import type { Store } from "../state/store.ts";

const TEXT_FIELDS = "textarea, input:not([type=range], [type=checkbox], [type=radio], [type=file])";

/** Whether the event comes from a field with its own undo and paste. */
export function inTextField(event: Event): boolean {
  const [target] = event.composedPath();
  return target instanceof HTMLElement && (target.isContentEditable || target.matches(TEXT_FIELDS));
}

export const inDialog = (event: Event): boolean =>
  event.composedPath().some((target) => target instanceof HTMLDialogElement);

/** A presenter's clicker sends the first two, and must still turn the slide. */
const HOST_KEYS = ["PageUp", "PageDown", "Tab", "Escape"];

/**
 * Keeps keys from the host page, whose shortcuts cannot see that focus is on a control in here.
 * Its own keys, and those with Ctrl, Alt or Meta, pass on unless they were used.
 */
export function containKeys(event: KeyboardEvent): void {
  const hosts = event.ctrlKey || event.metaKey || event.altKey || HOST_KEYS.includes(event.key);
  if (!hosts || inDialog(event) || event.defaultPrevented) event.stopPropagation();
}

export function handleUndoKeys(store: Store, event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
  const key = event.key.toLowerCase();
  if ((key !== "z" && key !== "y") || event.defaultPrevented || inTextField(event)) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) store.redo();
  else store.undo();
}

/** Two arrows, Home and End move the focus among the buttons of the element that listens. */
export function moveFocus(event: KeyboardEvent, back: string, forth: string): void {
  const all = [...(event.currentTarget as Element).querySelectorAll("button")];
  const at = all.indexOf(event.target as HTMLButtonElement);
  const to = { [back]: at - 1, [forth]: (at + 1) % all.length, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  all.at(to)!.focus();
}
