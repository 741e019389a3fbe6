import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { UsageError } from "../../usage-error.js";
import { readJson, writeJson, type Hit } from "../reference/rubocop.js";
import { askRuby } from "../reference/ruby-workers.js";
import { ENGINES_ROOT } from "./engines.js";

/** What `standardrb --format json` prints. Our own JSON report has the same shape. */
export interface Report {
  files: {
    path: string;
    offenses: {
      cop_name: string;
      message: string;
      correctable: boolean;
      corrected: boolean;
      location: { line: number; column: number };
    }[];
  }[];
}

/** The cops that the installed `standard-rails` adds to Standard's. */
export async function pluginCops({ cached }: { cached: boolean }): Promise<string[]> {
  const file = join(ENGINES_ROOT, "cops.json");
  if (!cached || !existsSync(file)) {
    await askRuby("list_rails_cops.rb", [{}], (cops) => writeJson(file, cops));
  }
  return readJson<string[]>(file);
}

/** It is run once for each project and list of cops. */
export function standardrbReport(project: string, cops: readonly string[]): Report {
  const file = `${project}.json`;
  const kept = existsSync(file) ? readJson<Report & { cops: string[] }>(file) : null;
  if (kept && cops.every((cop) => kept.cops.includes(cop))) return kept;
  console.error(`Running standardrb on ${basename(project)}, once.`);
  const report = runReport("standardrb", ["--only", cops.join(",")], project);
  writeJson(file, { ...report, cops });
  return report;
}

export function runReport(command: string, args: readonly string[], cwd: string): Report {
  const { stdout, stderr, error } = spawnSync(
    command,
    [...args, "--cache", "false", "--format", "json"],
    { cwd, encoding: "utf8", maxBuffer: Infinity },
  );
  if (error || !stdout.startsWith("{")) {
    throw new UsageError(`${command} failed in ${cwd}: ${error?.message ?? stderr}`);
  }
  return JSON.parse(stdout) as Report;
}

/** With a `project`, each file is named from that folder's parent. */
export function hitsIn({ files }: Report, project?: string): Hit[] {
  return files.flatMap(({ path, offenses }) =>
    offenses.map(({ cop_name: rule, message, correctable, location: { line, column } }) => ({
      file: project ? `${basename(project)}/${path}` : path,
      rule,
      line,
      column,
      message,
      correctable,
    })),
  );
}
