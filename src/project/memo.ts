/** Calls `compute` once for each key. */
export function memoize<T>(compute: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as T;
  };
}

/** Gives what `find` gave in an earlier run for this subject, if the basis was the same. */
export type Recall = <Answer>(
  subject: string,
  basis: string,
  find: () => Promise<Answer>,
) => Promise<Answer>;

export const findAnew: Recall = (_subject, _basis, find) => find();
