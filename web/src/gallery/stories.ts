/** Small invented instances, each made to show one thing. */
import { edges, places, scenarios, written } from "./example.ts";

const column = (x: number, top: number, gap: number, ...ids: string[]) =>
  ids.map((id, i) => ({ id, x, y: top + i * gap }));

export const festival = written(
  {
    id: "festival",
    title: "Staffing a festival",
    summary: "Book some crews now, and keep others free until the weather is known.",
    notes:
      "Four crews take one job each, and what a job earns later depends on the weather. The best " +
      "plan books A and B now, and keeps C and D free. It earns 31.2, where booking everyone " +
      "now earns 27.",
  },
  {
    description: "Each crew takes one job at most. Weights are what it earns there.",
    problem: "matching",
    scenarios: scenarios({ Sun: 0.6, Rain: 0.4 }),
    vertices: [
      ...column(0, 0, 140, "Crew A", "Crew B", "Crew C", "Crew D"),
      ...column(640, 0, 92, "Gate", "Stage", "Ice cream", "Cloakroom", "Terrace", "Cinema"),
    ],
    edges: edges(
      ["Crew A", "Gate", 8, 5, 5],
      ["Crew A", "Stage", 6, 4, 4],
      ["Crew B", "Stage", 7, 3, 9],
      ["Crew B", "Ice cream", 4, 6, 1],
      ["Crew C", "Ice cream", 6, 9, 1],
      ["Crew C", "Cloakroom", 4, 1, 8],
      ["Crew D", "Terrace", 5, 8, 0],
      ["Crew D", "Cinema", 6, 2, 7],
    ),
  },
);

export const network = written(
  {
    id: "network",
    title: "Cabling a valley",
    summary: "Join seven places at least cost, before or after the winter does its damage.",
    notes:
      "Cable must join all seven places. A flood makes the river links costly, and a landslide the " +
      "mountain links. The best plan lays three links now and routes the rest around the " +
      "damage, for 28.5. Laying all now costs 32, and waiting with all costs 33.2.",
  },
  {
    description: "Weights are the cost of laying each link before the winter, or after it.",
    problem: "spanning-tree",
    sense: "min",
    scenarios: scenarios({ Mild: 0.5, Flood: 0.3, Landslide: 0.2 }),
    vertices: places({
      Port: [0, 250],
      Town: [170, 110],
      Mill: [230, 340],
      Pass: [400, 0],
      Ford: [450, 240],
      Mine: [680, 50],
      Farm: [720, 290],
    }),
    edges: edges(
      ["Port", "Town", 4, 6, 6, 6],
      ["Port", "Mill", 8, 9, 9, 9],
      ["Town", "Mill", 5, 5, 12, 5],
      ["Town", "Ford", 9, 8, 16, 8],
      ["Town", "Pass", 7, 7, 7, 15],
      ["Mill", "Ford", 6, 3, 14, 3],
      ["Pass", "Ford", 7, 6, 5, 14],
      ["Pass", "Mine", 6, 4, 4, 16],
      ["Ford", "Farm", 6, 4, 13, 4],
      ["Mine", "Farm", 5, 7, 7, 7],
    ),
  },
);

export const kidneys = written(
  {
    id: "kidneys",
    title: "A kidney exchange",
    summary: "Anyone may pair with anyone. Who should wait for a newcomer?",
    notes:
      "Each vertex is a patient with a willing donor, and an edge is a swap between two such " +
      "pairs. Either F or G will join next month. A – C is the best swap on offer today, yet the " +
      "best plan takes A – B and keeps C, D and E waiting. Unlike crews and jobs, these " +
      "vertices do not fall into two sides.",
  },
  {
    description: "Weights are invented scores for the benefit of each swap.",
    problem: "matching",
    scenarios: scenarios({ "F joins": 0.5, "G joins": 0.5 }),
    vertices: places({
      A: [0, 0],
      B: [0, 260],
      C: [210, 130],
      D: [390, 0],
      E: [570, 130],
      F: [390, 260],
      G: [780, 130],
    }),
    edges: edges(
      ["A", "B", 9, 8, 8],
      ["A", "C", 10, 9, 9],
      ["B", "C", 8, 7, 7],
      ["C", "D", 7, 6, 6],
      ["D", "E", 8, 7, 7],
      ["C", "F", 0, 12, 0],
      ["E", "F", 0, 9, 0],
      ["E", "G", 0, 0, 12],
    ),
  },
);

export const averages = written(
  {
    id: "averages",
    title: "When averages mislead",
    summary: "A small case in which planning for the average goes wrong.",
    notes:
      "A ship can sign a contract (a charter) now for 6, or wait for a cargo worth 10 in the east or the " +
      "west. Each port pays 5 on average, so a planner who uses averages signs. But a ship that " +
      "waits sails to whichever port has the cargo, and always earns 10. The Analysis view calls " +
      "the difference, 4, the value of the stochastic solution.",
  },
  {
    description: "The ship takes one job. Weights are what it earns.",
    problem: "matching",
    scenarios: scenarios({ "Cargo east": 0.5, "Cargo west": 0.5 }),
    vertices: places({ Ship: [0, 0], Charter: [0, 190], West: [-300, -60], East: [300, -60] }),
    edges: edges(
      ["Ship", "Charter", 6, 0, 0],
      ["Ship", "East", 0, 10, 0],
      ["Ship", "West", 0, 0, 10],
    ),
  },
);

export const repairs = written(
  {
    id: "repairs",
    title: "Assigning repairs",
    summary: "Every job must be done, at least cost, and one pair is ruled out.",
    notes:
      "Each of four repairs needs its own team, and Team D has no licence for the lift. A storm " +
      "would change the outdoor prices. Who should be booked now? The best plan books A and B, " +
      "and lets the weather decide between C and D. It costs 19.8, where booking all now costs 25.",
  },
  {
    description: "Each team does exactly one repair. Weights are what it charges.",
    problem: "full-matching",
    sense: "min",
    scenarios: scenarios({ Calm: 0.6, Storm: 0.4 }),
    edges: edges(
      ["Team A", "Boiler", 4, 6, 6],
      ["Team A", "Lift", 8, 10, 10],
      ["Team A", "Roof", 9, 8, 14],
      ["Team A", "Drains", 9, 9, 13],
      ["Team B", "Boiler", 7, 9, 9],
      ["Team B", "Lift", 5, 7, 7],
      ["Team B", "Roof", 10, 9, 15],
      ["Team B", "Drains", 8, 9, 12],
      ["Team C", "Boiler", 9, 10, 10],
      ["Team C", "Lift", 9, 11, 11],
      ["Team C", "Roof", 8, 4, 14],
      ["Team C", "Drains", 8, 8, 7],
      ["Team D", "Boiler", 8, 10, 10],
      ["Team D", "Lift", null, null, null],
      ["Team D", "Roof", 8, 8, 8],
      ["Team D", "Drains", 8, 4, 13],
    ),
  },
);

export const bridges = written(
  {
    id: "bridges",
    title: "A link that may close",
    summary: "A storm or a flood can rule out a link, unless it is already built.",
    notes:
      "Five places must be joined. A storm would stop work on Quay – Island, and a flood on " +
      "Depot – South. Both are cheaper later, so is it safe to wait? The best plan builds " +
      "Quay – Island now, since its detour costs 15, and waits with Depot – South, whose detour " +
      "costs 5. In all it costs 17.4.",
  },
  {
    description: "Weights are the cost of building each link. One that is built now stays.",
    problem: "spanning-tree",
    sense: "min",
    scenarios: scenarios({ Calm: 0.5, Storm: 0.3, Flood: 0.2 }),
    vertices: places({
      Depot: [0, 170],
      North: [240, 0],
      South: [220, 380],
      Quay: [450, 290],
      Island: [680, 60],
    }),
    edges: edges(
      ["Depot", "North", 4, 6, 6, 6],
      ["Depot", "South", 6, 3, 3, null],
      ["North", "South", 7, 5, 5, 5],
      ["North", "Quay", 7, 4, 8, 4],
      ["South", "Quay", 7, 6, 4, 9],
      ["Quay", "Island", 6, 4, null, 4],
      ["North", "Island", 16, 15, 15, 15],
    ),
  },
);

export const cautious = written(
  {
    id: "cautious",
    title: "Playing it safe",
    summary: "The plan that is best on average does badly in the rain.",
    notes:
      "Three food vans can sign contracts now, or wait and hope for sun. On average it is best " +
      "for A and B to wait: that earns 22.5, but only 11 if it rains. Plan for the worst 20%, " +
      "and all three sign, for 18 whatever the weather.",
    aboutRisk: true,
  },
  {
    description: "Each van takes one pitch at most. Weights are what it earns there.",
    problem: "matching",
    scenarios: scenarios({ Sun: 0.5, Cloud: 0.3, Rain: 0.2 }),
    vertices: [
      ...column(0, 45, 180, "Van A", "Van B", "Van C"),
      ...column(600, 0, 90, "Offices", "Beach", "School", "Park", "Station", "Market"),
    ],
    edges: edges(
      ["Van A", "Offices", 6, 2, 2, 2],
      ["Van A", "Beach", 4, 12, 7, 0],
      ["Van B", "School", 5, 2, 2, 2],
      ["Van B", "Park", 3, 9, 7, 1],
      ["Van C", "Station", 7, 4, 4, 4],
      ["Van C", "Market", 5, 6, 6, 5],
    ),
  },
);

export const callouts = written(
  {
    id: "callouts",
    title: "More jobs than places",
    summary: "Each van can do several jobs, and a job left undone costs a penalty.",
    notes:
      "Two vans have five places. The best plan books Boiler, Lift and Pump, and waits with Gate " +
      "and Sign, though they too are cheaper now. A storm brings two urgent jobs, which take " +
      "their places. In all it costs 69.4.",
  },
  {
    description: "Weights are what a job costs. One that is left undone costs its penalty.",
    problem: "full-matching",
    sense: "min",
    scenarios: scenarios({ Calm: 0.6, Storm: 0.4 }),
    vertices: [
      { id: "Van A", x: 0, y: 110, capacity: 2 },
      { id: "Van B", x: 0, y: 340, capacity: 3 },
      ...column(600, 0, 75, "Boiler", "Roof", "Gate", "Lift", "Pump", "Sign", "Drains").map(
        (job, at) => ({ ...job, penalty: [60, [0, 90], 15, 60, 40, 12, [0, 70]][at] }),
      ),
    ],
    edges: edges(
      ["Van A", "Boiler", 10, 16, 18],
      ["Van A", "Roof", null, null, 25],
      ["Van A", "Gate", 8, 9, 12],
      ["Van A", "Lift", 14, 20, 22],
      ["Van B", "Lift", 12, 19, 20],
      ["Van B", "Pump", 9, 15, 16],
      ["Van B", "Sign", 6, 7, 9],
      ["Van B", "Drains", null, null, 20],
    ),
  },
);
