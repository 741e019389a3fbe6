import { expect, test } from "vitest";
import { Workspace } from "../../src/project/index.js";
import { filesWith, Sandbox } from "../cli/sandbox.js";
import { standard } from "./built.js";

const gemspec = (value) =>
  `Gem::Specification.new do |s|\n  s.required_ruby_version = ${value}\n  s.version = "9.1"\nend\n`;

async function optionsOf(files, name = "lib/a.rb") {
  const sandbox = new Sandbox(files);
  return (await new Workspace({ cwd: sandbox.root }).settingsFor(sandbox.path(name))).options;
}

// RuboCop 1.91 gives the same, but for the last group, where it falls back on .ruby-version.
test.each([
  ['">= 3.0.0"', 3.0],
  ['"> 3.0"', 3.0],
  ["'~> 3.1'", 3.1],
  ['"~> 3"', 3.0],
  ['"< 3.3"', 2.0],
  ['">= 1.9.3"', 2.0],
  ['">= 3.2.0.preview1"', 3.2],
  ['["< 4", ">= 3.1"]', 3.1],
  ['[">= 2.6", ">= 3.1"]', 3.1],
  ['[">= 3.0", "!= 3.1.0"]', 3.0],
  ['[\n    "< 4", # not ">= 3.3" yet\n    ">= 2.7"\n  ]', 2.7],
  ["%w[>=3.1 <4]", 3.1],
  ['Gem::Requirement.new("< 4", ">= 3.1")', 3.1],
  ['Gem::Requirement.new([">= 3.1".freeze, "< 4"])', 3.1],
  ["Shop::OLDEST_RUBY", 3.4],

  ['"3.2.1"', 3.2],
  ['">= 3.1".freeze', 3.1],
  ['"< 4",\n    ">= 2.7"', 2.7],
  ['">= #{OLDEST}"', 2.6],
])("required_ruby_version = %s is %d", async (value, version) => {
  const source = `OLDEST = "2.6"\n# s.required_ruby_version = ">= 2.3"\n${gemspec(value)}`;
  const files = { "a.gemspec": source, ".ruby-version": "3.4.1\n" };
  expect((await optionsOf(files)).rubyVersion).toBe(version);
});

test.each([
  [{}, 3.1],
  [{ ".standard.yml": "ruby_version: 3.0\n", "a.gemspec": gemspec('">= 3.3"') }, 3.0],
  [{ ".standard.yml": "\ufeffruby_version: '2.7.8'\r\n" }, 2.7],
  [{ ".ruby-version": "ruby-3.3.0\n", ".tool-versions": "ruby 3.2.1\n" }, 3.3],
  [{ ".ruby-version": "jruby-9.4.5.0\n", ".tool-versions": "nodejs 20.1\nruby 3.2.1\n" }, 3.2],
  [{ ".tool-versions": "ruby 3.2.1\n", "mise.toml": '[tools]\nruby = "3.3"\n' }, 3.2],
  [{ "mise.toml": '[env]\nruby = "2.5"\n[tools]\nnode = "20"\nruby = "3.3" # ours\n' }, 3.3],
  [{ "mise.toml": "[tools]\nruby = [\n  '3.2.1',\n  '3.3'\n]\n" }, 3.2],
  [{ "mise.toml": '[tools]\nruby = { os = "linux", version = "3.2" }\n' }, 3.2],
  [{ ".mise.toml": '[tools.ruby]\nversion = "3.4"\n' }, 3.4],
  [{ "mise.toml": 'tools.ruby = "latest"\n', Gemfile: 'ruby "3.2.2"\n' }, 3.2],
  [{ "Gemfile.lock": "GEM\n\nRUBY VERSION\n   ruby 3.4.1p0\n", Gemfile: 'ruby ">= 3.0"' }, 3.4],
  [{ Gemfile: 'gem "ruby", "1.0"\n# ruby "2.5"\nruby "< 3.5", ">= 3.2"\n' }, 3.2],
  [{ "gems.rb": 'ruby("2.6.8", engine: "jruby", engine_version: "9.3.0")\n' }, 2.6],
  [{ Gemfile: 'ruby file: "config/ruby"\n', "config/ruby": "3.3.1\n" }, 3.3],
  [{ "../.ruby-version": "4.0.0\n" }, 4.0],
  [{ "a.gemspec": gemspec('">= 3.2"'), "b.gemspec": gemspec('">= 3.0"') }, 3.0],
  [{ "a.gemspec": gemspec('">= 3.0"'), "lib/.ruby-version": "3.3.0" }, 3.0],
  [{ "a.gemspec": gemspec('">= 3.0"'), "lib/Gemfile": "" }, 3.0],
  [{ "a.gemspec": gemspec('">= 3.0"'), "lib/Gemfile": 'ruby "3.3.0"' }, 3.3],
  [{ "a.gemspec": gemspec('">= 3.0"'), "lib/b.gemspec": "", ".ruby-version": "3.4.1" }, 3.4],
  [{ "../a.gemspec": gemspec('">= 2.5"'), ".git/HEAD": "" }, 3.1],
])("the Ruby version with %j is %d", async (files, version) => {
  expect((await optionsOf(files)).rubyVersion).toBe(version);
});

test("only ruby_version is explicit", async () => {
  const isExplicit = async (files) => (await optionsOf(files)).rubyVersionIsExplicit;
  expect(await isExplicit({ ".standard.yml": "ruby_version: 3.0\n" })).toBe(true);
  expect(await isExplicit({ ".standard.yml": "", ".ruby-version": "3.0.0\n" })).toBe(false);
});

test("--fix writes nothing that a package's oldest Ruby lacks", async () => {
  const source = 'require "set"\n\np Set.new\n';
  const sandbox = Sandbox.repository({
    ".standard.yml": "ignore: []\n",
    ".ruby-version": "4.0.2\n",
    "gems/old/old.gemspec": gemspec('[">= 3.0.0", "< 5"]'),
    ...filesWith(source, "gems/old/lib/a.rb", "web/a.rb"),
  });
  await standard(sandbox, "--fix");
  expect(sandbox.read("gems/old/lib/a.rb")).toBe(source);
  expect(sandbox.read("web/a.rb")).toBe("p Set.new\n");
});
