import { join, resolve } from "node:path";
import { checkAll } from "../../batch/run.js";
import { TODO_FILE } from "../../project/config.js";
import { writeTodo } from "../../project/todo.js";
import { applyOutcome, fails } from "../check/command.js";
import { findInputs } from "../check/find-inputs.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, type Terminal } from "../terminal.js";

/** Lists what fails the run today, in the whole project, so that only new offenses fail it. */
export async function generateTodo(args: Arguments, terminal: Terminal): Promise<number> {
  const invocation = await Invocation.open(args, terminal);
  const { root } = invocation.project;
  const rulesByFile = new Map<string, string[]>();
  for (const checked of await checkAll(await findInputs(invocation, [root]), invocation.batch)) {
    const { file } = checked.input;
    const failing = (await applyOutcome(checked, invocation)).filter((one) => fails(one, args));
    const invalid = failing.find(({ rule }) => rule === "Lint/Syntax");
    if (invalid) {
      const { location, message } = invalid;
      invocation.fail(file, `Line ${location.line}: A syntax error cannot be put off: ${message}`);
    } else if (failing.length > 0) {
      rulesByFile.set(file, [...new Set(failing.map(({ rule }) => rule))]);
    }
  }

  const todoFile = args.todo ? resolve(terminal.cwd, args.todo) : join(root, TODO_FILE);
  try {
    writeTodo(todoFile, rulesByFile);
    const count = `${rulesByFile.size} ${rulesByFile.size === 1 ? "file" : "files"}`;
    terminal.stdout.write(`Wrote ${invocation.show(todoFile)}, which lists ${count}.\n`);
  } catch (error) {
    invocation.fail(todoFile, error);
  }
  return invocation.hasErrors ? EXIT.error : EXIT.clean;
}
