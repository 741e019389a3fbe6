export type Count = [name: string, count: number];

export function groupBy<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const name = nameOf(item);
    const group = groups.get(name);
    if (group) group.push(item);
    else groups.set(name, [item]);
  }
  return groups;
}

/** How many items have each name, the commonest first. */
export function countBy<Item>(items: readonly Item[], nameOf: (item: Item) => string): Count[] {
  return rank(Array.from(groupBy(items, nameOf), ([name, group]) => [name, group.length]));
}

/** Ties go by code unit, so that the order is the same in every locale. */
export function rank(counts: Count[]): Count[] {
  return counts.toSorted(([a, inA], [b, inB]) => inB - inA || (a < b ? -1 : 1));
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
