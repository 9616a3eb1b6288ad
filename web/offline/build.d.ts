/** What web/scripts/build.mjs puts in front of the service worker. */
declare const DEPLOYMENT: { version: string; files: string[] };
