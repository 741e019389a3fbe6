import type { Position } from "../syntax/index.js";

/** The text is not Ruby. The message is Prism's, unless we can tell more. */
export class RubySyntaxError extends Error {
  override name = "RubySyntaxError";

  constructor(
    message: string,
    readonly start: Position,
    readonly end: Position,
  ) {
    super(message);
  }
}

/** The text is left alone, for a limit or for a bug of ours. The message names the line. */
export class RefusalError extends Error {
  override name = "RefusalError";

  constructor(
    readonly reason: string,
    readonly start: Position,
    options?: ErrorOptions,
  ) {
    super(`Line ${start.line}: ${reason}`, options);
  }
}

export function ourBug(what: string, start: Position, options?: ErrorOptions): RefusalError {
  const reason = `${what}, so the file is left as it is. This is a bug in prettier-plugin-standard-ruby, not in your code.`;
  return new RefusalError(reason, start, options);
}
