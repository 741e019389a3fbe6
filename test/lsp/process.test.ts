// What only a real process of the built server can show.
import { spawn } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { teamRule } from "../cli/sandbox.js";
import { startServer } from "./built-server.js";

const codes = (diagnostics) => diagnostics.map(({ code }) => code);

async function afterChanging(editor, path, text) {
  editor.write(path, text);
  const changes = [{ uri: editor.uriOf(path), type: 2 }];
  return codes(await editor.notify("workspace/didChangeWatchedFiles", { changes }));
}

test("it reloads a rule's imports, also after one was broken", async () => {
  const rule = teamRule("bar", 'if (banned === "bar") report(call, "Do not.")');
  const { editor, initialize } = await startServer({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `import banned from "./banned.mjs";\n${rule}`,
    "banned.mjs": 'export default "foo";',
  });
  await initialize();
  expect(await editor.open("bar(1)\n")).toEqual([]);
  const banning = 'export default "bar";';
  expect(await afterChanging(editor, "banned.mjs", banning)).toEqual(["Team/Banned"]);
  expect(await afterChanging(editor, "banned.mjs", "export (")).toEqual([]);
  expect(await afterChanging(editor, "banned.mjs", banning)).toEqual(["Team/Banned"]);
});

test("it reloads a JavaScript config when told of a change, and at a save", async () => {
  const { editor, initialize } = await startServer({
    "prettier.config.cjs": 'module.exports = { printWidth: require("./width.cjs") };',
    "width.cjs": "module.exports = 80;",
  });
  await initialize();
  expect(await editor.open("deliver(first_argument, second_argument)\n")).toEqual([]);
  expect(await afterChanging(editor, "width.cjs", "module.exports = 20;")).toEqual([
    "Layout/Format",
  ]);
  editor.write("prettier.config.cjs", "module.exports = {};");
  expect(await editor.notify("textDocument/didSave", { textDocument: editor.id })).toEqual([]);
});

test("it serves only between initialize and shutdown", async () => {
  const { editor, initialize, exited } = await startServer();
  const { client } = editor;
  const textDocument = { uri: editor.uriOf("a.rb") };
  const format = () => client.sendRequest("textDocument/formatting", { textDocument });
  await expect(format()).rejects.toMatchObject({ code: -32002 });
  await expect(client.sendRequest("shutdown")).rejects.toMatchObject({ code: -32002 });
  await initialize();
  await expect(initialize()).rejects.toMatchObject({ code: -32600 });
  expect(await format()).toEqual([]);
  await client.sendRequest("shutdown");
  await expect(format()).rejects.toMatchObject({ code: -32600 });
  await client.sendNotification("exit");
  expect(await exited).toBe(0);
});

test("it ends with the process that --clientProcessId names", async () => {
  const owner = spawn(process.execPath, ["--eval", "process.stdin.resume()"]);
  onTestFinished(() => void owner.kill());
  const { initialize, exited } = await startServer({}, `--clientProcessId=${owner.pid}`);
  await initialize();
  owner.stdin.end();
  expect(await exited).toBe(1);
});

test.each([
  [undefined, []],
  [{ metrics: true }, ["Metrics/ParameterLists"]],
])("with the options %j, the Metrics hints are %j", async (options, hints) => {
  const { editor, initialize } = await startServer();
  await initialize(options);
  const text = "def ship(aa, bb, cc, dd, ee, ff)\n  p(aa, bb, cc, dd, ee, ff)\nend\n";
  expect(codes(await editor.open(text))).toEqual(hints);
});

test("a quick fix gives the guard's reason why it is unsafe", async () => {
  const { editor, initialize } = await startServer({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `export default {
      name: "Team/Swap", tier: "gate", fix: "safe", why: "We agreed.", bad: "a + b", good: "b + a",
      calls: { "+"(call, { report }) { report(call, "Swap.", { start: call.start, end: call.end, text: "b + a" }); } },
    };`,
  });
  await initialize();
  await editor.open("a + b\n");
  expect(await editor.actionsOn(0)).toMatchObject({
    "Fix Team/Swap (may change behavior): It would change when or how often `a` runs.": "b + a\n",
  });
});
