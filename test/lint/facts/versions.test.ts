import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { gemsIn } from "../../../src/lint/facts/gems.js";
import { isRequirement, satisfies } from "../../../src/lint/facts/versions.js";
import { testWithRuby } from "../../ruby.js";

test.each([
  ["7.10.0", ">= 7.2", true],
  ["7.10", "= 7.1", false],
  ["7.1.0", "7.1", true],
  ["7.1.0.rc1", ">= 7.1", false],
  ["7.1.0.rc1", "> 7.1.0.beta2", true],
  ["7.1.9", "~> 7.1.3", true],
  ["7.2.0", "~> 7.1.3", false],
  ["7.9", "~> 7.1", true],
  ["8.0.0.alpha", "~> 7.1", false],
  ["6.1", ">= 6.0, < 7", true],
  ["7.0", ">= 6.0, < 7", false],
  ["7.0", "<= 7", true],
  ["7.0", "!= 7", false],
])("%s against %s is %s", (version, requirement, expected) => {
  expect(satisfies(version, requirement)).toBe(expected);
});

testWithRuby()("versions compare as RubyGems compares them", () => {
  const versions =
    "0 6 6.1.7.10 7 7.0.0.rc1 7.0.rc2 7.0.1 7.1.a 7.1.0.beta1 7.1.3 7.10 8.0.0.pre.2";
  const pairs = versions
    .split(" ")
    .flatMap((version, _, all) =>
      all.flatMap((bound) =>
        "= != < <= > >= ~>".split(" ").map((operator) => [version, `${operator} ${bound}`]),
      ),
    );
  const script = `puts JSON.parse($stdin.read).select { |version, requirement|
    Gem::Requirement.new(requirement).satisfied_by?(Gem::Version.new(version)) }.to_json`;
  const met = execFileSync("ruby", ["-rjson", "-e", script], { input: JSON.stringify(pairs) });
  expect(pairs.filter((pair) => satisfies(...pair))).toEqual(JSON.parse(met));
});

test.each(["", "new", ">= ", "=> 6", ">= 6.0,"])("%j is no requirement", (text) => {
  expect(isRequirement(text)).toBe(false);
  expect(() => satisfies("7", text)).toThrow("is no requirement");
});

test("a lockfile gives each gem's own version, whatever its source, platform and line ends", () => {
  const lockfile = `GIT
  remote: ../rails
  specs:
    railties (8.1.0.alpha)
      thor (>= 1.0)

GEM
  specs:
    nokogiri (1.16.5-x86_64-linux)

DEPENDENCIES
  puma (= 6.4.0)

CHECKSUMS
  nokogiri (1.16.5-x86_64-linux) sha256=00
`;
  const ask = gemsIn(() => lockfile.replaceAll("\n", "\r\n"));
  expect(["railties", "nokogiri", "thor", "puma"].map(ask)).toEqual([
    "8.1.0.alpha",
    "1.16.5",
    "",
    "",
  ]);
  expect(["railties >= 8.0", "railties >= 8.1", "thor >= 0"].map(ask)).toEqual(["yes", "", ""]);
});
