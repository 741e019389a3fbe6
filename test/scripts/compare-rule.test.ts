import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/generate-listing.js";
import { Sandbox } from "../cli/sandbox.js";

function compareRule(name, env = {}) {
  const args = ["--import", "tsx", "scripts/compare-rule.ts", name];
  const options = { cwd: ROOT, encoding: "utf8", env: { ...process.env, ...env } };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return [status, stdout + stderr];
}

const rubyRuns = (code) => spawnSync("ruby", ["-e", code]).status === 0;

/** Runs some Ruby before the reference scripts. */
function preloading(code) {
  const sandbox = new Sandbox({ "preload.rb": code });
  return { RUBYLIB: sandbox.root, RUBYOPT: "-rpreload" };
}

test("an unknown name is refused", () => {
  expect(compareRule("Style/Nope")).toEqual([
    2,
    "Style/Nope is no rule or department: there is no rules/style/nope.ts.\n",
  ]);
});

test("it says so when there is no Ruby", () => {
  const result = compareRule("Style/NilComparison", { PATH: new Sandbox().root });
  expect(result).toEqual([2, expect.stringMatching(/^This needs Ruby.*\n$/)]);
});

test("a missing gem is named", ({ skip }) => {
  skip(!rubyRuns(""), "needs Ruby");
  const env = preloading("def (Gem::Specification).find_all_by_name(*) = []");
  expect(compareRule("RSpec/NestedGroups", env)).toEqual([
    2,
    "A gem is missing. Run `gem install rubocop-rspec`.\n",
  ]);
});

test("a rule is compared with its own gem alone", ({ skip }) => {
  skip(!rubyRuns('gem "rubocop-thread_safety"'), "needs the rubocop-thread_safety gem");
  const env = preloading(
    "at_exit { STDERR.print(*Gem.loaded_specs.keys & %w[standard rubocop-rails rubocop-rspec betterlint]) }",
  );
  expect(compareRule("ThreadSafety/NewThread", env)).toEqual([
    0,
    expect.stringMatching(/^\d+ cases of 1 rules: .* 0 disagree\.\n$/),
  ]);
});

test("it fails when no rule has a cop", ({ skip }) => {
  skip(!rubyRuns('gem "rubocop-thread_safety"'), "needs the rubocop-thread_safety gem");
  const env = preloading(`require "rubocop"
    def (RuboCop::Cop::Registry.global).find_by_cop_name(*) = nil`);
  expect(compareRule("ThreadSafety/NewThread", env)).toEqual([
    2,
    expect.stringMatching(/no gem has such a cop.\nThere is nothing to compare.\n$/),
  ]);
});

test("a cop of Standard's own is found", ({ skip }) => {
  skip(!rubyRuns('gem "standard"'), "needs the standard gem");
  const result = compareRule("Standard/BlockSingleLineBraces");
  expect(result).toEqual([0, expect.stringMatching(/^\d+ cases of 1 rules/)]);
});
