import { expect, onTestFinished, test, vi } from "vitest";
import { teamRule } from "../cli/sandbox.js";
import { range, startEditor } from "./editor.js";

const OFFENDING = "puts a == nil\n";
const IGNORE = "ignore:\n  - a.rb:\n    - Style/NilComparison\n";

const codes = (diagnostics) => diagnostics.map(({ code }) => code);

test("follow typing, and are cleared on close", async () => {
  const editor = await startEditor();
  expect(await editor.open("puts a\n")).toEqual([]);
  expect(await editor.type(range(0, 6), " == nil")).toMatchObject([
    { code: "Style/NilComparison", source: "standard", severity: 3, range: range(0, 7, 0, 9) },
  ]);
  expect(await editor.notify("textDocument/didClose", { textDocument: editor.id })).toEqual([]);
});

test("a burst of edits is checked once, at its end", async () => {
  const editor = await startEditor();
  // The clock stands still, so that no pause between the keys is long enough for a check.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const first = editor.open("\n");
  [..."puts a == nil"].forEach((key, column) => editor.type(range(0, column), key));
  await editor.request("formatting", { options: {} });
  vi.runOnlyPendingTimers();
  expect(codes(await first)).toEqual(["Style/NilComparison"]);
  expect(editor.received["textDocument/publishDiagnostics"]).toMatchObject([{ version: 14 }]);
});

test.each([
  ["emoji", 'puts "🎉🎉", a == nil\n', range(0, 15, 0, 17)],
  ["CRLF", "a\r\nb\r\nputs a == nil\r\n", range(2, 7, 2, 9)],
  ["a byte-order mark", "\uFEFFputs a == nil\n", range(0, 8, 0, 10)],
  ["a mark on an earlier line", "\uFEFFa\r\nputs a == nil\r\n", range(1, 7, 1, 9)],
  [
    "a lone CR, which ends a line only for the editor",
    "# a\rb\nputs a == nil\n",
    range(2, 7, 2, 9),
  ],
])("are in place after %s", async (_, text, expected) => {
  const diagnostics = await (await startEditor()).open(text);
  expect(diagnostics.find(({ code }) => code === "Style/NilComparison").range).toEqual(expected);
});

test("a syntax error is an error, and has no actions or formatting", async () => {
  const editor = await startEditor();
  expect((await editor.open("def a(\n"))[0]).toMatchObject({ code: "Lint/Syntax", severity: 1 });
  expect(await editor.actionsOn(0, {})).toEqual({});
  expect(await editor.request("formatting")).toEqual([]);
});

test("advice, here a team's own, is a hint", async () => {
  const editor = await startEditor({
    ".standard.yml": "plugins:\n  - ./team.mjs\n",
    "team.mjs": `export default {
      name: "Team/Nap", tier: "advice", why: "It is slow.", bad: "nap", good: "work",
      calls: { nap: (call, { report }) => report(call, "Stay awake.") },
    };`,
  });
  expect(await editor.open("nap\n")).toMatchObject([{ code: "Team/Nap", severity: 4 }]);
});

test("an untitled buffer is checked", async () => {
  const diagnostics = await (await startEditor()).open(OFFENDING, "untitled:Untitled-1");
  expect(codes(diagnostics)).toEqual(["Style/NilComparison"]);
});

test("an ignored file is neither checked nor formatted", async () => {
  const editor = await startEditor();
  expect(await editor.open("puts   a == nil\n", "vendor/a b.rb")).toEqual([]);
  expect(await editor.request("formatting")).toEqual([]);
});

test("a change of settings is heard from the editor's watcher", async () => {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const editor = await startEditor({}, { capabilities });
  expect(await editor.open(OFFENDING)).toHaveLength(1);
  expect(editor.received["client/registerCapability"]).toHaveLength(1);
  editor.write(".standard.yml", IGNORE);
  const changes = [{ uri: editor.uriOf(".standard.yml"), type: 1 }];
  expect(await editor.notify("workspace/didChangeWatchedFiles", { changes })).toEqual([]);
});

test("so is a change to a file that a rule read, whatever its name", async () => {
  const editor = await startEditor({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": teamRule("bar", 'if (files.read("banned.txt")) report(call, "Do not.")'),
  });
  expect(await editor.open("bar\n")).toEqual([]);
  editor.write("banned.txt", "bar");
  const changes = [{ uri: editor.uriOf("banned.txt"), type: 1 }];
  const diagnostics = await editor.notify("workspace/didChangeWatchedFiles", { changes });
  expect(codes(diagnostics)).toEqual(["Team/Banned"]);
});

test("broken settings are shown once, and a save after their repair recovers", async () => {
  const editor = await startEditor({ ".standard.yml": "ignore: [\n" });
  expect(await editor.open("puts a\n")).toEqual([]);
  expect(await editor.type(range(0, 6), " == nil")).toEqual([]);
  expect(await editor.request("formatting")).toEqual([]);
  expect(editor.received["window/showMessage"]).toEqual([
    { type: 1, message: expect.stringContaining(".standard.yml") },
  ]);
  editor.write(".standard.yml", "");
  const diagnostics = await editor.notify("textDocument/didSave", { textDocument: editor.id });
  expect(codes(diagnostics)).toEqual(["Style/NilComparison"]);
});
