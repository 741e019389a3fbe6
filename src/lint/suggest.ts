import { closest, distance } from "fastest-levenshtein";

/** A sentence, with a space before it, that offers the nearest name; empty if none is near. */
export function didYouMean(typed: string, names: readonly string[]): string {
  const wanted = typed.toLowerCase();
  const byLowerCase = new Map(names.map((name) => [name.toLowerCase(), name]));
  const candidates = [...byLowerCase.keys()];
  const nearest = closest(wanted, candidates);
  const match =
    candidates.find((name) => name.endsWith(`/${wanted.split("/").at(-1)}`)) ??
    (distance(wanted, nearest) <= Math.max(2, wanted.length / 4)
      ? nearest
      : candidates.find((name) => wanted.length > 3 && name.startsWith(wanted)));
  return match ? ` Did you mean ${byLowerCase.get(match)}?` : "";
}

/** The name that differs only in case or by a slip or two. It is surer than `didYouMean`. */
export function findNearMiss(typed: string, names: readonly string[]): string | null {
  const slipsTo = (name: string): number => distance(typed.toLowerCase(), name.toLowerCase());
  const near = names.filter((name) => slipsTo(name) <= (name.length < 5 ? 0 : 2));
  return near.sort((one, other) => slipsTo(one) - slipsTo(other))[0] ?? null;
}
