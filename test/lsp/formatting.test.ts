import { expect, test } from "vitest";
import { range, startEditor } from "./editor.js";

async function format(text, files = {}) {
  const editor = await startEditor(files);
  await editor.open(text);
  return editor.textAfter(await editor.request("formatting"));
}

async function formatRange(text, selection) {
  const editor = await startEditor();
  await editor.open(text);
  return editor.textAfter(await editor.request("rangeFormatting", { range: selection }));
}

test("touches only what changes", async () => {
  const editor = await startEditor();
  await editor.open('a = 1\nputs "🎉",a\n');
  expect(await editor.request("formatting")).toEqual([{ range: range(1, 10), newText: " " }]);
});

test("changes layout and leaves offenses", async () => {
  expect(await format("puts( a==nil )\n")).toBe("puts(a == nil)\n");
});

test("follows Prettier's config", async () => {
  const files = { ".prettierrc": '{ "tabWidth": 4, "endOfLine": "crlf" }' };
  expect(await format("\uFEFFdef a\nb\nend\n", files)).toBe("\uFEFFdef a\r\n    b\r\nend\r\n");
});

test("follows rubyPlugins", async () => {
  const files = { ".prettierrc": '{ "rubyPlugins": "plugin/disable_auto_ternary" }' };
  expect(await format("if a then b else c end\n", files)).toBe("if a\n  b\nelse\n  c\nend\n");
});

test("logs a statement that is kept as typed", async () => {
  const editor = await startEditor();
  await editor.open("a\nK.\n(1)\n");
  expect(editor.received["window/logMessage"]).toContainEqual({
    type: 2,
    message: expect.stringContaining("Line 2: This statement could not be read"),
  });
});

test.each([
  [".prettierignore", "a.rb\n"],
  [".standard.yml", "ignore:\n  - a.rb:\n    - Layout/Format\n"],
])("leaves a file that %s exempts", async (name, settings) => {
  expect(await format("a( 1 )\n", { [name]: settings })).toBe("a( 1 )\n");
});

test("a range leaves its neighbours as typed", async () => {
  const text = "a( 1 )\nb( 2 )\nc( 3 )\n";
  expect(await formatRange(text, range(1, 0, 2, 0))).toBe("a( 1 )\nb(2)\nc( 3 )\n");
  expect(await formatRange(text, range(1, 2, 2, 1))).toBe("a( 1 )\nb(2)\nc(3)\n");
});

test("a range inside a method gets the method's indentation, and keeps CRLF", async () => {
  expect(await formatRange("def a\r\nb( 1 )\r\nc( 2 )\r\nend\r\n", range(2, 0, 2, 6))).toBe(
    "def a\r\nb( 1 )\r\n  c(2)\r\nend\r\n",
  );
});

test("a range that holds half a block changes both its ends", async () => {
  const around = (block) =>
    `x( 1 )\n\n\n${block}\n\n\ny( 2 )\n`.replaceAll("\n\n\n", "\na\nb\nc\nd\ne\n");
  expect(await formatRange(around("list.each {\n  f\n  g\n}"), range(6, 0, 6, 11))).toBe(
    around("list.each do\n  f\n  g\nend"),
  );
});
