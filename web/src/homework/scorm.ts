/** SCORM 1.2: the package that a course system takes, and the talk with its run-time. */
import { strToU8, zipSync } from "fflate";
import { homeworkId, readHandIn, type Homework } from "#wasm/model";
import { escapeHtml } from "../share/standalone.js";
import { readKept, withStorage, type Keeper, type Kept } from "./keeper.ts";

function manifest(homework: Homework): string {
  const title = `<title>${escapeHtml(homework.title.replace(/[\p{Cc}\p{Cs}]/gu, " "))}</title>`;
  return `<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="twostage-${homeworkId(homework)}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
<metadata><schema>ADL SCORM</schema><schemaversion>1.2</schemaversion></metadata>
<organizations default="course"><organization identifier="course">${title}
<item identifier="homework" identifierref="page" isvisible="true">${title}</item>
</organization></organizations>
<resources><resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="index.html"><file href="index.html"/></resource></resources>
</manifest>
`;
}

/** The files are stored as they are, so that `twostage mark` finds the homework's code. */
export function scormPackage(homework: Homework, page: string): Blob {
  const files = { "imsmanifest.xml": strToU8(manifest(homework)), "index.html": strToU8(page) };
  return new Blob([zipSync(files, { level: 0 }) as BlobPart], { type: "application/zip" });
}

type Runtime = Record<
  `LMS${"Initialize" | "GetValue" | "SetValue" | "Commit" | "Finish"}`,
  (...texts: string[]) => unknown
>;

/** In the frames round this one, and then in those round the window that opened it. */
function findRuntime(frame: Window | null, mayLeave = true): Runtime | null {
  if (!frame) return null;
  try {
    const { API } = frame as { API?: Runtime };
    if (API) return API;
  } catch {
    // That frame has another origin.
  }
  if (frame.parent !== frame) return findRuntime(frame.parent, mayLeave);
  return mayLeave ? findRuntime(frame.opener, false) : null;
}

/** Milliseconds for which answers gather. A commit may hold the page up until a server replies. */
const COMMIT_DELAY = 5000;

/** Under which identifier the work was begun, unless it is another homework's. */
function authorOf(homework: Homework, kept: Kept | null): string | undefined {
  try {
    return kept ? readHandIn(homework, kept.code).student : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Null if no course system answers. The identifier chooses the numbers, so a preview and a further
 * attempt each get one of their own: solutions that were shown must never earn a score.
 */
export function scormKeeper(homework: Homework): Keeper | null {
  const runtime = findRuntime(window);
  if (!runtime) return null;
  // A page that is loaded again finds the session open, so the answer to this tells nothing.
  runtime.LMSInitialize("");
  const get = (name: string) => String(runtime.LMSGetValue(`cmi.${name}`) ?? "");
  const set = ([name, value]: [string, unknown]) =>
    String(runtime.LMSSetValue(`cmi.${name}`, String(value))) === "true";
  const id = get("core.student_id").trim();
  if (!id) return null;

  const opened = Date.now();
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether the last commit went through. */
  let committed = false;
  function commit(): void {
    clearTimeout(timer);
    timer = undefined;
    committed = String(runtime!.LMSCommit("")) === "true";
  }
  const flush = () => timer !== undefined && commit();
  document.addEventListener("visibilitychange", flush);
  addEventListener("pagehide", ({ persisted }) => {
    flush();
    if (persisted) return;
    set(["core.session_time", new Date(Date.now() - opened).toISOString().slice(11, 19)]);
    runtime.LMSFinish("");
  });

  const read = () => readKept(get("suspend_data"));
  const author = authorOf(homework, read());
  const base = { managed: true, read, signOut() {} };
  if (get("core.credit") === "no-credit" || /browse|review/.test(get("core.lesson_mode"))) {
    const write = () => true;
    if (author && read()?.handedIn) return { ...base, student: author, write };
    return { ...base, student: `${id} (preview)`, preview: true, read: () => null, write };
  }

  // SCORM 1.2 neither numbers attempts nor carries anything over, so the browser counts them.
  const counter = `twostage-attempts/1 ${homeworkId(homework)} ${id}`;
  const done = Number(withStorage((storage) => storage.getItem(counter))) || 0;
  const student = author ?? (done ? `${id} (attempt ${done + 1})` : id);
  const number = Number(/ \(attempt (\d+)\)$/.exec(student)?.[1] ?? 1);
  let begun = false;
  return {
    ...base,
    student,
    write(_, kept, percent) {
      const score = { "core.score.min": 0, "core.score.max": 100, "core.score.raw": percent };
      const values = {
        suspend_data: JSON.stringify(kept),
        // Without this, some systems forget the answers at the end of the visit.
        "core.exit": "suspend",
        ...(percent !== undefined && score),
        "core.lesson_status": kept.handedIn ? "completed" : "incomplete",
      };
      const taken = Object.entries(values).map(set).every(Boolean);
      if (kept.handedIn || !begun) commit();
      else timer ??= setTimeout(commit, COMMIT_DELAY);
      begun = true;
      if (kept.handedIn && number > done) {
        withStorage((storage) => storage.setItem(counter, String(number)));
      }
      return committed && taken;
    },
  };
}
