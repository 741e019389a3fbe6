import { expect, test } from "vitest";
import { range, startEditor } from "./editor.js";

function ask(editor, method, text, rest = {}) {
  const document = { uri: editor.uriOf("a.rb"), version: 7, text, positionEncoding: "utf-16" };
  return editor.client.sendRequest(`standard/${method}`, { ...document, ...rest });
}

test.each([
  ["utf-8", 8],
  ["utf-16", 5],
  ["utf-32", 4],
])("positions are counted in %s", async (positionEncoding, width) => {
  const editor = await startEditor();
  const text = 'x = 1\r\np "é😀", x == nil,  2\r\n';
  const diagnostics = await ask(editor, "diagnose", text, { positionEncoding });
  const comparison = diagnostics.find(({ code }) => code === "Style/NilComparison");
  expect(comparison.range).toEqual(range(1, width + 6, 1, width + 8));
  const [{ textDocument, edits }] = comparison.data.code_actions[0].edit.documentChanges;
  expect(textDocument.version).toBe(7);
  expect(edits.at(-1).range.end).toEqual({ line: 1, character: width + 12 });

  const selected = { positionEncoding, range: range(1, 0, 1, 1) };
  expect(await ask(editor, "formatRange", text, selected)).toContainEqual({
    range: range(1, width + 13, 1, width + 15),
    newText: " ",
  });
});

test("the settings are read for each request, and each notice is logged once", async () => {
  const editor = await startEditor({ ".standard.yml": "plugins: [standard-sorbet]\n" });
  expect(await ask(editor, "format", "p   1\n")).toBe("p 1\n");
  expect(await ask(editor, "format", "p   2\n")).toBe("p 2\n");
  expect(editor.received["window/logMessage"]).toHaveLength(1);
  editor.write(".standard.yml", "ignore: [a.rb]\n");
  expect(await ask(editor, "format", "p   1\n")).toBeNull();
  expect(await ask(editor, "diagnose", "p   1\n")).toEqual([]);
});
