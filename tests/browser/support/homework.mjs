/** The steps that every homework shares. */
import { button } from "./playground.mjs";

export const field = (scope, name) => scope.getByRole("textbox", { name });
export const question = (scope, name) => scope.getByRole("button", { name: `Question ${name}` });

export async function signIn(scope, student) {
  await field(scope, "Your name").fill(student);
  await button(scope, "Start").click();
}

export async function handIn(scope) {
  await button(scope, "Hand in").click();
  await button(scope, "Hand in now").click();
}
