import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { CLEAN, filesWith, MESSY, ONLY_FIXES, Sandbox } from "../cli/sandbox.js";
import { standard } from "./built.js";

const crlf = (text) => text.replaceAll("\n", "\r\n");

describe("--staged", () => {
  function staging(attributes, endOfLine, content, config = {}) {
    const sandbox = Sandbox.repository({
      ".gitattributes": `*.rb ${attributes}\n`,
      ".prettierrc.json": JSON.stringify({ endOfLine }),
    });
    for (const [name, value] of Object.entries(config)) sandbox.git("config", name, value);
    sandbox.write({ "a.rb": content });
    sandbox.git("add", ".");
    return sandbox;
  }
  const versions = (sandbox) => [sandbox.git("show", ":a.rb"), sandbox.read("a.rb")];

  describe.each([
    ["text eol=crlf", "crlf", { "core.safecrlf": "true" }],
    ["text eol=crlf", "lf", { "core.safecrlf": "true" }],
    ["text eol=crlf", "auto", {}],
    ["text=auto", "crlf", {}],
    ["diff=ruby", "crlf", { "core.autocrlf": "true" }],
  ])("with %s, endOfLine %s and %j", (attributes, endOfLine, config) => {
    test("line ends are no offense", async () => {
      const sandbox = staging(attributes, endOfLine, crlf(CLEAN), config);
      expect(await standard(sandbox, "--staged")).toMatchObject({ code: 0, stdout: "" });
    });

    test.each(["", "unstaged  1\n"])("--fix stages LF, and keeps CRLF and %j", async (more) => {
      const middle = "one\ntwo\n";
      const sandbox = staging(attributes, endOfLine, crlf(MESSY + middle), config);
      sandbox.write({ "a.rb": crlf(MESSY + middle + more) });
      expect(await standard(sandbox, "--staged --fix")).toMatchObject({
        code: 0,
        stderr: ONLY_FIXES,
      });
      expect(versions(sandbox)).toEqual([CLEAN + middle, crlf(CLEAN + middle + more)]);
    });
  });

  test("line ends that git does not convert are ours to fix", async () => {
    const sandbox = staging("-text", "crlf", CLEAN);
    await standard(sandbox, "--staged --fix");
    expect(versions(sandbox)).toEqual([crlf(CLEAN), crlf(CLEAN)]);
  });

  test("CRLF that the index already has stays there", async () => {
    const sandbox = staging("-text", "crlf", crlf(MESSY));
    sandbox.write({ ".gitattributes": "*.rb text=auto\n" });
    await standard(sandbox, "--staged --fix");
    expect(versions(sandbox)).toEqual([crlf(CLEAN), crlf(CLEAN)]);
  });

  test("a filter's file is checked as checked out, and staged through the filter", async () => {
    const rotate = "tr a-z n-za-m";
    const sandbox = staging("filter=secret", "lf", MESSY, {
      "filter.secret.clean": rotate,
      "filter.secret.smudge": rotate,
    });
    sandbox.write({ "a.rb": "puts value == nil\n" });
    sandbox.git("add", ".");
    await standard(sandbox, "--staged --fix");
    expect(versions(sandbox)).toEqual(["chgf inyhr.avy?\n", "puts value.nil?\n"]);
  });

  test("working-tree-encoding holds both ways", async () => {
    const [before, after] = ["p  '\u00e9'", 'p "\u00e9"'].map(
      (code) => `# encoding: iso-8859-1\n\n${code}\n`,
    );
    const sandbox = staging(
      "working-tree-encoding=ISO-8859-1",
      "lf",
      Buffer.from(before, "latin1"),
    );
    await standard(sandbox, "--staged --fix");
    expect([sandbox.git("show", ":a.rb"), sandbox.read("a.rb", "latin1")]).toEqual([after, after]);
  });
});

test.each([
  ["utf-16le", true, "\r\n"],
  ["utf-16be", true, "\n"],
  ["utf-16le", false, "\n"],
  ["utf-16be", false, "\r"],
  ["utf-32le", true, "\n"],
  ["utf-8", true, "\r"],
  ["latin1", false, "\r\n"],
])("settings in %s (mark: %s) with %j are read", async (encoding, addBOM, lineEnd) => {
  const saved = (...lines) =>
    iconv.encode(lines.map((line) => line + lineEnd).join(""), encoding, { addBOM });
  const sandbox = Sandbox.repository({
    ".standard.yml": saved("# Ours", "ignore:", "  - caf\u00e9.rb"),
    ".standard_todo.yml": saved("# Later", "ignore:", "  - todo.rb"),
    ".prettierignore": saved("# Kept", "kept.rb"),
    ".ruby-version": saved("3.3.1"),
    "web/.tool-versions": saved("nodejs 20.1", "ruby 3.2.1"),
    ...filesWith(MESSY, "caf\u00e9.rb", "todo.rb", "kept.rb", "web/a.rb"),
  });
  expect((await standard(sandbox, "-f files")).stdout).toBe(`${sandbox.path("web/a.rb")}\n`);
  expect((await standard(sandbox, "--show-config kept.rb")).stdout).toContain(
    "3.3 (.ruby-version)",
  );
  expect((await standard(sandbox, "--show-config web/a.rb")).stdout).toContain("3.2 (web/.tool-");
});

test.each([
  [".editorconfig", "[*]\nmax_line_length = 70\n", 0],
  [".prettierrc", "printWidth: 70\n", 2],
])("%s in UTF-16, which Prettier cannot read, is named", async (name, text, code) => {
  const sandbox = Sandbox.repository({ [name]: iconv.encode(text, "utf-16"), "a.rb": CLEAN });
  const result = await standard(sandbox);
  expect(result.stderr).toMatch(new RegExp(`${name}: .*Prettier cannot read UTF-16`));
  expect(result.code).toBe(code);
});
