import { join, resolve } from "node:path";
import { TODO_FILE } from "../../project/config.js";
import { writeTodo } from "../../project/todo.js";
import { applyOutcome, fails } from "../check/command.js";
import { checkSources } from "../check/runner.js";
import { Session } from "../check/session.js";
import { findSources } from "../check/sources.js";
import type { Arguments } from "../flags.js";
import { EXIT, type Terminal } from "../terminal.js";

/** Lists what fails the run today, in the whole project, so that only new offenses fail it. */
export async function generateTodo(args: Arguments, terminal: Terminal): Promise<number> {
  const session = await Session.open(args, terminal);
  const { root } = session.project;
  const rulesByFile = new Map<string, string[]>();
  for (const checked of await checkSources(await findSources(session, [root]), session)) {
    const { file } = checked.source;
    const failing = (await applyOutcome(checked, session)).filter((one) => fails(one, args));
    const invalid = failing.find(({ rule }) => rule === "Lint/Syntax");
    if (invalid) {
      const { location, message } = invalid;
      session.fail(file, `Line ${location.line}: A syntax error cannot be put off: ${message}`);
    } else if (failing.length > 0) {
      rulesByFile.set(file, [...new Set(failing.map(({ rule }) => rule))]);
    }
  }

  const todoFile = args.todo ? resolve(terminal.cwd, args.todo) : join(root, TODO_FILE);
  try {
    writeTodo(todoFile, rulesByFile);
    const count = `${rulesByFile.size} ${rulesByFile.size === 1 ? "file" : "files"}`;
    terminal.stdout.write(`Wrote ${session.show(todoFile)}, which lists ${count}.\n`);
  } catch (error) {
    session.fail(todoFile, error);
  }
  return session.hasErrors ? EXIT.error : EXIT.clean;
}
