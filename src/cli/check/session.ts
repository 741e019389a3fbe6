import { resolve } from "node:path";
import { causeOf } from "../../project/errors.js";
import { shownPath } from "../../project/paths.js";
import { type Choices, type Project, Workspace } from "../../project/workspace.js";
import type { Arguments } from "../flags.js";
import { type Terminal, warn } from "../terminal.js";

/** One run: the command line, joined with the settings of the project that it was typed in. */
export class Session {
  /** Whether a file could not be read, checked or written. */
  hasErrors = false;

  private constructor(
    readonly args: Arguments,
    readonly terminal: Terminal,
    readonly workspace: Workspace,
    readonly project: Project,
    readonly choices: Required<Choices>,
  ) {}

  static async open(
    args: Arguments,
    terminal: Terminal,
    onVisit?: (directory: string) => void,
  ): Promise<Session> {
    const { cwd } = terminal;
    const workspace = new Workspace({
      cwd,
      configFile: args.config && resolve(cwd, args.config),
      todoFile: args.command === "todo" ? null : args.todo && resolve(cwd, args.todo),
      notify: (notice) => warn(terminal, notice),
      onVisit,
    });
    const project = await workspace.projectOf(cwd);
    const asked = args.fix ?? (project.config.fix ? "safe" : "none");
    const fix = args.diff && asked === "none" ? "safe" : asked;
    const namesRules = args.lint || args.only.length + args.except.length > 0;
    const { only, except } = namesRules
      ? await (await import("./selection.js")).selectRules(args, project)
      : args;
    const advice = !!args.advice || args.only.length > 0;
    return new Session(args, terminal, workspace, project, { fix, only, except, advice });
  }

  show(path: string): string {
    return shownPath(this.terminal.cwd, path);
  }

  /** Tells of a fault with one file. The run goes on, and fails at its end. */
  fail(path: string, error: unknown): void {
    this.hasErrors = true;
    warn(this.terminal, `${this.show(path)}: ${causeOf(error)}`);
  }
}
