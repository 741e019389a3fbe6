import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import markdown from "prettier/plugins/markdown";
import { format } from "prettier/standalone";
import { beforeAll, expect, test } from "vitest";
import { builtCommand } from "./cli/built.js";

let entry;

beforeAll(async () => {
  entry = await import(pathToFileURL(join(dirname(await builtCommand()), "browser.js")).href);
});

test("it exports exactly these names", () => {
  const names = `RefusalError RubySyntaxError default defaultOptions fix format languages lint options
    parsers printers rulePages treeAt`;
  expect(Object.keys(entry).sort()).toEqual(names.split(/\s+/));
});

test.each([
  ["Ruby", "puts( 'a' )", { parser: "ruby" }, 'puts("a")\n'],
  ["by the file's name", "gem 'a'", { filepath: "Gemfile" }, 'gem "a"\n'],
  ["CRLF", "a\r\n__END__\r\nb\r\n", { parser: "ruby", endOfLine: "auto" }, "a\r\n__END__\r\nb\r\n"],
  ["a template", "<b><%='a'%></b>\n", { parser: "ruby-erb" }, '<b><%= "a" %></b>\n'],
  [
    "a fence in Markdown",
    "```ruby\nwrap('aaa','bbb')\n```\n",
    { parser: "markdown", printWidth: 10 },
    '```ruby\nwrap(\n  "aaa",\n  "bbb"\n)\n```\n',
  ],
])("prettier/standalone formats %s with it", async (_, text, options, expected) => {
  for (const plugin of [entry, entry.default]) {
    expect(await format(text, { ...options, plugins: [markdown, plugin] })).toBe(expected);
  }
});

test("it formats, lints and fixes as the package does on Node", async () => {
  expect(await entry.format("a  =  1")).toBe("a = 1\n");
  await expect(entry.format("def")).rejects.toThrow(entry.RubySyntaxError);
  expect((await entry.lint("p a == nil\n")).offenses).toMatchObject([
    { rule: "Style/NilComparison" },
  ]);
  expect((await entry.fix("<%=a == nil%>", { path: "a.erb" })).text).toBe("<%= a.nil? %>");
});

test("`treeAt` gives the statement at an offset, and marks its smallest node there", async () => {
  expect(await entry.treeAt("def a\n  b\n  c(1, 2)\nend\n", 17)).toEqual({
    ancestors: ["program", "body", "def", "body"],
    lines: [
      expect.stringMatching(/^call .*\(3:3-3:10\)$/),
      expect.stringMatching(/^ {2}arguments\[0\]: integer/),
      expect.stringMatching(/^ {2}arguments\[1\]: integer/),
    ],
    current: 2,
  });
});
