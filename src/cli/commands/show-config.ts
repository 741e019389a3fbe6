import { statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { DEFAULT_OPTIONS } from "../../format/options.js";
import type { Config } from "../../project/config.js";
import { causeOf, UserError } from "../../project/errors.js";
import { isRubyFile } from "../../project/search.js";
import { printable } from "../../report/index.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, type Terminal } from "../terminal.js";

/** `source` is where the value comes from, or the reason for it. */
type Row = [name: string, value: unknown, source?: string];

/** Prints all that decides how one file is treated, and where each part comes from. */
export async function showConfig(args: Arguments, terminal: Terminal): Promise<number> {
  const invocation = await Invocation.open(args, terminal);
  const file = resolve(terminal.cwd, args.subject ?? "");
  requireFile(file, invocation);
  const rows = [
    ...(await verdictRows(file, invocation)),
    ...(await packageRows(file, invocation)),
    ...(await railsRows(file, invocation)),
    ...(await settingRows(file, invocation)),
    ...(await prettierRows(file, invocation)),
  ];
  const width = Math.max(...rows.map(([name]) => name.length));
  for (const [name, value, source] of rows) {
    const line = `${name.padEnd(width)}  ${value}${source ? ` (${source})` : ""}`;
    terminal.stdout.write(`${printable(line)}\n`);
  }
  return EXIT.clean;
}

function requireFile(file: string, invocation: Invocation): void {
  try {
    if (statSync(file).isDirectory()) throw new UserError("--show-config takes a file.");
  } catch (error) {
    throw new UserError(`${invocation.show(file)}: ${causeOf(error)}`);
  }
}

async function verdictRows(file: string, invocation: Invocation): Promise<Row[]> {
  const { workspace } = invocation;
  const skipped = isRubyFile(file)
    ? await workspace.exclusions.whySkipped(file)
    : "neither its name nor a shebang says that it is Ruby";
  const kept = skipped ? "it is not checked" : await whyLayoutIsKept(file, invocation);
  return [
    ["File", invocation.show(file)],
    ["Checked", skipped ? "no" : "yes", skipped ?? undefined],
    ["Formatted", kept ? "no" : "yes", kept ?? undefined],
  ];
}

async function whyLayoutIsKept(file: string, invocation: Invocation): Promise<string | null> {
  const { workspace } = invocation;
  const ignoreFile = workspace.prettier.ignoreFileOf(file);
  return ignoreFile
    ? `${invocation.show(ignoreFile)} names it`
    : workspace.whyLayoutIsIgnored(file);
}

async function packageRows(file: string, invocation: Invocation): Promise<Row[]> {
  const { packages, rubyVersions } = invocation.workspace;
  const directory = dirname(file);
  const { root, marker, settings } = await packages.of(directory);
  const { chain, config } = settings;
  const todoFile = packages.todoFileOf(directory);
  const { version, source } = rubyVersions.of(directory);
  const [own = "none", ...extended] = chain.map((one) => invocation.show(one.file)).reverse();
  return [
    ["Root", invocation.show(root), marker ? invocation.show(marker) : "no Gemfile or settings"],
    ["Settings", own],
    ...extended.map((name): Row => ["Extends", name]),
    ["Todo file", todoFile ? invocation.show(todoFile) : "none"],
    [
      "Ruby version",
      (config.rubyVersion ?? version).toFixed(1),
      config.places.rubyVersion ?? (source ? invocation.show(source) : "default"),
    ],
  ];
}

async function railsRows(file: string, { workspace }: Invocation): Promise<Row[]> {
  const { config, gemPlugins, files } = await workspace.projectOf(dirname(file));
  if (!gemPlugins.includes("standard-rails")) return [];
  const { targetRailsVersion: target, places } = config;
  const locked = files.memory.askOfGems("railties");
  const rows: Row[] = [];
  if (locked) rows.push(["Rails version", locked, "the lockfile"]);
  if (target) rows.push(["target_rails_version", target, places.targetRailsVersion]);
  const lack = "no lockfile has railties, so the rules that need a version do not run";
  return rows.length > 0 ? rows : [["Rails version", "unknown", lack]];
}

async function settingRows(file: string, { workspace, project }: Invocation): Promise<Row[]> {
  const { chain, config } = (await workspace.packages.of(dirname(file))).settings;
  const entries = await workspace.ignoreEntriesFor(file);
  const row = (name: string, from: Config, key: keyof Config["places"], fallback?: string): Row => [
    name,
    from[key] ?? fallback,
    from.places[key] ?? "default",
  ];
  return [
    ...entries.flatMap(({ rules, place }): Row[] =>
      rules?.length ? [["Ignored rules", rules.join(", "), place]] : [],
    ),
    ...chain.flatMap(({ config: { plugins, places } }): Row[] =>
      plugins.length > 0 ? [["plugins", plugins.join(", "), places.plugins]] : [],
    ),
    row("default_ignores", config, "defaultIgnores"),
    row("erb", config, "erb"),
    // These hold for a whole run, and so are the working directory's.
    row("fix", project.config, "fix"),
    row("format", project.config, "format", "standard"),
    row("parallel", project.config, "parallel"),
  ];
}

async function prettierRows(file: string, invocation: Invocation): Promise<Row[]> {
  const { prettier } = invocation.workspace;
  const options = await prettier.optionsFor(file);
  if (!options) return [];
  const sources = await prettier.sourcesFor(file);
  return Object.entries({ ...DEFAULT_OPTIONS, endOfLine: "lf", ...options }).map(
    ([name, value]) => {
      const source = sources.get(name);
      return [name, value, source ? invocation.show(source) : "default"];
    },
  );
}
