import { expect, test } from "vitest";
import { standard } from "../project/built.js";
import { CLEAN, MESSY, Sandbox } from "./sandbox.js";

const MIDDLE = "one\ntwo\nthree\n";
const crlf = (text) => text.replaceAll("\n", "\r\n");
const lf = (text) => text;

function staging(text, { autocrlf, endOfLine = "lf", committed = {} }) {
  const sandbox = Sandbox.repository({
    ".prettierrc": JSON.stringify({ endOfLine }),
    ...committed,
  });
  sandbox.git("config", "core.autocrlf", autocrlf);
  sandbox.write({ "a.rb": text });
  sandbox.git("add", "a.rb");
  return sandbox;
}

test.each([
  ["true", "crlf", crlf, 0],
  ["input", "crlf", lf, 0],
  ["true", "lf", crlf, 0],
  ["true", "auto", crlf, 0],
  ["false", "crlf", lf, 1],
  ["false", "lf", crlf, 1],
  ["false", "auto", crlf, 0],
])("autocrlf=%s, endOfLine=%s and %o exit with %i", async (autocrlf, endOfLine, ends, code) => {
  const sandbox = staging(ends(CLEAN + MIDDLE), { autocrlf, endOfLine });
  expect((await standard(sandbox, "--staged")).code).toBe(code);
});

test.each([
  ["auto", crlf],
  ["lf", lf],
])("a file that the index has with CRLF is fixed as it is, under %s", async (endOfLine, ends) => {
  const committed = { "a.rb": crlf(MIDDLE) };
  const sandbox = staging(crlf(MESSY + MIDDLE), { autocrlf: "true", endOfLine, committed });
  await standard(sandbox, "--staged --fix");
  const fixed = ends(CLEAN + MIDDLE);
  expect([sandbox.git("show", ":a.rb"), sandbox.read("a.rb")]).toEqual([fixed, fixed]);
});

test.each([
  ["true", lf],
  ["true", crlf],
  ["input", crlf],
  ["input", lf],
])("under autocrlf=%s, a file with an unstaged line keeps its %o", async (autocrlf, ends) => {
  const sandbox = staging(ends(MESSY + MIDDLE), { autocrlf, endOfLine: "auto" });
  sandbox.write({ "a.rb": ends(`${MESSY}${MIDDLE}later\n`) });
  await standard(sandbox, "--staged --fix");
  expect([sandbox.git("show", ":a.rb"), sandbox.read("a.rb")]).toEqual([
    CLEAN + MIDDLE,
    ends(`${CLEAN}${MIDDLE}later\n`),
  ]);
});

test("a fix of a filtered file goes back through the filter, CRLF or not", async () => {
  const committed = { ".gitattributes": "*.rb ident text eol=crlf\n" };
  const sandbox = staging(crlf(`# $Id$\n${MESSY}`), {
    autocrlf: "false",
    endOfLine: "auto",
    committed,
  });
  await standard(sandbox, "--staged --fix");
  expect(sandbox.git("show", ":a.rb")).toBe(`# $Id$\n${CLEAN}`);
});
