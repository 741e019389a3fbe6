import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { standard, targets } from "../project/built.js";
import { testWithRuby } from "../ruby.js";
import { CLEAN, filesWith, FIXABLE, MESSY, Sandbox, UNFIXABLE } from "./sandbox.js";

/** 100 columns. */
const WIDE = `deliver(${"a".repeat(44)}, ${"b".repeat(45)})\n`;

async function initialized(files, cwd = ".") {
  const sandbox = Sandbox.repository(files);
  return { sandbox, ...(await standard(sandbox, "--init", cwd)) };
}

describe("Exclude for all cops", () => {
  const PROJECT = {
    ".rubocop.yml": `inherit_from:
  - config/rubocop/*.yml
  - tools/.rubocop_tools.yml
inherit_mode:
  merge: [Exclude]
Style/For: &shared
  Exclude:
    - spec/fixtures/**/*
    - !ruby/regexp /_pb\\.rb\\z/
    - !ruby/regexp /\\/generated\\//
<% %w[east west].each do |region| %>
    - regions/<%= region %>/*.rb
<% end %>
AllCops:
  <<: *shared
  NewCops: disable
`,
    "config/rubocop/legacy.yml": "AllCops:\n  Exclude: [legacy/**/*]\n",
    "tools/.rubocop_tools.yml": "AllCops:\n  Exclude: [old.rb]\n",
    ...filesWith(
      MESSY,
      ...["spec/fixtures/a/b.rb", "lib/user_pb.rb", "lib/generated/a.rb", "regions/east/a.rb"],
      ...["legacy/a.rb", "tools/old.rb", "old.rb", "config/rubocop/legacy/a.rb"],
      ...["regions/north/a.rb", "regions/west/deep/a.rb", "lib/user.rb"],
    ),
  };
  const KEPT = [
    "config/rubocop/legacy/a.rb",
    "lib/user.rb",
    "old.rb",
    "regions/north/a.rb",
    "regions/west/deep/a.rb",
  ];

  test("comes through globs, anchors, regexps and ERB, each from its own directory", async () => {
    const { sandbox, stdout } = await initialized(PROJECT);
    expect(await targets(sandbox)).toEqual(KEPT);
    expect(parse(sandbox.read(".standard.yml")).ignore).toContain("lib/generated/**/*");
    expect(stdout).toContain("!ruby/regexp /_pb\\.rb\\z/: Globs cannot say it");
    expect(stdout).toContain("5 of 5 files would change");
  });

  testWithRuby("rubocop")("leaves the files that RuboCop itself takes", () => {
    const options = { cwd: Sandbox.repository(PROJECT).root, encoding: "utf8" as const };
    expect(execFileSync("rubocop", ["-L"], options).trim().split("\n").sort()).toEqual(KEPT);
  });

  test.each([
    ["", ["a.rb"]],
    ["  inherit_mode: { merge: [Exclude] }\n", []],
  ])("replaces its parent's unless told to merge: %j", async (mode, kept) => {
    const { sandbox } = await initialized({
      ".rubocop.yml": `inherit_from: base.yml\nAllCops:\n${mode}  Exclude: [b.rb]\n`,
      "base.yml": "AllCops:\n  Exclude: [a.rb]\n",
      ...filesWith(MESSY, "a.rb", "b.rb"),
    });
    expect(await targets(sandbox)).toEqual(kept);
  });
});

test("cops and departments are skipped where they were, also by a nested file", async () => {
  const { sandbox } = await initialized({
    ".rubocop.yml": `NilComparison:\n  Exclude: [a.rb]\nLint:\n  Exclude: ["old/*"]\nLayout:\n  Exclude: [table.rb]\nLayout/HashAlignment:\n  Exclude: [b.rb]\n`,
    "spec/.rubocop.yml":
      "inherit_from: ../.rubocop.yml\nLint/DuplicateHashKey:\n  Enabled: false\n",
    ...filesWith(FIXABLE + UNFIXABLE, "a.rb", "old/a.rb", "spec/a.rb"),
    ...filesWith(MESSY, "table.rb", "b.rb"),
  });
  expect((await sandbox.offenses()).filter((one) => !one.startsWith("table.rb Style"))).toEqual([
    "a.rb Lint/DuplicateHashKey",
    "b.rb Layout/Format",
    "old/a.rb Style/NilComparison",
    "spec/a.rb Style/NilComparison",
  ]);
});

test("a cop that was turned off stays off, but formatting does not", async () => {
  const { sandbox, stdout } = await initialized({
    ".rubocop.yml": `Style/NilComparison:\n  Enabled: no\nLayout:\n  Enabled: false\nLint:\n  Enabled: false\nLint/DuplicateHashKey:\n  Enabled: true\n`,
    "a.rb": `${MESSY}${FIXABLE}${UNFIXABLE}unread = 1\n`,
  });
  await standard(sandbox, "--fix");
  expect(sandbox.read("a.rb")).toBe(`${CLEAN}${FIXABLE}${UNFIXABLE}unread = 1\n`);
  expect(await sandbox.offenses()).toEqual(["a.rb Lint/DuplicateHashKey"]);
  expect(stdout).toContain("The formatter decides these in every file: Layout.");
});

test("the target version and the width are taken, for scripts too", async () => {
  const { sandbox } = await initialized({
    ".rubocop.yml": "AllCops:\n  TargetRubyVersion: 3.0\nMetrics/LineLength:\n  Max: 100\n",
    ...filesWith(WIDE, "lib/a.rb", "Rakefile"),
    "exe/tool": `#!/usr/bin/env ruby\n${WIDE}`,
  });
  expect(sandbox.read(".standard.yml")).toContain('ruby_version: "3.0"');
  expect(await standard(sandbox)).toEqual({ code: 0, stdout: "", stderr: "" });
});

test("the todo list becomes ours, and its line length is no width", async () => {
  const { sandbox } = await initialized({
    ".rubocop.yml": "inherit_from: .rubocop_todo.yml\n",
    ".rubocop_todo.yml": `Lint/DuplicateHashKey:\n  Exclude: [a.rb]\nStyle/NilComparison:\n  Enabled: false\nLayout/LineLength:\n  Max: 143\n`,
    ...filesWith(UNFIXABLE + FIXABLE, "a.rb", "b.rb"),
  });
  expect(parse(sandbox.read(".standard.yml"))).toBe(null);
  expect(sandbox.read(".prettierrc.json")).not.toContain("143");
  expect(await sandbox.offenses()).toEqual(["b.rb Lint/DuplicateHashKey"]);
});

test("what is left behind is named, and no Ruby is run", async () => {
  const { sandbox, stdout, code } = await initialized({
    ".rubocop.yml": `inherit_from: [https://example.com/rubocop.yml, gone.yml, .rubocop.yml]
inherit_gem: { house-style: rubocop.yml }
require: ./cops.rb
AllCops:
  DisabledByDefault: true
  TargetRubyVersion: <%= File.write("ran", "") %>
  Exclude:
    - a.rb
<% \`git status --ignored\`.each_line do |path| %>
    - <%= path %>
    - b.rb
<% end %>
Style/Alias:
  EnforcedStyle: prefer_alias
Style/StringLiterals:
  EnforcedStyle: single_quotes
House/Rule:
  Enabled: true
`,
    ...filesWith(CLEAN, "a.rb", "b.rb"),
  });
  expect(code).toBe(0);
  expect(existsSync(sandbox.path("ran"))).toBe(false);
  expect(parse(sandbox.read(".standard.yml"))).toEqual({ ignore: ["a.rb"] });
  for (const words of [
    "https://example.com/rubocop.yml is remote",
    "gone.yml does not exist",
    ".rubocop.yml leads in a circle",
    "The settings in house-style were not read",
    "do not run here: ./cops.rb",
    "DisabledByDefault",
    ".rubocop.yml:6: This ERB needs Ruby",
    ".rubocop.yml:9: This ERB needs Ruby",
    "fixed settings: Style/Alias (EnforcedStyle)",
    "strings get double quotes",
    "no rule here: House/Rule",
  ]) {
    expect(stdout).toContain(words);
  }
});

test("broken settings are an error, and are imported once they are mended", async () => {
  const { sandbox, code, stdout, stderr } = await initialized({
    ".rubocop.yml": "AllCops:\n  Exclude: [a.rb\n",
    "a.rb": MESSY,
  });
  expect([code, stderr]).toEqual([2, expect.stringMatching(/\.rubocop\.yml:\d: Invalid YAML/)]);
  expect(stdout).not.toContain("Next steps");
  sandbox.write({ ".rubocop.yml": "AllCops:\n  Exclude: [a.rb]\n" });
  await standard(sandbox, "--init");
  expect(await targets(sandbox)).toEqual([]);
});

describe("a .standard.yml that exists", () => {
  const RECORD = "# `standard --init` imported .rubocop.yml and will not do so again.";
  const RUBOCOP = "AllCops:\n  TargetRubyVersion: 2.7\n  Exclude: [a.rb, b.rb]\n";

  test.each([
    [
      "# Ours\nignore: # why\n- a.rb # old\n# The end\nruby_version: 3.2\n",
      "# Ours\nignore: # why\n- a.rb # old\n- b.rb\n# The end\nruby_version: 3.2\n",
    ],
    ["ignore: [a.rb]\nruby_version: 3.2", 'ignore: [a.rb, "b.rb"]\nruby_version: 3.2'],
    [
      "ruby_version: 3.2\nignore: # none\n",
      "ruby_version: 3.2\nignore: # none\n  - a.rb\n  - b.rb\n",
    ],
    ["# Ours\n", "# Ours\nruby_version: 2.7\nignore:\n  - a.rb\n  - b.rb\n"],
  ])("keeps its comments and its values: %j", async (before, after) => {
    const { sandbox } = await initialized({ ".rubocop.yml": RUBOCOP, ".standard.yml": before });
    expect(sandbox.read(".standard.yml")).toBe(`${RECORD}\n${after}`);
  });

  test("does not get back what the team has deleted since", async () => {
    const { sandbox } = await initialized({
      ".rubocop.yml": `${RUBOCOP}LineLength: { Max: 99 }\n`,
    });
    sandbox.write({
      ".standard.yml": `${RECORD}\n`,
      ".prettierrc.json": sandbox.read(".prettierrc.json").replace("99", "90"),
    });
    sandbox.git("add", ".");
    expect((await standard(sandbox, "--init")).stdout).toContain("was imported before");
    expect(sandbox.git("diff")).toBe("");
  });
});

test("a package takes its share of the settings above it", async () => {
  const { sandbox } = await initialized(
    {
      ".rubocop.yml": "AllCops:\n  Exclude: ['gems/*/fixtures/**/*', '**/skip.rb', a.rb]\n",
      "gems/one/.rubocop.yml": "AllCops:\n  Exclude: [b.rb]\n",
      ...filesWith(MESSY, ...["a", "b", "fixtures/c", "lib/skip"].map((n) => `gems/one/${n}.rb`)),
    },
    "gems/one",
  );
  expect(await targets(sandbox, "", "gems/one")).toEqual(["a.rb"]);
});

test("plain `standard` tells of settings that it does not read, until they are imported", async () => {
  const sandbox = Sandbox.repository({
    ...filesWith("", ".rubocop.yml", ".streerc"),
    ...filesWith(CLEAN, "a.rb", "lib/b.rb"),
  });
  expect(await standard(sandbox)).toEqual({
    code: 0,
    stdout: "",
    stderr:
      "standard: The settings in .rubocop.yml and .streerc are not read. `standard --init` imports them.\n",
  });
  expect((await standard(sandbox, "--staged")).stderr).toBe("");
  await standard(sandbox, "--init");
  expect((await standard(sandbox)).stderr).toBe("");
});
