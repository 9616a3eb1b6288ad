/** Real delays on real routes. web/scripts/flights.mjs derives flights.json. */
import type { Example } from "./example.ts";
import records from "./flights.json";

/** A degree of longitude against one of latitude, in the middle of the United States. */
const NARROWING = 0.78;

export const flights: Example = {
  id: "flights",
  title: "A courier's air routes",
  summary: "Real delays between 13 US airports, month by month.",
  notes:
    "A courier must link 13 airports, and a route costs its percentage of late flights in one " +
    "month of 2001. Booking before the month is known costs the route's mean, less a discount " +
    "of our invention. With none, waiting is best. At 5% the plan books 7 of its 12 routes now, " +
    "and at 15% all of them.",
  slider: { label: "Discount for booking now", unit: "%", least: 0, most: 15, step: 1, start: 5 },
  credit: records.credit,
  build(_, discount) {
    const { months, airports, routes, credit } = records;
    return {
      format: "twostage/1",
      name: this.title,
      description: `Later weights are percentages of flights 15 minutes or more late. ${credit}`,
      problem: "spanning-tree",
      sense: "min",
      scenarios: months.map((name) => ({ name, probability: 1 / months.length })),
      vertices: airports.map(({ code, latitude, longitude }) => ({
        id: code,
        x: Math.round(20 * NARROWING * longitude),
        y: Math.round(-20 * latitude),
      })),
      edges: routes.map(({ ends: [u, v], late }) => {
        const total = late.reduce((sum, share) => sum + share);
        // Rounded up, so that rounding is never a discount of its own.
        const first = Math.ceil((total * (100 - discount)) / late.length) / 100;
        return { u: u!, v: v!, first, second: late };
      }),
    };
  },
};
