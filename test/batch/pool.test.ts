import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { threadsFor } from "../../src/batch/pool.js";

test.each([
  [0, 0, 1],
  [400_000, 100, 1],
  [10_000_000, 1, 1],
  [500_000, 100, Math.min(2, availableParallelism())],
  [10_000_000, 100, Math.min(8, availableParallelism())],
])("%i bytes in %i files are worth %i threads", (bytes, files, threads) => {
  expect(threadsFor(bytes, files)).toBe(threads);
});
