import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "../scripts/generate-listing.js";
import { builtCommand } from "./cli/built.js";

test("the Ruby in scripts/ and in the gem passes our own command", async () => {
  const args = [await builtCommand(), "scripts", "integrations/gem", "--no-advice", "--no-cache"];
  const run = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  expect(run).toMatchObject({ status: 0, stdout: "" });
});
