/** The script of the lessons: the small pictures that only they have. It runs beside embed.js. */
import "./widgets/information.ts";
import "./widgets/pick.ts";
import "./widgets/prices.ts";
import "./widgets/reuse.ts";
import "./widgets/risk.ts";
import "./widgets/rules.ts";
import "./widgets/sample.ts";
import "./widgets/test.ts";

// In another page's frame, a lesson stands without the way to the others.
document.documentElement.classList.toggle("framed", parent !== window);
