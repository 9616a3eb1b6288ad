/** A page's tables as the cells that a spreadsheet would paste. */

const words = (element: Element) => element.textContent.replace(/\s+/g, " ").trim();
const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

/** Only a title may span columns: alone above other rows, or in the upper rows of a header. */
function rowText(row: HTMLTableRowElement, table: HTMLTableElement): string {
  const cells = [...row.cells];
  const inUpperHead = row.parentElement === table.tHead && row.nextElementSibling !== null;
  const titles = inUpperHead || (cells.length === 1 && table.rows.length > 1);
  if (cells.some(({ colSpan, rowSpan }) => rowSpan !== 1 || (colSpan !== 1 && !titles))) {
    throw new Error("The table has merged cells, so its columns are unclear.");
  }
  return cells.map((cell) => quoted(words(cell)) + "\t".repeat(cell.colSpan - 1)).join("\t");
}

const textOf = (table: HTMLTableElement) =>
  [...table.rows].map((row) => rowText(row, table)).join("\n");

/** Several tables, each under its caption. Nothing if one cannot be read, as it may hold anything. */
function stacked(tables: HTMLTableElement[]): string | undefined {
  const titled = (table: HTMLTableElement) =>
    table.caption ? `${quoted(words(table.caption))}\n${textOf(table)}` : textOf(table);
  try {
    return tables.map(titled).join("\n\n");
  } catch {
    return undefined;
  }
}

/** Edges are in the first table. Matrices may have a table each. */
export function contentOfTables(tables: HTMLTableElement[]) {
  const first = tables[0]!;
  return {
    data: textOf(first),
    title: first.caption ? words(first.caption) : undefined,
    matrices: tables.length > 1 ? stacked(tables) : undefined,
  };
}
