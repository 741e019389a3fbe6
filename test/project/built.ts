import { spawn, spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { builtCommand } from "../cli/built.js";

export const PATIENCE = { timeout: 60_000 };

/** Runs the built command in a sandbox, as a process of its own. `line` is split at spaces. */
export async function standard(sandbox, line = "", cwd = ".") {
  return node(sandbox, [await builtCommand(), ...line.split(" ").filter(Boolean)], cwd);
}

/** The files that the built command would check. */
export async function targets(sandbox, line = "", cwd = ".") {
  return (await standard(sandbox, `-L ${line}`, cwd)).stdout.split("\n").filter(Boolean);
}

/** Starts `--watch` for the rest of the test. The result fills with what it prints. */
export async function watch({ root, env }, ...args) {
  const child = spawn(process.execPath, [await builtCommand(), "--watch", ...args], {
    cwd: root,
    env,
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (more) => (seen[name] += more));
  return seen;
}

export function node(sandbox, args, cwd = ".") {
  const options = { cwd: sandbox.path(cwd), env: sandbox.env, encoding: "utf8" as const };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { code: status, stdout, stderr };
}

/** The built plugin's file, for a Prettier config to name. */
export async function builtPlugin() {
  return join(dirname(await builtCommand()), "index.js");
}

/** Runs Prettier's own command. */
export function prettier(sandbox, line, cwd = ".") {
  const command = createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs");
  return node(sandbox, [command, ...line.split(" ")], cwd);
}
