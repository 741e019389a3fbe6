import { format } from "prettier";
import { expect, test } from "vitest";
import plugin from "../../src/index.js";
import { Sandbox } from "./sandbox.js";

const ROCKET = 'p(:"a b" => 1)\n';

test.each([
  ["2.1", ROCKET],
  ["2.2", 'p("a b": 1)\n'],
])("formatting writes a quoted label only if Ruby %s has them", async (version, expected) => {
  const sandbox = new Sandbox({ ".standard.yml": `ruby_version: ${version}\n`, "a.rb": ROCKET });
  const filepath = sandbox.path("a.rb");
  expect(await format(ROCKET, { filepath, plugins: [plugin] })).toBe(expected);
  await sandbox.run("--fix");
  expect(sandbox.read("a.rb")).toBe(expected);
  expect((await sandbox.run()).code).toBe(0);
});
