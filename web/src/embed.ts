// First, so that it has spoken before anything else can fail.
import "./element/old-browser.ts";
import "./element/playground.ts";
import { lend } from "./lent.ts";
import { SolverClient } from "./solver/client.ts";
import { widget } from "./widget/index.ts";

lend({ SolverClient, script: twostageScript, widget });
