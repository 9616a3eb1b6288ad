/** Using the edit view as a person does. */
import { expectValue, openSite, vertex } from "./playground.mjs";

export const field = (scope, name) => scope.getByRole("textbox", { name, exact: true });

export const table = (scope) => scope.getByRole("table", { name: "Weights", exact: true });

/** A cell of the weights table, such as "a – b, Now". */
export const cell = (scope, name) => field(table(scope), name);

export const selection = (scope) => scope.getByRole("group", { name: "Selection" });

export async function enter(input, text) {
  await input.fill(String(text));
  await input.press("Enter");
}

/** The table's rows, each as its cells' texts with spaces between. */
export const rows = (scope) =>
  table(scope)
    .locator("tbody tr:has(input)")
    .evaluateAll((all) =>
      all.map((row) => [...row.querySelectorAll("input")].map(({ value }) => value).join(" ")),
    );

/** The festival, whose best plan earns 8 + 7 now and 0.6 · 17 + 0.4 · 15 later. */
export async function editFestival(page) {
  await openSite(page, { view: "edit" });
  await expectValue(page, 31.2);
}

/** Crew A takes the gate now at any weight from 8, so the value is then 23.2 + `weight`. */
export async function payGate(scope, weight) {
  await enter(cell(scope, "Crew A – Gate, Now"), weight);
  await expectValue(scope, `${23 + weight}.2`);
}

export async function centreOf(scope, id) {
  const { x, y, width, height } = await vertex(scope, id).first().boundingBox();
  return [x + width / 2, y + height / 2];
}

/** Where each vertex is drawn, in whole pixels from the picture's corner. */
export const places = (scope) =>
  scope.locator("twostage-graph [data-vertex]").evaluateAll((all) =>
    Object.fromEntries(
      all.map((node) => {
        const { x, y, width, height } = node.getBBox();
        return [node.dataset.vertex, [x + width / 2, y + height / 2].map(Math.round)];
      }),
    ),
  );
