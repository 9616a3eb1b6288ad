/** What web/scripts/build.mjs wraps the bundle in. */

/** The whole of this script, as a function that refers to nothing outside itself. */
declare function twostageScript(besideSite: boolean): void;

/** Whether this is the copy of the script that lies in the site's folder. */
declare const besideSite: boolean;
