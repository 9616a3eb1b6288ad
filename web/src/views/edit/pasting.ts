/** From the clipboard to the store, and a remark on what came of it. */
import type { Problem } from "#wasm/model";
import { describeError } from "../../state/latest.ts";
import type { Editor } from "./editor.ts";
import type { Drawn } from "./graph-edits.ts";
import { isBlock, replaceTable, type Pasted } from "./paste.ts";

/** Puts a block where it was pasted, or gives null to have the file reader read it. */
type Placing = (drawn: Drawn, text: string) => Pasted | null;

export function onPaste(editor: Editor, event: ClipboardEvent, place: string, put: Placing) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!isBlock(text)) return;
  event.preventDefault();
  editor.typing.cancel();
  paste(editor, text, place, put).catch((error: unknown) =>
    editor.refuse(place, error, "Nothing was pasted."),
  );
}

async function paste(editor: Editor, text: string, place: string, put: Placing): Promise<void> {
  const { instance, summary, warnings, whole } =
    put(editor.state, text) ?? (await readTable(editor, text));
  editor.commit(instance);
  if (editor.ui.remark) warnings.push(editor.ui.remark.text);
  const kind = warnings.length ? "warning" : "good";
  editor.set({
    ...(whole && { selected: null, filter: "", row: 0 }),
    remark: { place: whole ? "table" : place, kind, text: summary, details: warnings },
    news: [summary, ...warnings].join(" "),
  });
}

async function readTable(editor: Editor, text: string): Promise<Pasted> {
  const { state, store } = editor;
  const { problem, sense = "max" } = state.instance;
  const parse = (as: Problem) => store.quickSolver.call("parse", [text, { problem: as, sense }]);
  // The reader refuses a spanning tree's graph in parts. Here it is shown, with what it lacks.
  const { instance, warnings } = await parse(problem).catch((error: unknown) => {
    if (describeError(error).code !== "disconnected") throw error;
    return parse("full-matching");
  });
  if (editor.state.instance !== state.instance) {
    throw new Error("The instance changed while the cells were being read.");
  }
  return replaceTable(state, instance, warnings);
}
