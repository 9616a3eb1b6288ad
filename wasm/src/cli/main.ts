/** The `twostage` command. Its threads run this same file. */
import { isMainThread } from "node:worker_threads";
import { TwoStageError } from "../error.ts";
import { show } from "../formats/words.ts";
import { analyze } from "./analyze.ts";
import { assess } from "./assess.ts";
import { Arguments, columns, EXIT, helpFor, suggestion, usageError } from "./command.ts";
import type { Command } from "./command.ts";
import { convert } from "./convert.ts";
import { draw } from "./draw.ts";
import { evaluate } from "./evaluate.ts";
import { experiment } from "./experiment.ts";
import { fileError } from "./files.ts";
import { generate } from "./generate.ts";
import { mark } from "./mark.ts";
import { sample } from "./sample.ts";
import { solve } from "./solve.ts";
import { tell } from "./terminal.ts";
import { serveThread } from "./threads.ts";
import { worstCase } from "./worst-case.ts";

const COMMANDS = new Map<string, Command>(
  Object.entries({
    solve,
    evaluate,
    draw,
    generate,
    analyze,
    sample,
    assess,
    convert,
    experiment,
    "worst-case": worstCase,
    mark,
  }),
);

const overview = () => `Two-stage stochastic matching and spanning tree.

Usage: twostage COMMAND [options]

${columns(
  [...COMMANDS].map(([name, { summary }]) => [name, summary]),
  "  ",
)}
twostage COMMAND --help lists a command's options; --version shows the version.
Exit status: 0 on success, 2 for bad input or usage, 1 for any other failure.
`;

async function dispatch([name, ...args]: string[]): Promise<void> {
  const print = (text: string) => void process.stdout.write(text);
  if (name === undefined) {
    process.exitCode = EXIT.badInput;
    return void process.stderr.write(overview());
  }
  if (["help", "--help", "-h"].includes(name)) {
    return COMMANDS.has(args[0]) ? dispatch([args[0], "--help"]) : print(overview());
  }
  if (["--version", "-v", "-V"].includes(name)) return print(`${TWOSTAGE_VERSION}\n`);

  const command = COMMANDS.get(name);
  if (!command) {
    const known = [...COMMANDS.keys()];
    const hint = suggestion(name, known) || ` Begin with one of ${known.join(", ")}.`;
    throw usageError(`There is no command ${show(name)}.${hint}`);
  }
  const given = new Arguments(args, command.options);
  if (given.has("help")) return print(helpFor(name, command));
  if (given.has("version")) return dispatch(["--version"]);
  return command.run(given);
}

function fail(error: unknown): never {
  if (!(error instanceof TwoStageError)) {
    console.error(error);
    process.exit(EXIT.failure);
  }
  tell(`error: ${error.message}`);
  const name = COMMANDS.has(process.argv[2]) ? `${process.argv[2]} ` : "";
  if (error.code === "usage") tell(`See twostage ${name}--help.`);
  const ours = ["system", "out-of-memory", "unsupported"].includes(error.code);
  process.exit(ours ? EXIT.failure : EXIT.badInput);
}

if (isMainThread) {
  // A reader that has had enough, such as `head`, is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    error.code === "EPIPE" ? process.exit() : fail(fileError(error, "write", "standard output")),
  );
  process.stderr.on("error", () => {});
  await dispatch(process.argv.slice(2)).catch(fail);
} else {
  await serveThread();
}
