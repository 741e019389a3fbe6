import { appendFileSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { CONFIG_FILE } from "../../project/config.js";
import { readOptional } from "../../project/disk.js";
import { causeOf, UserError } from "../../project/errors.js";
import { Repository } from "../../project/git.js";
import { parentOf, pathFrom, withSlashes } from "../../project/paths.js";
import { findFiles } from "../../project/search.js";
import { Workspace } from "../../project/workspace.js";
import { printable } from "../../report/index.js";
import { isTemplate } from "../../syntax/ruby-files.js";
import type { Arguments } from "../flags.js";
import { withTypedCommand } from "../../project/gem.js";
import { Invocation } from "../invocation.js";
import { EXIT, warn, type Terminal } from "../terminal.js";
import { PACKAGE_NAME } from "../version.js";
import { gemCommands } from "./bundler.js";
import { findConflicts } from "./conflicts.js";
import { installHook } from "./hook.js";
import { forecast, nextSteps, prettierIgnoreNotice, type Commands } from "./next-steps.js";
import { directoriesUpFrom } from "./other-tools.js";
import { installedIn, setUpPrettier } from "./prettier-setup.js";
import { railsPluginAdvice } from "./rails-plugin.js";
import { generatorAdvice } from "./rails.js";
import { importRubocop } from "./rubocop/import.js";
import { currentRunner, isPlugAndPlay } from "./runner.js";
import type { Setup } from "./setup.js";
import { importedBefore, writeImports } from "./standard-files.js";
import { importSyntaxTree } from "./syntax-tree.js";
import { templateAdvice } from "./templates.js";
import { pathWord, section, shellWord } from "./wording.js";

const OWN_FILE = fileURLToPath(new URL("standard.js", import.meta.url));
const MERGE_FLAGS = "--merge-driver %O %A %B %P";

/** Sets a project up, and says what it did and what is left to do. It deletes nothing. */
export async function init(args: Arguments, terminal: Terminal): Promise<number> {
  const { cwd, env, stdout } = terminal;
  // There is no lasting path to point at instead.
  if (isPlugAndPlay() && !installedIn(cwd)) {
    throw new UserError(`Add ${PACKAGE_NAME} to this Yarn workspace first. Nothing was changed.`);
  }
  const say = (...lines: string[]): void => {
    for (const line of lines.flatMap((one) => one.split("\n")))
      stdout.write(`${printable(withTypedCommand(line, env))}\n`);
  };
  let code: number = EXIT.clean;
  /** One step's failure does not keep the others from running. */
  const attempt = async (step: () => unknown): Promise<void> => {
    try {
      await step();
    } catch (error) {
      const { path } = error as NodeJS.ErrnoException;
      const message = path ? `${path}: ${causeOf(error)}` : causeOf(error);
      for (const line of message.split("\n")) warn(terminal, line);
      code = EXIT.error;
    }
  };

  const repository = findRepository(terminal);
  const workspace = new Workspace({ cwd });
  const { directories } = workspace;
  const root = repository?.root ?? cwd;
  const setup: Setup = {
    cwd,
    repository,
    root,
    directories,
    gem: gemCommands(cwd, env, directories),
    files: [],
    imports: [],
    newImports: [],
    left: [],
    say,
  };
  await attempt(async () => {
    // The forecast at the end tells of the paths that cannot be read.
    const found = await findFiles([cwd], workspace, { cwd, forceExclusion: true, onError() {} });
    setup.files = found.filter((path) => !isTemplate({ path }));
    readOtherTools(setup);
    await setUpPrettier(setup);
    // Last, as it records that the import is done.
    saveImports(setup);
  });
  const isImported = code === EXIT.clean;
  await attempt(() => setUpGit(setup));
  if (!setup.gem && !installedIn(cwd)) {
    say(
      `${PACKAGE_NAME} is not installed in this project, so the setup points to the copy on this ` +
        "machine. Before you share it, install the package here and name it in Prettier's config.",
    );
  }

  const { heading, code: snippet } = generatorAdvice(cwd, currentRunner(setup.gem));
  say(...section("Not carried over:", setup.left));
  say(
    ...section(
      "These now conflict. Remove them, or limit RuboCop to the cops that have no rule here:",
      findConflicts(setup),
    ),
  );
  say(...section(heading, snippet));
  // Advice to run `--fix` would do harm while the files to skip are not known.
  if (!isImported) return code;
  await attempt(async () => {
    const invocation = await Invocation.open({ ...args, fix: "safe" }, terminal);
    say(...railsPluginAdvice(invocation.project));
    const result = await forecast(invocation);
    say(...(await templateAdvice(cwd, invocation.workspace)));
    say(...prettierIgnoreNotice(result), ...nextSteps(result, commandsFor(setup)));
    if (invocation.hasErrors) code = EXIT.error;
  });
  return code;
}

function readOtherTools(setup: Setup): void {
  const { cwd, files, directories } = setup;
  const imports = [
    importSyntaxTree(cwd, directories),
    importRubocop(cwd, files, directories),
  ].filter((one) => one !== null);
  const done = importedBefore(cwd);
  setup.imports = imports;
  setup.newImports = imports.filter(({ source }) => !done.includes(source));
  setup.left.push(...setup.newImports.flatMap(({ left }) => left));
}

function saveImports({ cwd, directories, imports, newImports, say }: Setup): void {
  const above = parentOf(cwd);
  const parent = above && directories.nearest([CONFIG_FILE])(above);
  for (const line of writeImports(cwd, newImports, parent && pathFrom(cwd, parent))) say(line);
  for (const { source } of imports.filter((one) => !newImports.includes(one))) {
    say(`${source} was imported before. To do it again, delete its comment in ${CONFIG_FILE}.`);
  }
}

function setUpGit(setup: Setup): void {
  const { cwd, repository, say } = setup;
  if (!repository) return say("No hook was installed, as this is no git repository.");
  say(installHook(repository, cwd, { file: OWN_FILE, portable: portableCommand(setup, cwd) }));
  const ignored = ignoreNodeModules(repository, cwd);
  if (ignored) say(ignored);
}

function commandsFor(setup: Setup): Commands {
  const { cwd, root, repository, gem } = setup;
  const own = `node ${pathWord(withSlashes(OWN_FILE))}`;
  const fromRoot = portableCommand(setup, root);
  const mergeDriver =
    gem?.mergeDriver(MERGE_FLAGS) ?? shellWord(`${fromRoot ?? own} ${MERGE_FLAGS}`);
  return {
    standard: gem?.typed ?? currentRunner(gem) ?? (fromRoot ? "npx standard-ruby" : own),
    mergeDriver: repository && mergeDriver,
    root,
    cwd,
  };
}

/** What starts the project's copy of us from a directory, in any clone; null if it has none. */
function portableCommand({ cwd, directories, gem }: Setup, from: string): string | null {
  const bin = (directory: string): string => join(directory, "node_modules/.bin/standard-ruby");
  const installed = directoriesUpFrom(cwd, directories).map(bin).find(existsSync);
  return currentRunner(gem) ?? (installed ? pathWord(pathFrom(from, installed)) : null);
}

function findRepository({ cwd, env }: Terminal): Repository | null {
  try {
    return new Repository(cwd, env);
  } catch (error) {
    if (error instanceof UserError) return null;
    throw error;
  }
}

/** A Ruby project may have got its first `node_modules` for our sake. */
function ignoreNodeModules(repository: Repository, directory: string): string | null {
  const modules = join(directory, "node_modules");
  if (!existsSync(modules) || repository.ignores(modules)) return null;
  const file = join(directory, ".gitignore");
  const lineEnd = /[^\n]$/.test(readOptional(file) ?? "") ? "\n" : "";
  appendFileSync(file, `${lineEnd}/node_modules\n`);
  return "Added /node_modules to .gitignore.";
}
