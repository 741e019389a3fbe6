#!/usr/bin/env node
// The `standard` command. StandardJS has one of that name too, and a package manager links only one.
// If it linked ours, the project's JavaScript must still be linted, so StandardJS gets the call.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { PACKAGE_NAME } from "./version.js";

const OWN_DIRECTORY = dirname(fileURLToPath(import.meta.url));

export async function start(): Promise<void> {
  const standardJs = findStandardJs();
  if (standardJs) await handOver(standardJs);
  else await import(new URL("standard.js", import.meta.url).href);
}

/** The file of its command, if it is installed beside us. */
function findStandardJs(): string | null {
  try {
    // Under pnpm and Yarn, our own files lie apart from the project that depends on us.
    const project = manifestOf(PACKAGE_NAME, process.cwd()) ? process.cwd() : OWN_DIRECTORY;
    const manifest = manifestOf("standard", project);
    if (!manifest) return null;
    const { bin } = JSON.parse(readFileSync(manifest, "utf8"));
    return join(dirname(manifest), bin.standard ?? bin);
  } catch {
    // The working directory is gone, or that package has no command.
    return null;
  }
}

/** Node's own search would also find what other packages depend on, in `.pnpm` or by `NODE_PATH`. */
function manifestOf(name: string, directory: string): string | null {
  if ("pnp" in process.versions) {
    return createRequire(join(directory, "package.json")).resolve(`${name}/package.json`);
  }
  const manifest = join(directory, "node_modules", name, "package.json");
  if (basename(directory) !== ".pnpm" && existsSync(manifest)) return manifest;
  return dirname(directory) === directory ? null : manifestOf(name, dirname(directory));
}

/** In a process of its own, as it finds its files by the main module. */
async function handOver(command: string): Promise<void> {
  const { spawn } = await import("node:child_process");
  const args = [...process.execArgv, command, ...process.argv.slice(2)];
  const child = spawn(process.execPath, args, { stdio: "inherit" });
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const signal of signals) process.on(signal, () => child.kill(signal));
  child.on("exit", (code, signal) => {
    for (const one of signals) process.removeAllListeners(one);
    process.exitCode = code ?? 1;
    if (signal) process.kill(process.pid, signal);
  });
}
