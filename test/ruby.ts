// Tests that run Ruby are skipped where there is none, unless REQUIRE_RUBY is set, as in .ci/run.
import { spawnSync } from "node:child_process";
import { test } from "vitest";

const answers = new Map();

function canRun(gems) {
  const script = gems.map((name) => `gem "${name}"`).join(";");
  if (!answers.has(script)) answers.set(script, spawnSync("ruby", ["-e", script]).status === 0);
  return answers.get(script);
}

/** `test`, for tests that need Ruby and these gems. */
export function testWithRuby(...gems) {
  if (canRun(gems)) return test;
  const notice = `These tests need ${["Ruby", ...gems].join(", ")}, which is not installed.`;
  if (process.env.REQUIRE_RUBY) throw new Error(notice);
  console.warn(`Skipped: ${notice}`);
  return test.skip;
}
