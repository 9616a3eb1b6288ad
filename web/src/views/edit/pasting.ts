/** From the clipboard to the store, and a remark on what came of it. */
import type { Inspection, ParseOptions } from "#wasm/model";
import { askForPreview, inspect, isChangeable, parsedOf, PASTED } from "../../state/reading.ts";
import type { Editor, Remark } from "./editor.ts";
import type { Drawn } from "./graph-edits.ts";
import { isBlock, type ForReader, type Pasted } from "./paste.ts";

const NOTHING = "Nothing was pasted.";

/** Puts bare weights where they were pasted. Cells that name their vertices are for the reader. */
type Placing = (drawn: Drawn, text: string) => Pasted | ForReader;

export function onPaste(editor: Editor, event: ClipboardEvent, place: string, put: Placing) {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (!isBlock(text)) return;
  event.preventDefault();
  editor.typing.cancel();
  const paste = async () => {
    const placed = put(editor.state, text);
    if ("instance" in placed) land(editor, place, placed);
    else await read(editor, place, text, placed);
  };
  paste().catch((error: unknown) => editor.refuse(place, error, NOTHING));
}

function land(editor: Editor, place: string, pasted: Pasted, action?: Remark["action"]): void {
  const { instance, summary, warnings, whole } = pasted;
  editor.commit(instance);
  if (editor.ui.remark) warnings.push(editor.ui.remark.text);
  const kind = warnings.length ? "warning" : "good";
  editor.set({
    ...(whole && { selected: null, filter: "", row: 0 }),
    remark: { place: whole ? "table" : place, kind, text: summary, details: warnings, action },
    news: [summary, ...warnings].join(" "),
  });
}

/** As with a file, a doubt leads to the preview, and the reading can be changed afterwards. */
async function read(editor: Editor, place: string, data: string, reader: ForReader) {
  const { state: before, store } = editor;
  const brought = { name: PASTED, data };
  const preview = (options: ParseOptions) =>
    askForPreview(editor.view, { ...brought, options, insert });

  function insert(found: Inspection, options: ParseOptions): void {
    const action = { label: "Change the reading", run: () => preview(options) };
    try {
      const pasted = reader.place(before, parsedOf(found), found.reading);
      // Any other change removes the remark, so this takes back only an earlier reading.
      if (editor.state.instance !== before.instance) store.undo();
      land(editor, place, pasted, action);
    } catch (error) {
      editor.refuse(place, error, NOTHING, isChangeable(found) ? action : undefined);
    }
  }

  // The reader refuses a spanning tree's graph in parts. The editor shows it, with what it lacks.
  const { sense = "max" } = before.instance;
  const options: ParseOptions = { problem: "full-matching", sense, ...reader.options };
  const found = await inspect(store.quickSolver, brought, options);
  if (editor.state.instance !== before.instance) {
    throw new Error("The instance changed while the cells were being read.");
  }
  if (found.doubts.length > 0) preview(options);
  else insert(found, options);
}
