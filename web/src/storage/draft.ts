/** The text of the Paste dialog, in localStorage: a write is done at once, and outlives the tab. */
import { MOST_IN_TAB } from "./tab.ts";

const KEY = "twostage/1 cells";

export function readDraft(): string {
  try {
    return localStorage.getItem(KEY) ?? "";
  } catch {
    return "";
  }
}

/** Returns whether it was kept. If not, no older text stays behind to pass for it. */
export function writeDraft(text: string): boolean {
  try {
    localStorage.removeItem(KEY);
    if (text.length > MOST_IN_TAB) return false;
    if (text) localStorage.setItem(KEY, text);
    return true;
  } catch {
    return !text;
  }
}
