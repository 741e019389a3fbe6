/** The grammar cannot read the text at `offset`. Whether the text is valid Ruby is Prism's call. */
export class GrammarError extends Error {
  constructor(readonly offset: number) {
    super("This code could not be read.");
  }
}

/** The text is past a stated limit on size or nesting. */
export class LimitError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
