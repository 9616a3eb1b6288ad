/** Whether this browser has used the site before. */

const KEY = "twostage/1 welcomed";

/** False where storage is forbidden. */
export function hasVisited(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

export function noteVisit(): void {
  try {
    localStorage.setItem(KEY, "yes");
  } catch {
    // The welcome then shows again next time, which loses nothing.
  }
}
