import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInvalid, assertReads, fixture, ROADS } from "./support/files.mjs";
import { solver } from "./support/solver.mjs";

const [ONE, NONE, DIRECTED] = [/one weight/, /no weights/, /directed/];
const path = (a, b) => [[1], ["1", "2", a, a], ["2", "3", b, b]];

test("DIMACS", () => {
  const { vertices } = assertReads("c a\np edge 4 2\ne 1 2\ne 2 3", path(1, 1), NONE);
  assert.equal(vertices.length, 4);
  assertReads("P EDGE 3 2\r\n E 1 2 0\r\nE\t2 3 -1.5", path(0, -1.5), ONE);
  assertReads("p sp 3 2\na 1 2 7\na 2 3 8", path(7, 8), ONE, DIRECTED);
  assertReads("p min 3 2\na 1 2 0 9 7\na 2 3 0 9 8", path(7, 8), /capacities/, ONE, DIRECTED);
  assertReads("p tw 3 2\n1 2\n2 3", path(1, 1), NONE);
  assertReads("p col 3 4\ne 1 2\ne 2 3", path(1, 1), /4 edges are announced/, NONE);
  const staged = [
    [0.5, 0.5],
    ["1", "2", 3, 4, 5],
  ];
  assertReads("p edge 2 1\ne 1 2 3 4 5", staged, /first stage/, /equal probabilities/);

  assertInvalid("p edge 3 3\ne 1 2\ne 2 3", /^line 1: .*cut short/);
  assertInvalid("p edge 3 1\ne 0 2", /^line 2: expected a vertex from 1 to 3, found "0"/);
  assertInvalid("p edge 3 2\ne 1 2 5\ne 2 3", /^line 3, attribute weight: no weight/);
  assertInvalid("p edge 3 1\ne 1 2 nan", /^line 2, attribute weight: not a number/);
  assertInvalid("e 1 2\np edge 3 1\ne 2 3", /^line 1: an edge/);
  assertInvalid("p cnf 2 1\n1 -2 0", /formula/);
});

const LGF = `# roads
@nodes
coordinates label
(1,2) "N\\303\\256mes"
(3,4) Sète
(5,6) Agde
@edges
    label now "dry (0.4)" wet:0.6
Nîmes Sète 0 1.5 5 0
Sète Agde 1 3 -2 1200
`;

test("LGF", () => {
  assert.deepEqual(assertReads(LGF, ROADS).vertices[0], { id: "Nîmes", x: 1, y: 2 });
  assertReads(LGF.replace("@edges", "@arcs roads"), ROADS, DIRECTED);
  assertReads(LGF.replace("(5,6) Agde", ""), ROADS, /^line 10: vertex "Agde" is not among/);
  const sides = "@red_nodes\nlabel\n2\n@blue_nodes\nlabel\n1\n3\n@edges\n-\n1 2\n2 3";
  assertReads(sides, path(1, 1), NONE);

  assertInvalid(LGF.replace(" 1200", ""), /^line 10: expected 6 values, found 5/);
  assertInvalid(LGF.replace("1200", "inf"), /^line 10, attribute wet: not finite/);
  assertInvalid(LGF.replace("(5,6) Agde", "(5,6) Sète"), /^line 6: .* listed twice/);
  assertInvalid(`${LGF}@arcs\n-`, /^line 11: a second section/);
  assertInvalid("@nodes\nlabel\na\nb\n@edges\na b 1", /^line 6: expected the names of the maps/);
});

const GRAPHML = `<?xml version="1.0" encoding="ISO-8859-1"?>
<graphml><key id="a" for="edge" attr.name="First"/><key id="p" attr.name="probabilities"/>
<key id="b" for="edge" attr.name="w1"/>
<key id="c" for="edge" attr.name="w2"><default>0</default></key>
<graph edgedefault="undirected"><data key="p">[0.4, 0.6]</data>
<node id="Nîmes"/><node id="S&#232;te"/><node id="Agde"/>
<edge source="Nîmes" target="Sète"><data key="b"> 5 </data><data key="a">1.5</data></edge>
<edge source="Sète" target="Agde"><data key="a">3</data><data key="b">-2</data><data key="c">1200</data></edge>
</graph></graphml>`;

test("GraphML", () => {
  assertReads(Buffer.from(GRAPHML, "latin1"), ROADS);
  assertReads(`\n${GRAPHML.replace(/<(\/?)(?=\w)/g, "<$1g:")}`, ROADS);
  assertReads(GRAPHML.replace('"undirected"', '"directed"'), ROADS, DIRECTED);
  // NetworkX declares the attributes in no useful order.
  assertReads(GRAPHML.replace(/(<key id="b".*)\n(.*)/, "$2\n$1"), ROADS);
  const drawn = GRAPHML.replace("<graph ", '<key id="y" yfiles.type="nodegraphics"/>$&').replace(
    '"Agde"/>',
    '"Agde"><data key="y"><y:Geometry x="1" y="2"/><y:NodeLabel>Cap</y:NodeLabel></data></node>',
  );
  assert.deepEqual(assertReads(drawn, ROADS).vertices[2], { id: "Agde", x: 1, y: 2, label: "Cap" });

  assertInvalid(GRAPHML.replace('<data key="a">3</data>', ""), /^line 8, attribute First: no w/);
  assertInvalid(GRAPHML.replace('key="c"', 'key="b"'), /^line 8: .*"w1" is given twice/);
  assertInvalid(GRAPHML.replace('key="c"', 'key="z"'), /^line 8: no <key> has the id "z"/);
  assertInvalid(GRAPHML.slice(0, -20), /^line 8, column \d+: not valid XML/);
  assertInvalid(GRAPHML.replace("0.6]", "0.3, 0.3]"), /^line 5: 3 probabilities for 2/);
  assertInvalid(GRAPHML.replace("</graph>", "<hyperedge/>$&"), /^line 9: a hyperedge/);
  assertInvalid(GRAPHML.replace("</graph>", "$&<graph/>"), /^line 9: a second or nested graph/);
  assertInvalid("<!DOCTYPE html>\n<html></html>", /^line 2: .*GraphML/);
  const entity = '<!DOCTYPE g [<!ENTITY a "b">]><graphml><graph><node id="&a;"/></graph></graphml>';
  assertInvalid(entity, /undefined entity/);
});

function nodeLink(graph, weights, key = "links") {
  const links = ROADS.slice(1).map(([source, target, ...rest]) => ({
    source,
    target,
    ...weights(...rest),
  }));
  return JSON.stringify({
    graph,
    nodes: ["Nîmes", "Sète", "Agde"].map((id) => ({ id })),
    [key]: links,
  });
}

test("node-link JSON", () => {
  const named = (now, dry, wet) => ({ now, dry, wet, key: 0 });
  const listed = (first, ...second) => ({ first, second });
  const scenarios = [
    { name: "dry", probability: 0.4 },
    { name: "wet", probability: 0.6 },
  ];
  for (const file of [
    nodeLink({ probabilities: { wet: 0.6, dry: 0.4 } }, named, "edges"),
    nodeLink({ scenarios: ["wet", "dry"], probabilities: [0.6, 0.4] }, named),
    nodeLink({ scenarios }, listed),
    nodeLink({ scenarios: ["dry", "wet"], probabilities: { wet: 0.6, dry: 0.4 } }, listed),
    nodeLink({ scenarios }, (first, dry, wet) => ({ first, second: { dry, wet } })),
  ]) {
    assert.deepEqual(assertReads(file, ROADS).scenarios, scenarios);
  }
  assertReads(nodeLink({ probabilities: [0.4, 0.6] }, named), ROADS, /0.4 for "dry"/);
  const d3 = '{"nodes":[{},{},{},{}],"links":[{"source":1,"target":2},{"source":2,"target":3}]}';
  assertReads(d3, path(1, 1), NONE);

  const misspelt = nodeLink({ probabilities: { rain: 0.6, sun: 0.4 } }, named);
  assertInvalid(misspelt, /^graph.probabilities: no attribute .* "rain"/);
  const file = nodeLink({ scenarios }, listed);
  assertReads(file.replace("1200", "null"), ROADS.with(2, ROADS[2].with(4, null)), /unavailable/);
  assertInvalid(file.replace(",1200", ""), /^links\[1\], attribute s2: no weight/);
  assertInvalid(file.replace("1200", "NaN"), /^line 1, column \d+: not a number/);
  assertInvalid(file.replace('"target":"Agde",', ""), /links\[1\]: expected a vertex's id/);
});

test("a plain graph is one certain scenario, and other attributes are named as ignored", () => {
  const file = "1 2 {'weight': 4, 'color': 'a, b', 'length': 9}\n2 3 {'length': 1, 'weight': 0}";
  assertReads(file, path(4, 0), /"color" and "length" were ignored/, ONE);
});

test("other graph formats are named", () => {
  assertInvalid("graph [\n node [ id 0 ]\n]", /GML/);
  assertInvalid("digraph G {\n a -> b\n}", /Graphviz/);
  for (const format of ["lp", "mps"]) {
    assertInvalid(solver.serialize(solver.parse(LGF).instance, format), /only written/);
  }
});

test("STP", () => {
  const stp = fixture("faults/stochastic.stp").toString();
  const expected = [
    [0.5, 0.5],
    ["1", "2", 4, 5, 5],
    ["2", "3", 6, 2, 9],
    ["1", "3", 7, 9, 2],
  ];
  const { name, problem, sense } = assertReads(stp, expected, /terminals were ignored/);
  assert.deepEqual([name, problem, sense], ["triangle", "spanning-tree", "min"]);
  const plain =
    "SECTION Graph\nNodes 3\nEdges 2\nE 1 2 7\nE 2 3 8\nEND\nSECTION Terminals\nT 1\nEND";
  assertReads(plain, path(7, 8), /terminals/, ONE);

  assertInvalid(stp.replace("E 1 3 7\n", ""), /more "SE" lines than edges/);
  assertInvalid(stp.replace("SE 9 2\n", ""), /3 "SE" lines.* found 2.*cut short/);
  assertInvalid(stp.replace("SE 9 2", "SE 9"), /^line 24: expected 2 weights/);
  assertInvalid(stp.replace("E 1 3", "E 1 4"), /^line 14: expected a vertex from 1 to 3/);
  assertInvalid(stp.replace("Edges 3", "Edges 9000000"), /10 million/, "too-large");
});
