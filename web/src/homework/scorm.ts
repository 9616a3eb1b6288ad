/** SCORM 1.2: the package that a course system takes, and the talk with its run-time. */
import { strToU8, Zip, ZipPassThrough } from "fflate";
import { homeworkId, type Homework } from "#wasm/model";
import { escapeHtml } from "../share/standalone.js";
import { readKept, type Keeper } from "./keeper.ts";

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
  const chunks: BlobPart[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk as BlobPart));
  for (const [name, text] of [
    ["imsmanifest.xml", manifest(homework)],
    ["index.html", page],
  ]) {
    const file = new ZipPassThrough(name);
    zip.add(file);
    file.push(strToU8(text), true);
  }
  zip.end();
  return new Blob(chunks, { type: "application/zip" });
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

/** Null if no course system answers. */
export function scormKeeper(): Keeper | null {
  const runtime = findRuntime(window);
  if (!runtime) return null;
  // A page that is loaded again finds the session open, so the answer to this tells nothing.
  runtime.LMSInitialize("");
  const get = (name: string) => String(runtime.LMSGetValue(`cmi.${name}`) ?? "");
  const set = ([name, value]: [string, unknown]) =>
    String(runtime.LMSSetValue(`cmi.${name}`, String(value))) === "true";
  const student = get("core.student_id").trim();
  if (!student) return null;

  const opened = Date.now();
  addEventListener("pagehide", ({ persisted }) => {
    if (persisted) return;
    set(["core.session_time", new Date(Date.now() - opened).toISOString().slice(11, 19)]);
    runtime.LMSFinish("");
  });
  return {
    student,
    managed: true,
    read: () => readKept(get("suspend_data")),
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
      return String(runtime.LMSCommit("")) === "true" && taken;
    },
    signOut() {},
  };
}
