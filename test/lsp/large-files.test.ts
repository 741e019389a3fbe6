// A rule that waits for a file stands in for a long check, so that no test depends on a clock.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { teamRule } from "../cli/sandbox.js";
import { startServer } from "./built-server.js";
import { range } from "./editor.js";

const PADDING = "# Only its length matters.\n".repeat(2000);
const codes = (diagnostics) => diagnostics.map(({ code }) => code);

async function startWithRule(handler) {
  const { editor, initialize } = await startServer({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `import fs from "node:fs";\n${teamRule("bar", handler)}`,
  });
  await initialize();
  return editor;
}

async function startHeld() {
  const editor = await startWithRule(
    'fs.appendFileSync("checks", "."); while (!fs.existsSync("go")); report(call, "Do not.")',
  );
  void editor.open(`bar\n${PADDING}`, "large.rb");
  await vi.waitUntil(() => existsSync(join(editor.root, "checks")), { timeout: 60_000 });
  editor.waiting = [];
  return editor;
}

function publishedFor(editor, path) {
  const all = () => editor.received["textDocument/publishDiagnostics"] ?? [];
  const find = () => all().find(({ uri }) => uri === editor.uriOf(path));
  return vi.waitUntil(find, { timeout: 60_000 });
}

test("other files, small or large, are served while a large one is being checked", async () => {
  const editor = await startHeld();
  for (const [path, rest] of Object.entries({ "small.rb": "", "other.rb": PADDING })) {
    void editor.open(`puts   1\n${rest}`, path);
    expect(editor.textAfter(await editor.request("formatting"))).toBe(`puts 1\n${rest}`);
    expect(codes((await publishedFor(editor, path)).diagnostics)).toEqual(["Layout/Format"]);
  }
  editor.write("go", "");
  expect(codes((await publishedFor(editor, "large.rb")).diagnostics)).toEqual(["Team/Banned"]);
});

test("of the versions that are typed during a check, only the last is checked", async () => {
  const editor = await startHeld();
  for (const key of "abc") {
    void editor.type(range(1, 2), key);
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  await editor.client.sendRequest("standard/status", editor.id);
  editor.write("go", "");
  expect((await publishedFor(editor, "large.rb")).version).toBe(4);
  expect(readFileSync(join(editor.root, "checks"), "utf8")).toBe("..");
});

test("closing a large file ends its check, and answers what was asked of it", async () => {
  const editor = await startHeld();
  const formatting = editor.request("formatting");
  await editor.notify("textDocument/didClose", { textDocument: editor.id });
  expect(await formatting).toEqual([]);
  expect(await editor.open(`foo\n${PADDING}`, "large.rb")).toEqual([]);
  expect(editor.received["window/showMessage"]).toBeUndefined();
});

test("a large file gets quick fixes, ranges and fix-all, and templates do too", async () => {
  const editor = await startWithRule("");
  await editor.open(`puts   a == nil\n${PADDING}`);
  expect(await editor.actionsOn(0, {})).toMatchObject({
    "Fix Style/NilComparison": `puts   a.nil?\n${PADDING}`,
    "Fix all with standard": `puts a.nil?\n${PADDING}`,
  });
  const edits = await editor.request("rangeFormatting", { range: range(0, 0, 0, 9) });
  expect(editor.textAfter(edits)).toBe(`puts a == nil\n${PADDING}`);
  const template = `<%= a == nil %>\n${PADDING}`;
  expect(codes(await editor.open(template, "a.erb"))).toEqual(["Style/NilComparison"]);
});

test("its rules may print, and follow a change to what they read or import", async () => {
  const editor = await startWithRule(
    'console.log("Noise"); if (files.read("banned.txt")) report(call, "Do not.")',
  );
  const afterChanging = async (path, text) => {
    editor.write(path, text);
    const changes = [{ uri: editor.uriOf(path), type: 2 }];
    return codes(await editor.notify("workspace/didChangeWatchedFiles", { changes }));
  };
  expect(await editor.open(`bar\n${PADDING}`)).toEqual([]);
  expect(await afterChanging("banned.txt", "bar")).toEqual(["Team/Banned"]);
  editor.write("on.mjs", "export default false;");
  const rule = `import on from "./on.mjs";\n${teamRule("bar", 'if (on) report(call, "Do not.")')}`;
  expect(await afterChanging("rule.mjs", rule)).toEqual([]);
  expect(await afterChanging("on.mjs", "export default true;")).toEqual(["Team/Banned"]);
});

test("a thread that dies is reported, and replaced", async () => {
  const editor = await startWithRule("process.exit(3)");
  expect(await editor.open(`bar\n${PADDING}`)).toEqual([]);
  expect(editor.received["window/showMessage"][0].message).toContain("ended with code 3");
  expect(codes(await editor.type(range(0, 0, 0, 3), "p   1"))).toEqual(["Layout/Format"]);
});
