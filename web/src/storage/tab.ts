/**
 * What each element of this tab shows, in sessionStorage. No other tab can write there, and a
 * write is done at once, so even a change made just before a reload is kept.
 */

/** The host page shares the quota, which is about five million characters. */
export const MOST_IN_TAB = 1_000_000;

export interface TabEntry {
  /** Its name in the database. */
  id: string;
  edited: boolean;
  /** The page that wrote this has gone. Not so in a duplicated tab, which starts with a copy. */
  left: boolean;
  /** As attributes: those settings that the person has changed from the host's. */
  settings: Record<string, string>;
  /** The instance is the host's, which gives it again. Only the settings are saved. */
  given?: boolean;
  /** Absent if it is too long, and then read from the database. */
  work?: string;
}

const keyOf = (slot: string) => `twostage/1 ${slot}`;

/** In a sandboxed frame, or with site data blocked, even looking at the storage throws. */
export function storageAllowed(): boolean {
  try {
    return Boolean(sessionStorage);
  } catch {
    return false;
  }
}

export function readTab(slot: string): TabEntry | null {
  try {
    const entry = JSON.parse(sessionStorage.getItem(keyOf(slot)) ?? "") as TabEntry;
    const good = Object.values(entry.settings).every((text) => typeof text === "string");
    return good && typeof entry.id === "string" ? entry : null;
  } catch {
    return null;
  }
}

/** Returns whether it was written. If not, no older entry stays behind to pass for it. */
export function writeTab(slot: string, entry: TabEntry | null): boolean {
  try {
    sessionStorage.removeItem(keyOf(slot));
    if (entry) sessionStorage.setItem(keyOf(slot), JSON.stringify(entry));
    return true;
  } catch {
    return false;
  }
}
