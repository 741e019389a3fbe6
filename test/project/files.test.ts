import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { CLEAN, MESSY, ONLY_FIXES, Sandbox, teamRule } from "../cli/sandbox.js";

const IS_ROOT = process.getuid?.() === 0;
const bytes = (text) => Buffer.from(text, "latin1");

describe("a fix keeps the bytes of", () => {
  test.each([
    ["a byte-order mark", "\xef\xbb\xbf", "caf\xc3\xa9"],
    // The second byte of this character is that of a backslash.
    ["Shift_JIS", "# encoding: Shift_JIS\n", "\x95\x5c"],
    ["EUC-JP", "#!/usr/bin/env ruby\n# -*- coding: euc-jp -*-\n", "\xc6\xfc\xcb\xdc"],
    ["Latin-1", "# coding: ISO-8859-1\n", "caf\xe9\xa0\x85"],
    ["Windows-1252", "# encoding: windows-1252\n", "\x80 5"],
    ["binary", "# encoding: binary\n", "\xff\xfe\x80"],
  ])("%s", async (_, head, string) => {
    const sandbox = new Sandbox({ "a.rb": bytes(`${head}puts   '${string}'\n`) });
    expect(await sandbox.run("--fix")).toMatchObject({ code: 0, stderr: ONLY_FIXES });
    expect(sandbox.read("a.rb", "latin1")).toBe(`${head}puts "${string}"\n`);
  });

  test("a data section that is not text", async () => {
    const sandbox = new Sandbox({ "a.rb": bytes("puts   '\xc3\xa9'\n__END__\n\xff\x00\x89\r\n") });
    await sandbox.run("--fix");
    expect(sandbox.read("a.rb", "latin1")).toBe('puts "\xc3\xa9"\n__END__\n\xff\x00\x89\r\n');
  });
});

describe("a file is left alone, with its cause named, in", () => {
  test.each([
    ["UTF-16", Buffer.from(`\ufeff${MESSY}`, "utf16le"), /a\.rb:1:1: Lint\/Syntax: .*UTF-16/],
    ["UTF-16 without a mark", Buffer.from(MESSY, "utf16le").swap16(), /UTF-16/],
    ["an undeclared encoding", bytes(`${MESSY}puts 'caf\xe9'\n`), /a\.rb:2:1: .*not valid UTF-8/],
    [
      "an unknown encoding",
      bytes("# encoding: klingon\nputs   '\xe9'\n"),
      /klingon is not supported/,
    ],
    [
      "the wrong encoding",
      bytes("# encoding: euc-jp\nputs   '\xff'\n"),
      /:2:1: .*not valid euc-jp/,
    ],
    [
      "codes that do not survive",
      bytes("# encoding: cp932\nputs   '\x87\x90'\n"),
      /Line 2: .*same cp932/,
    ],
  ])("%s", async (_, content, message) => {
    const sandbox = new Sandbox({ "a.rb": content });
    const { code, stdout, stderr } = await sandbox.run("--fix");
    expect(stdout + stderr).toMatch(message);
    expect(code).not.toBe(0);
    expect(sandbox.read("a.rb", null)).toEqual(content);
  });
});

describe("writing", () => {
  test("keeps mode, symbolic links and hard links, and leaves no draft", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY, "b.rb": MESSY });
    fs.chmodSync(sandbox.path("a.rb"), 0o750);
    fs.symlinkSync("a.rb", sandbox.path("0.rb"));
    fs.linkSync(sandbox.path("b.rb"), sandbox.path("twin"));
    expect(await sandbox.run("--fix")).toMatchObject({ code: 0, stderr: ONLY_FIXES });
    expect(fs.statSync(sandbox.path("a.rb")).mode & 0o777).toBe(0o750);
    expect(fs.readlinkSync(sandbox.path("0.rb"))).toBe("a.rb");
    expect([sandbox.read("a.rb"), sandbox.read("twin")]).toEqual([CLEAN, CLEAN]);
    expect(fs.readdirSync(sandbox.root)).toEqual(["0.rb", "a.rb", "b.rb", "twin"]);
  });

  test.runIf(IS_ROOT)("keeps the owner", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY });
    fs.chownSync(sandbox.path("a.rb"), 1234, 5678);
    await sandbox.run("--fix");
    expect(fs.statSync(sandbox.path("a.rb"))).toMatchObject({
      uid: 1234,
      gid: 5678,
      size: CLEAN.length,
    });
  });

  test("does not touch a file that needs no change", async () => {
    const sandbox = new Sandbox({ "a.rb": CLEAN });
    fs.utimesSync(sandbox.path("a.rb"), 1, 1);
    await sandbox.run("--fix");
    expect(fs.statSync(sandbox.path("a.rb")).mtimeMs).toBe(1000);
  });

  test("refuses a read-only file, and goes on", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY, "b.rb": MESSY });
    fs.chmodSync(sandbox.path("a.rb"), 0o444);
    const { code, stdout, stderr } = await sandbox.run("--fix");
    expect(stderr).toBe(
      "standard: a.rb: Not written: the file is read-only\nstandard: Fixed b.rb: Layout/Format\n",
    );
    expect(stdout).toMatch(/a\.rb:1:\d+: Layout\/Format/);
    expect([code, sandbox.read("a.rb"), sandbox.read("b.rb")]).toEqual([2, MESSY, CLEAN]);
  });

  test.skipIf(IS_ROOT)("copes with an unreadable file and a read-only directory", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY, "lib/b.rb": MESSY });
    fs.chmodSync(sandbox.path("a.rb"), 0);
    fs.chmodSync(sandbox.path("lib"), 0o555);
    const { stderr } = await sandbox.run("--fix");
    fs.chmodSync(sandbox.path("lib"), 0o755);
    expect(stderr).toBe("standard: a.rb: permission denied\n");
    expect(sandbox.read("lib/b.rb")).toBe(CLEAN);
  });

  test("yields to an edit that was made during the run", async () => {
    const sandbox = new Sandbox({ "a.rb": MESSY, ".standard.yml": "plugins: [./rule.mjs]\n" });
    const edit = `writeFileSync(${JSON.stringify(sandbox.path("a.rb"))}, "newer")`;
    sandbox.write({
      "rule.mjs": `import { writeFileSync } from "node:fs"; ${teamRule("puts", edit)}`,
    });
    expect((await sandbox.run("--fix")).stderr).toContain("was edited during the run");
    expect(sandbox.read("a.rb")).toBe("newer");
  });
});
