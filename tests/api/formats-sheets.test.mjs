/** Sheets as people lay them out. The optima are from enumeration or SciPy. */
import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "./support/files.mjs";
import { assertClose, solver } from "./support/solver.mjs";

/** Vertices have one place each and no penalty, so these margins are skipped with a warning. */
const SKIPPED = {
  "capacity-margin.csv": /"Capacity"/,
  "capacity-columns.csv": /"max jobs".*"penalty"/,
};

for (const { file, options, optimum, warns, refused, asks } of JSON.parse(
  fixture("sheets/answers.json"),
)) {
  const open = (more) =>
    solver.parse(fixture(`sheets/${file}`), { name: file, ...options, ...more });
  const valueOf = ({ instance }) => solver.solve(instance).value;
  test(`${file}: ${refused ?? optimum}`, () => {
    if (file in SKIPPED) return assert.match(open().warnings.join(), SKIPPED[file]);
    if (refused) return assert.throws(() => valueOf(open()), new RegExp(refused));
    if (warns) assert.match(open().warnings.join(), new RegExp(warns));
    if (asks) assertClose(valueOf(open(asks)), optimum);
    // Nothing in this file tells a decimal comma from one that parts thousands.
    if (asks?.decimal) assert.throws(open, /option "decimal"/);
    else assertClose(valueOf(open()), optimum);
  });
}
