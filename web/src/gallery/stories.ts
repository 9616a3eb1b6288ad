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
      "Cable must join all seven places. A flood makes the river links dear, and a landslide the " +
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
    summary: "Matching without two sides: who should wait for a newcomer?",
    notes:
      "Each vertex is a patient with a willing donor, and an edge is a swap between two such " +
      "pairs. Either F or G will join next month. A – C is the best swap on offer today, yet the " +
      "best plan takes A – B and keeps C, D and E waiting. The triangle makes this a general " +
      "graph, with no two sides.",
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
      "A ship can sign a charter now for 6, or wait for a cargo worth 10 in the east or the " +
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
