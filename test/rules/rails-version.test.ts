import { expect, test } from "vitest";
import { maySupportOlderRails } from "../../rules/rails/shared/rails-version.js";
import { factsOf } from "../../src/lint/facts/project.js";

test.each([
  [{ Gemfile: 'gem "rails"\n' }, null, false],
  [{ Gemfile: "# gemspec\n" }, null, false],
  [{ Gemfile: 'source "https://rubygems.org"\ngemspec name: "kites"\n' }, null, true],
  [{ "gems.rb": "gemspec\n" }, null, true],
  [{ Gemfile: "gemspec\n" }, "7.0", false],
])("whether %j, with the target %s, may support an older Rails", (files, target, expected) => {
  const project = factsOf({ read: (path) => files[path] ?? null }, { targetRailsVersion: target });
  expect(maySupportOlderRails(project)).toBe(expected);
});
