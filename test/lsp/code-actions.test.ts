import { describe, expect, test } from "vitest";
import { range, startEditor } from "./editor.js";

const RULE = "Style/NilComparison";
const DISABLE = `# standard:disable ${RULE}`;
const ENABLE = `# standard:enable ${RULE}`;
const MESSY = "puts( a==nil )\n";
const TIDY = "puts(a.nil?)\n";

test("an offense can be fixed or disabled, after emoji and CRLF", async () => {
  const editor = await startEditor({ ".prettierrc": '{ "endOfLine": "auto" }' });
  await editor.open('a\r\nputs "🎉", a == nil\r\n');
  expect(await editor.actionsOn(0)).toEqual({});
  expect(await editor.actionsOn(1)).toEqual({
    [`Fix ${RULE}`]: 'a\r\nputs "🎉", a.nil?\r\n',
    [`Disable ${RULE} for this line`]: `a\r\nputs "🎉", a == nil ${DISABLE}\r\n`,
  });
});

test("bad layout is fixed by formatting", async () => {
  const editor = await startEditor();
  await editor.open("a( 1 )\n");
  expect(await editor.actionsOn(0)).toEqual({ "Format the file": "a(1)\n" });
});

test.each([
  ["after a comment", 0, "p a == nil # why\n", `p a == nil # why ${DISABLE}\n`],
  [
    "in a directive that is there",
    0,
    "p a == nil # rubocop:todo Style/For -- why\n",
    `p a == nil # rubocop:todo Style/For, ${RULE} -- why\n`,
  ],
  ["after a heredoc's opener", 0, "p a == nil, <<A\nb\nA\n", `p a == nil, <<A ${DISABLE}\nb\nA\n`],
  [
    "around a heredoc",
    1,
    "p <<A\n#{a == nil}\nA\nb\n",
    `${DISABLE}\np <<A\n#{a == nil}\nA\n${ENABLE}\nb\n`,
  ],
  ["around a string", 0, 'p a == nil, "b\n"', `${DISABLE}\np a == nil, "b\n"\n${ENABLE}\n`],
  [
    "around a word list",
    0,
    "p a == nil, %w[\nb\n]\n",
    `${DISABLE}\np a == nil, %w[\nb\n]\n${ENABLE}\n`,
  ],
  [
    "around continued lines",
    1,
    'def b\n  p a == nil, "c" \\\n    "d"\nend\n',
    `def b\n  ${DISABLE}\n  p a == nil, "c" \\\n    "d"\n  ${ENABLE}\nend\n`,
  ],
])("disabling puts its comment %s, and works", async (_, line, text, expected) => {
  const editor = await startEditor();
  await editor.open(text);
  expect((await editor.actionsOn(line))[`Disable ${RULE} for this line`]).toBe(expected);
  expect((await editor.open(expected, "b.rb")).map(({ code }) => code)).not.toContain(RULE);
});

test("an action names its version for an editor that can check it", async () => {
  const capabilities = { workspace: { workspaceEdit: { documentChanges: true } } };
  const editor = await startEditor({}, { capabilities });
  await editor.open("p a == nil\n");
  const [{ edit }] = await editor.request("codeAction", { range: range(0, 0), context: {} });
  expect(edit.documentChanges[0].textDocument).toEqual({ ...editor.id, version: 1 });
});

describe("fixing all", () => {
  test("is a source action, but not at each move of the cursor", async () => {
    const editor = await startEditor();
    await editor.open(MESSY);
    expect(await editor.actionsOn(0, { only: ["source.fixAll"], triggerKind: 2 })).toEqual({
      "Fix all with standard": TIDY,
    });
    expect(await editor.actionsOn(1, { triggerKind: 2 })).toEqual({});
  });

  test("happens on save when asked for", async () => {
    const asksOnSave = ({ server }) => server.capabilities.textDocumentSync.willSaveWaitUntil;
    expect(asksOnSave(await startEditor())).toBe(false);
    const editor = await startEditor({}, { initializationOptions: { fixOnSave: true } });
    expect(asksOnSave(editor)).toBe(true);
    await editor.open(MESSY);
    expect(editor.textAfter(await editor.request("willSaveWaitUntil", { reason: 1 }))).toBe(TIDY);
  });

  test("answers to the command of Standard's clients, and to no other", async () => {
    const editor = await startEditor();
    await editor.open(MESSY);
    const execute = (command) =>
      editor.client.sendRequest("workspace/executeCommand", { command, arguments: [editor.id] });
    await execute("standardRuby.formatAutoFixes");
    const [{ edit }] = editor.received["workspace/applyEdit"];
    expect(editor.textAfter(edit.changes[editor.id.uri])).toBe(TIDY);
    await expect(execute("other")).rejects.toThrow("The only command is");
  });
});
