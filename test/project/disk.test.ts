// A fix on a disk that refuses part of the work.

import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { expect, onTestFinished, test } from "vitest";
import { CLEAN, MESSY, Sandbox } from "../cli/sandbox.js";

/** Until the test ends. `replacement` gets the real function, then the call's arguments. */
function intercept(name, replacement) {
  const real = fs[name];
  const install = (one) => {
    fs[name] = one;
    syncBuiltinESMExports();
  };
  install((...args) => replacement(real, ...args));
  onTestFinished(() => install(real));
}

function failOnce(name, code) {
  let calls = 0;
  intercept(name, (real, ...args) => {
    if (calls++ === 0) throw Object.assign(new Error(code), { code });
    return real(...args);
  });
}

async function fix(sandbox) {
  const { code } = await sandbox.run("--fix --no-cache a.rb");
  return { code, text: sandbox.read("a.rb"), files: fs.readdirSync(sandbox.root) };
}

test.each(["EACCES", "EPERM", "EBUSY"])("a file is written in place after %s", async (code) => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  failOnce("renameSync", code);
  expect(await fix(sandbox)).toEqual({ code: 0, text: CLEAN, files: ["a.rb"] });
});

test("a full disk leaves the file as it was, and no draft", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  failOnce("renameSync", "ENOSPC");
  expect(await fix(sandbox)).toEqual({ code: 2, text: MESSY, files: ["a.rb"] });
});

test("a write in place that fails midway is undone", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  fs.linkSync(sandbox.path("a.rb"), sandbox.path("twin"));
  failOnce("truncateSync", "EIO");
  expect(await fix(sandbox)).toMatchObject({ code: 2, text: MESSY });
});

test("whoever has the file open goes on reading the old text", async () => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  const reader = fs.openSync(sandbox.path("a.rb"));
  onTestFinished(() => fs.closeSync(reader));
  expect(await fix(sandbox)).toMatchObject({ text: CLEAN });
  expect(fs.readFileSync(reader, "utf8")).toBe(MESSY);
});

test.runIf(process.getuid?.() === 0).each([
  [1234, 0],
  [0, 5678],
])("the owner %i and the group %i are kept", async (uid, gid) => {
  const sandbox = new Sandbox({ "a.rb": MESSY });
  fs.chownSync(sandbox.path("a.rb"), uid, gid);
  expect(await fix(sandbox)).toMatchObject({ text: CLEAN });
  expect(fs.statSync(sandbox.path("a.rb"))).toMatchObject({ uid, gid });
});

test("a file that goes away during the run is named, and the rest are checked", async () => {
  const sandbox = new Sandbox({ "a.rb": CLEAN, "b.rb": MESSY });
  intercept("readFileSync", (real, file, options) => {
    if (file === sandbox.path("a.rb")) fs.rmSync(file, { force: true });
    return real(file, options);
  });
  expect(await sandbox.run()).toMatchObject({
    code: 2,
    stdout: expect.stringContaining("b.rb:1:"),
    stderr: "standard: a.rb: no such file or directory\n",
  });
});
