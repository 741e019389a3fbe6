import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { standard } from "../project/built.js";
import { testWithRuby } from "../ruby.js";
import { MESSY, Sandbox } from "./sandbox.js";

const PAGE = readFileSync(new URL("../../docs/switching.md", import.meta.url), "utf8");

function blockUnder(heading) {
  return /```\w+\n(.*?)```/s.exec(PAGE.slice(PAGE.indexOf(`# ${heading}\n`)))[1];
}

testWithRuby("rubocop", "rubocop-rspec")("Ruby-only cops run beside ours", async () => {
  const sandbox = Sandbox.repository({
    ".rubocop.yml": blockUnder("Keep running Ruby-only cops"),
    // RuboCop's own defaults would report the quotes, the comment and the global.
    "spec/cart_spec.rb": `RSpec.describe Cart do
  fit( 'is empty' ) { expect($cart).to be_empty } # rubocop:disable Style/GlobalVars
end
`,
  });
  const rubocop = (...flags) => {
    const args = ["--cache", "false", "--format", "json", ...flags];
    const { stdout } = spawnSync("rubocop", args, { cwd: sandbox.root, encoding: "utf8" });
    return JSON.parse(stdout).files.flatMap(({ offenses }) => offenses.map((one) => one.cop_name));
  };
  await standard(sandbox, "--fix");
  expect(rubocop("-a")).toEqual(["RSpec/Focus"]);
  expect((await standard(sandbox, "--fix")).code).toBe(0);
  expect(rubocop()).toEqual([]);
});

test("the page gives the code that --init prints", async () => {
  const sandbox = Sandbox.repository({ "config/environments/development.rb": MESSY });
  sandbox.write({ "node_modules/.bin/standard-ruby": "" });
  const printed = (await standard(sandbox, "--init")).stdout.replace(/^ +/gm, "");
  for (const heading of ["In Rails", "Open branches"]) {
    expect(printed).toContain(blockUnder(heading).replace(/^ +/gm, ""));
  }
});
