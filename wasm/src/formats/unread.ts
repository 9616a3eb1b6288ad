/** Formats that are recognised only to be refused by name, since each could pass for another. */
import { refuse } from "./notes.ts";

interface Unread {
  /** Of the file's start. */
  start: RegExp;
  /** Somewhere in the file, where a table's title could start alike. */
  also?: RegExp;
  what: string;
}

const UNREAD: Unread[] = [
  {
    start: /^(\\|(max|min)(imi[sz]e|imum)?\b)/i,
    also: /^[ \t]*(subject to|such that|s\.t\.|st)[ \t:]*$/im,
    what: "an LP model, which is only written",
  },
  { start: /^(\*|NAME\b)/, also: /^ROWS[ \t]*$/m, what: "an MPS model, which is only written" },
  {
    start: /^(NAME|TYPE|COMMENT|DIMENSION)[ \t]*:/i,
    also: /^[ \t]*((NODE_COORD|EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION|EDGE_WEIGHT_TYPE)\b/m,
    what: "in TSPLIB's format, which is not read. Save its distances as a matrix",
  },
  {
    start:
      /^(~.*\s+){0,20}<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA|FIRST THRU NODE|TOTAL OD FLOW)>|^node\s+x\s+y\s+;/i,
    what: "in the TNTP format, which is not read. Save its links as a table with a header",
  },
  {
    start: /^((creator|version|#).*\n\s*){0,20}graph\s*\[/i,
    what: "GML. Save the graph as GraphML",
  },
  {
    start: /^(#.*\n){0,20}# (DATA TYPE: *(wmd|soc|soi|toc|toi|cat)|NUMBER ALTERNATIVES:)/,
    what:
      "from PrefLib, whose arcs and preferences have a direction. Save the pairs that can " +
      "exchange both ways as a table of edges",
  },
  {
    start: /^(strict )?(di)?graph\b[^\n,;]*\{/i,
    what: "a Graphviz file. Save the graph as GraphML",
  },
  { start: /^(\*network.*\n)?\*vertices/i, what: "a Pajek file. Save the graph as GraphML" },
  {
    start: /^%%MatrixMarket/i,
    what: "in the Matrix Market format. Save it as a plain matrix, or as a list of edges",
  },
];

export function refuseUnread(start: string, text: string): void {
  const found = UNREAD.find((it) => it.start.test(start) && (it.also?.test(text) ?? true));
  if (found) refuse("", `the file is ${found.what}.`);
}
