import { execFileSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { CORPUS_ROOT } from "../corpus/files.js";
import type { Contender } from "./measure.js";
import { COMMAND, type RubyFile } from "./workbench.js";

const PRETTIER = createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs");

export function standard(cwd: string, ...args: string[]): Contender {
  return { label: "standard", command: [process.execPath, COMMAND, ...args], cwd };
}

export function standardrb(cwd: string, ...args: string[]): Contender {
  return { label: "`standardrb`", command: ["standardrb", ...args], cwd };
}

/** With Standard's cops. Its settings lie outside the project, where they change no other run. */
export function rbcop(cwd: string, ...args: string[]): Contender {
  const script = "puts ARGV.map { |name| Gem::Specification.find_by_name(name).gem_dir }";
  const bases = execFileSync("ruby", ["-e", script, "standard", "standard-performance"])
    .toString()
    .trim()
    .split("\n")
    .map((gem) => join(gem, "config/base.yml"));
  const settings = `${cwd}.yml`;
  writeFileSync(
    settings,
    JSON.stringify({ plugins: ["rubocop-performance"], inherit_from: bases }),
  );
  return { label: "`rbcop`", command: ["rbcop", "--config", settings, ...args], cwd };
}

export function prettierCheck(cwd: string, label: string, plugin: string): Contender {
  return {
    label,
    command: [process.execPath, PRETTIER, "--plugin", plugin, "--check", "**/*.rb"],
    cwd,
  };
}

/** Installs @prettier/plugin-ruby beside the corpus on first use, and gives its entry point. */
export function pluginRuby(): string {
  const prefix = join(CORPUS_ROOT, "bench");
  const entry = join(prefix, "node_modules/@prettier/plugin-ruby/src/plugin.js");
  if (!existsSync(entry)) {
    execFileSync("npm", ["install", "--prefix", prefix, "@prettier/plugin-ruby@4"], {
      stdio: "pipe",
    });
  }
  return entry;
}

/** Syntax Tree reads only the syntax of the Ruby that runs it. */
export function readableByRuby(files: readonly RubyFile[]): RubyFile[] {
  const script = "puts JSON.parse(STDIN.read).map { |text| !!Ripper.sexp(text) }.to_json";
  const input = JSON.stringify(files.map(({ text }) => text));
  const answer = execFileSync("ruby", ["-W0", "-Ku", "-rjson", "-rripper", "-e", script], {
    input,
  });
  const isReadable = JSON.parse(answer.toString()) as boolean[];
  return files.filter((_, index) => isReadable[index]);
}
