export { exampleCompanion, exampleNotes } from "./notes.ts";
export { OPENING_EXAMPLE, openExample } from "./open.ts";
export { galleryPanel } from "./panel.ts";
