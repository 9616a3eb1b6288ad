/** The text field that highlights. The library writes HTML as it loads, so it is loaded late. */
import { createEditor, type PrismEditor } from "prism-code-editor";
import { defaultKeymap, editHistory, editorCommands } from "prism-code-editor/commands";
import "prism-code-editor/languages/clike";
import "prism-code-editor/prism/languages/javascript";

/** Tab leaves the field, as it does any other, and Ctrl+Enter runs the code. */
const keys = Object.fromEntries(
  Object.entries(defaultKeymap).filter(([key]) => !/tab|mod\+enter/i.test(key)),
);

export function codeField(parent: HTMLElement, value: string): PrismEditor {
  const options = { language: "javascript", value, wordWrap: true };
  const editor = createEditor(parent, options, editorCommands(keys), editHistory());
  editor.textarea.setAttribute("aria-label", "Code of your algorithm");
  return editor;
}
