import { resolve } from "node:path";
import { defaultCacheRoot } from "../batch/cache-directory.js";
import type { Batch } from "../batch/run.js";
import { recallFrom } from "../batch/settings-cache.js";
import { causeOf, UserError } from "../project/errors.js";
import { shownPath } from "../project/paths.js";
import {
  Workspace,
  type Choices,
  type Project,
  type WorkspaceOptions,
} from "../project/workspace.js";
import type { Step } from "../report/failures.js";
import type { Arguments } from "./flags.js";
import { warn, type Terminal } from "./terminal.js";

/** One run: the command line, joined with the settings of the project that it was typed in. */
export class Invocation {
  /** Whether a file could not be read, checked or written. */
  hasErrors = false;
  /** Those faults, for the reports. */
  readonly failures: { path: string; step: Step; cause: string }[] = [];
  /** Whether a fix was written to the working tree. */
  hasWritten = false;
  /** `--watch` narrows these. */
  mayFix: (file: string) => boolean = () => true;
  mayCache: () => boolean = () => true;

  private constructor(
    readonly args: Arguments,
    readonly terminal: Terminal,
    readonly workspace: Workspace,
    readonly project: Project,
    readonly choices: Required<Omit<Choices, "withoutTodo">>,
  ) {}

  static async open(
    args: Arguments,
    terminal: Terminal,
    listeners?: Pick<WorkspaceOptions, "onVisit" | "onUse">,
  ): Promise<Invocation> {
    const { cwd } = terminal;
    const cacheDirectory = cacheDirectoryOf(args, terminal);
    const workspace = new Workspace({
      cwd,
      env: terminal.env,
      configFile: args.config && resolve(cwd, args.config),
      todoFile: args.command === "todo" ? null : args.todo && resolve(cwd, args.todo),
      notify: (notice) => warn(terminal, notice),
      isHook: args.staged || args.forceExclusion,
      ignoresParentExclusion: args.ignoreParentExclusion,
      recall: cacheDirectory ? recallFrom(cacheDirectory) : undefined,
      ...listeners,
    });
    const project = await workspace.projectOf(cwd);
    const asked = args.fix ?? (project.config.fix ? "safe" : "none");
    const fix = args.diff && asked === "none" ? "safe" : asked;
    if (args.disableUncorrectable && fix === "none") {
      throw new UserError("--disable-uncorrectable needs --fix or --fix-unsafely.");
    }
    for (const name of args.requires ?? []) {
      warn(terminal, `--require ${name} has no effect, as Ruby extensions do not run here.`);
    }
    const namesRules = args.lint || args.only.length + args.except.length > 0;
    const { only, except } = namesRules
      ? await (await import("./check/selection.js")).selectRules(args, project)
      : args;
    const advice = !!args.advice || args.only.length > 0;
    return new Invocation(args, terminal, workspace, project, {
      fix,
      only,
      except,
      advice,
      ignoresDirectives: !!args.ignoreDisableComments,
      addsTodoComments: !!args.disableUncorrectable,
    });
  }

  get batch(): Batch {
    const { args, terminal, workspace, project, choices } = this;
    const directory = cacheDirectoryOf(args, terminal);
    const home = workspace.directories.repositoryOf(project.root) ?? project.root;
    return {
      workspace,
      choices,
      cache: directory ? { directory, home } : null,
      mayCache: this.mayCache,
      parallel: args.parallel ?? project.config.parallel,
      // V8 takes the engine's bytecode only while its flags are the defaults.
      beforeImport: () => terminal.setOptimiser?.(true),
      // A process that stays has time to repay what a big job would.
      beforeWork: args.watch ? undefined : terminal.expectWork,
    };
  }

  show(path: string): string {
    return shownPath(this.terminal.cwd, path);
  }

  /** Tells of a fault with one file. The run goes on, and fails at its end. */
  fail(path: string, error: unknown, step: Step = "check"): void {
    this.hasErrors = true;
    this.failures.push({ path, step, cause: causeOf(error) });
    warn(this.terminal, `${this.show(path)}: ${causeOf(error)}`);
  }
}

/** Null for no cache. What an editor sends on standard input is seldom seen twice. */
function cacheDirectoryOf(
  { cache, cacheRoot, stdin }: Arguments,
  { cwd, env }: Terminal,
): string | null {
  if (cache === false || stdin) return null;
  return resolve(cwd, cacheRoot ?? defaultCacheRoot(env), "standard-ruby");
}
