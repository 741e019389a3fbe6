import { expect, test } from "vitest";
import { Changes } from "../../src/cli/watch/changes.js";
import { CLEAN, Sandbox } from "./sandbox.js";

test("above the project, only a setting brings on a check", () => {
  const sandbox = new Sandbox({
    "shop/a.rb": CLEAN,
    "shop/lib/a.rb": CLEAN,
    "other/a.rb": CLEAN,
    "a.rb": CLEAN,
  });
  const changes = new Changes([sandbox.path("shop")]);
  const mattering = (folder, names) =>
    names.filter((name) => changes.matters(sandbox.path(folder), name));
  expect(mattering(".", ["other", "a.rb", ".standard.yml"])).toEqual([".standard.yml"]);
  expect(mattering("shop", ["lib", "a.rb", "notes.txt"])).toEqual(["lib", "a.rb"]);
});
