import { expect, test } from "vitest";
import { ancestorTest } from "../../printer/ancestry.js";

/** From the root down. */
function lineage(length) {
  const nodes = [];
  while (nodes.length < length) nodes.push({ parent: nodes.at(-1) ?? null });
  return nodes;
}

test("a long walk is not made again for each node on it", () => {
  const nodes = lineage(1000);
  let steps = 0;
  const isInside = ancestorTest(() => void steps++);
  expect(nodes.toReversed().filter(isInside)).toEqual([]);
  expect(steps).toBeLessThan(20 * nodes.length);
});

test("an answer is remembered only for the nodes below the one that gave it", () => {
  const nodes = lineage(100);
  const [holder, leaf] = [nodes[50], nodes.at(-1)];
  const isInside = ancestorTest((child, parent) => {
    if (parent === holder) return nodes.includes(child) || undefined;
  });
  expect(isInside(leaf)).toBe(true);

  let cousin = holder;
  for (let depth = 0; depth < 30; depth++) cousin = { parent: cousin };
  expect(isInside(cousin)).toBe(false);
});
