import type { Offense } from "../lint/offense.js";

/** A result that holds each source line once. A copy of the offenses would repeat it for each. */
export type Packed<Result> = Omit<Result, "offenses"> & {
  offenses: (Omit<Offense, "sourceLine"> & { sourceLine: number })[];
  sourceLines: string[];
};

export function pack<Result extends { offenses: Offense[] }>(result: Result): Packed<Result> {
  const indexes = new Map<string, number>();
  const offenses = result.offenses.map((offense) => {
    const sourceLine = indexes.get(offense.sourceLine) ?? indexes.size;
    indexes.set(offense.sourceLine, sourceLine);
    return { ...offense, sourceLine };
  });
  return { ...result, offenses, sourceLines: [...indexes.keys()] };
}

export function unpack<Result>({ sourceLines, offenses, ...rest }: Packed<Result>): Result {
  const whole = offenses.map((one) => ({ ...one, sourceLine: sourceLines[one.sourceLine] ?? "" }));
  return { ...rest, offenses: whole } as Result;
}
