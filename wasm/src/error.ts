/** Bad input. `code` is stable; `message` names the cause and the place. */
export class TwoStageError extends Error {
  override readonly name = "TwoStageError";
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
