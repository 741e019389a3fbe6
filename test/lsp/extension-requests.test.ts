import { expect, test } from "vitest";
import { teamRule } from "../cli/sandbox.js";
import { startEditor } from "./editor.js";

const ask = (editor, method, params = {}) =>
  editor.client.sendRequest(`standard/${method}`, { uri: editor.uriOf("a.rb"), ...params });

test("the status of a file is that of its own project", async () => {
  const editor = await startEditor({
    ".standard.yml": "ignroe: []\n",
    "engine/.standard.yml": "erb: true\nfix: perhaps\n",
  });
  const statusOf = (path) => ask(editor, "status", { uri: editor.uriOf(path) });
  expect(await statusOf("a.rb")).toEqual({
    problem: null,
    notices: [expect.stringContaining(".standard.yml:1: `ignroe` is not a setting")],
    isIgnored: false,
  });
  expect(await statusOf("vendor/a.rb")).toMatchObject({ problem: null, isIgnored: true });
  expect((await statusOf("engine/a.rb")).problem).toBe(
    "engine/.standard.yml:2: Expected true or false.",
  );
});

test("a team's rules are listed and explained, and so are ours", async () => {
  const editor = await startEditor({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": teamRule("bar"),
  });
  expect(await ask(editor, "rules")).toContainEqual({ name: "Team/Banned", why: "We agreed." });
  expect(await ask(editor, "explain", { rule: "Team/Banned" })).toMatch(/^# Team\/Banned\n\nWe /);
  await expect(ask(editor, "explain", { rule: "Team" })).rejects.toThrow("There is no rule Team.");
});

test("ours are explained under broken settings too", async () => {
  const editor = await startEditor({ ".standard.yml": "ignore: [\n" });
  expect(await ask(editor, "explain", { rule: "Style/NilComparison" })).toContain("## Bad");
});
