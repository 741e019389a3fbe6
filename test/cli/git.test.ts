import { chmodSync, rmSync, symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { CLEAN, filesWith, MESSY, Sandbox, UNFIXABLE } from "./sandbox.js";

const MIDDLE = "one\ntwo\nthree\n";

function staging(files, committed = {}) {
  const sandbox = Sandbox.repository(committed);
  sandbox.write(files);
  sandbox.git("add", ".");
  return sandbox;
}

describe("--staged", () => {
  test("checks the index, not the working tree", async () => {
    const sandbox = staging({ "a.rb": MESSY, "b.rb": CLEAN }, { "old.rb": MESSY });
    sandbox.write({ "a.rb": CLEAN, "b.rb": MESSY, "new.rb": MESSY });
    expect(await sandbox.offenses("--staged")).toEqual(["a.rb Layout/Format"]);
  });

  test("skips what is deleted, ignored, a link or not Ruby", async () => {
    const sandbox = staging(filesWith(MESSY, "a.rb", "vendor/b.rb", "c.txt"), { "gone.rb": "1\n" });
    symlinkSync("a.rb", sandbox.path("link.rb"));
    rmSync(sandbox.path("gone.rb"));
    sandbox.git("add", ".");
    expect(await sandbox.targets("--staged")).toEqual(["a.rb"]);
  });

  test("skips a file in a hidden folder that a hook's runner names, unless the folder is named", async () => {
    const sandbox = staging({ ".tasks/a.rb": MESSY });
    expect(await sandbox.targets("--staged .tasks/a.rb")).toEqual([]);
    expect(await sandbox.targets("--staged .tasks")).toEqual([".tasks/a.rb"]);
  });

  test("knows a script that is only in the index by its shebang", async () => {
    const sandbox = staging({ "script/setup": "#!/usr/bin/env ruby\n" });
    rmSync(sandbox.path("script/setup"));
    expect(await sandbox.targets("--staged")).toEqual(["script/setup"]);
  });

  test("lints a file that Prettier ignores", async () => {
    const sandbox = staging({ "a.rb": MESSY + UNFIXABLE }, { ".prettierignore": "a.rb\n" });
    expect(await sandbox.offenses("--staged")).toEqual(["a.rb Lint/DuplicateHashKey"]);
  });

  test("--fix mends index and working tree, and keeps the mode", async () => {
    const name = "lib/größe 1.rb";
    const sandbox = staging({ [name]: MESSY });
    chmodSync(sandbox.path(name), 0o755);
    sandbox.git("add", ".");
    expect((await sandbox.run("--staged --fix", { cwd: "lib" })).code).toBe(0);
    expect([sandbox.git("show", `:${name}`), sandbox.read(name)]).toEqual([CLEAN, CLEAN]);
    expect(sandbox.git("ls-files", "--stage")).toMatch(/^100755 /);
  });

  test("--fix neither stages nor touches an unstaged hunk", async () => {
    const sandbox = staging({ "a.rb": MESSY + MIDDLE });
    sandbox.write({ "a.rb": `${MESSY}${MIDDLE}not_yet   'this'\n` });
    await sandbox.run("--staged --fix");
    expect(sandbox.git("show", ":a.rb")).toBe(CLEAN + MIDDLE);
    expect(sandbox.read("a.rb")).toBe(`${CLEAN}${MIDDLE}not_yet   'this'\n`);
  });

  test.each([
    ["clashes with an unstaged line", MESSY, "puts   'bye'\n", CLEAN],
    [
      "would break an unstaged line",
      `total = count\n${MIDDLE}`,
      `total = count\n${MIDDLE}puts total\n`,
      `count\n${MIDDLE}`,
    ],
  ])("a fix that %s stays in the index", async (_, staged, working, fixed) => {
    const sandbox = staging({ "a.rb": staged });
    sandbox.write({ "a.rb": working });
    const { stderr } = await sandbox.run("--staged --fix-unsafely");
    expect(stderr).toContain("a.rb: Fixed in the index only");
    expect([sandbox.git("show", ":a.rb"), sandbox.read("a.rb")]).toEqual([fixed, working]);
  });

  test("--fix keeps the line ends of a checkout with autocrlf", async () => {
    const sandbox = Sandbox.repository();
    sandbox.git("config", "core.autocrlf", "true");
    sandbox.write({ "a.rb": "puts   'hi'\r\n" });
    sandbox.git("add", ".");
    await sandbox.run("--staged --fix");
    expect([sandbox.git("show", ":a.rb"), sandbox.read("a.rb")]).toEqual([CLEAN, 'puts "hi"\r\n']);
  });
});

describe("--changed", () => {
  function branched() {
    const sandbox = Sandbox.repository(
      filesWith(CLEAN, "same.rb", "theirs.rb", "edited.rb", "gone.rb"),
    );
    sandbox.git("branch", "topic");
    sandbox.write({ "theirs.rb": MESSY });
    sandbox.git("commit", "--all", "--message=On main");
    sandbox.git("switch", "topic");
    sandbox.write({ "lib/committed.rb": MESSY });
    sandbox.git("add", ".");
    sandbox.git("commit", "--message=On topic");
    sandbox.write({ "edited.rb": MESSY, "lib/new.rb": MESSY });
    rmSync(sandbox.path("gone.rb"));
    return sandbox;
  }

  test.each([
    ["--changed", ["edited.rb", "lib/new.rb"]],
    ["--changed main", ["edited.rb", "lib/committed.rb", "lib/new.rb"]],
    ["--changed lib", ["lib/new.rb"]],
    ["--changed=main lib", ["lib/committed.rb", "lib/new.rb"]],
  ])("%s", async (line, files) => {
    expect(await branched().targets(line)).toEqual(files);
  });

  test("works before the first commit", async () => {
    const sandbox = new Sandbox({ "a.rb": CLEAN, "b.rb": CLEAN });
    sandbox.git("init");
    sandbox.git("add", "a.rb");
    expect(await sandbox.targets("--changed")).toEqual(["a.rb", "b.rb"]);
  });

  test("names a revision that git does not know", async () => {
    const result = await Sandbox.repository().run("--changed nowhere");
    expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining("nowhere") });
  });
});
