// First, so that it has spoken before anything else can fail.
import "./element/old-browser.ts";
import "./element/playground.ts";
