/** Where a student's answers wait between visits. */
import { homeworkId, studentKey, type Homework } from "#wasm/model";

export interface Kept {
  /** The answers so far, as the code that would be handed in. */
  code: string;
  handedIn: boolean;
}

export interface Keeper {
  /** Who is at work, if that is known. */
  student: string | null;
  /** Whether a course system names the student and takes the score. */
  managed: boolean;
  /** Whether the course system gives no credit for this visit. */
  preview?: boolean;
  /** Whether it is the lecturer who is trying the homework. */
  trial?: boolean;
  read(student: string): Kept | null;
  /** Returns whether it was kept. `percent` comes with the hand-in. */
  write(student: string, kept: Kept, percent?: number): boolean;
  /** The next visit is not to open on the last student. */
  signOut(): void;
}

export function readKept(text: string | null): Kept | null {
  try {
    const { code, handedIn } = JSON.parse(text ?? "");
    return typeof code === "string" ? { code, handedIn: handedIn === true } : null;
  } catch {
    return null;
  }
}

/** Gives null where storage is forbidden or full. */
export function withStorage<T>(use: (storage: Storage) => T): T | null {
  try {
    return use(localStorage);
  } catch {
    return null;
  }
}

export function browserKeeper(homework: Homework): Keeper {
  const last = `twostage-homework/1 ${homeworkId(homework)}`;
  const keyOf = (student: string) => `${last} ${studentKey(student)}`;
  return {
    student: withStorage((storage) => storage.getItem(last)),
    managed: false,
    read: (student) => readKept(withStorage((storage) => storage.getItem(keyOf(student)))),
    write: (student, kept) =>
      withStorage((storage) => {
        storage.setItem(keyOf(student), JSON.stringify(kept));
        storage.setItem(last, student);
        return true;
      }) ?? false,
    signOut: () => withStorage((storage) => storage.removeItem(last)),
  };
}
