import "./element/playground.ts";
