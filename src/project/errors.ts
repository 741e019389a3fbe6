import { getSystemErrorMap } from "node:util";

/** The user can mend it, so its message is shown without a stack trace. */
export class UserError extends Error {
  get isUserError(): true {
    return true;
  }

  /** The command and its engine are built apart, each with a copy of this class. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== UserError) return super[Symbol.hasInstance](value);
    return value instanceof Error && "isUserError" in value;
  }
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** The cause alone, such as "permission denied", without Node's code, call and path. */
export function causeOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}
