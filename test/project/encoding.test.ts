import { expect, test } from "vitest";
import { ONLY_FIXES, Sandbox } from "../cli/sandbox.js";

const bytes = (text) => Buffer.from(text, "latin1");

test.each([
  ["# coding: eucJP-ms\n", "\xc6\xfc", ""],
  ["# coding: CP51932\n", "\xc6\xfc", ""],
  ["# coding: ASCII-8BIT\n", "\xff", ""],
  ["# coding: utf-8\n", "\xc3\xa9", "__END__\n\xff"],
  ["# Ends at __END__\n", "\xc3\xa9", "__END__\n\xff"],
])("a fix keeps the bytes below %j", async (head, string, data) => {
  const sandbox = new Sandbox({ "a.rb": bytes(`${head}puts   '${string}'\n${data}`) });
  expect(await sandbox.run("--fix-layout")).toMatchObject({ code: 0, stderr: ONLY_FIXES });
  expect(sandbox.read("a.rb", "latin1")).toBe(`${head}puts "${string}"\n${data}`);
});

test.each([
  ["\xff\xfe\0\0a\0\0\0", /:1:1: .*UTF-32/],
  ["\0\0\xfe\xff\0\0\0a", /:1:1: .*UTF-32/],
  ["\xfe\xff\0a\0\n", /:1:1: .*UTF-16/],
  ["a\0\n\0", /:1:1: .*UTF-16/],
  ["a\n# coding: binary\nb '\xff'\n", /:3:1: .*not valid UTF-8/],
  ["a '\xff'\n__END__\n", /:1:1: .*not valid UTF-8/],
  ["# coding: iso-8859-11\na '\xff'\n", /:2:1: .*not valid iso-8859-11/],
])("%j is refused", async (content, message) => {
  expect((await new Sandbox({ "a.rb": bytes(content) }).run()).stdout).toMatch(message);
});
