// Tests that need a second Node are skipped without one, unless REQUIRE_OTHER_NODE is set, as in .ci/run.
import { test } from "vitest";

/** The path of another patch release of this Node. */
export const { OTHER_NODE } = process.env;

export function testWithOtherNode() {
  if (OTHER_NODE) return test;
  const notice = "This test needs OTHER_NODE, such as `npm run installs -- --print-node 20.18`.";
  if (process.env.REQUIRE_OTHER_NODE) throw new Error(notice);
  console.warn(`Skipped: ${notice}`);
  return test.skip;
}
