import { dirname } from "node:path";
import { UserError } from "../../project/errors.js";
import { removeFromTodo } from "../../project/todo.js";
import { printable } from "../../report/index.js";
import { findInputs } from "../check/find-inputs.js";
import type { Arguments } from "../flags.js";
import { Invocation } from "../invocation.js";
import { EXIT, type Terminal } from "../terminal.js";
import { entries, staleEntries, todoFilesOver } from "./stale.js";

/** Removes the entries that silence nothing, and adds none. */
export async function pruneTodo(args: Arguments, terminal: Terminal): Promise<number> {
  if (args.lint || args.only.length + args.except.length > 0 || args.diff) {
    throw new UserError("--prune-todo takes no choice of rules, and no --diff.");
  }
  const invocation = await Invocation.open(args, terminal);
  // A todo file above the package has globs for other packages too.
  const tops = Array.from(todoFilesOver([], invocation), (todoFile) => dirname(todoFile));
  const inputs = await findInputs(invocation, [invocation.project.root, ...tops]);
  // A folder that could not be searched may hold what a glob is there for.
  if (invocation.hasErrors) return EXIT.error;
  const todoFiles = todoFilesOver(inputs, invocation);
  if (todoFiles.size === 0) terminal.stdout.write("There is no todo file.\n");
  for (const todoFile of todoFiles) {
    const stale = await staleEntries(todoFile, inputs, invocation);
    try {
      if (stale.length > 0) removeFromTodo(todoFile, stale);
    } catch (error) {
      invocation.fail(todoFile, error);
      continue;
    }
    const name = invocation.show(todoFile);
    const lines = [
      stale.length > 0
        ? `Removed ${entries(stale.length, "stale")} from ${name}:`
        : `${name} has no stale entries.`,
      ...stale.map(({ pattern, rule }) => `  ${pattern}${rule ? `: ${rule}` : ""}`),
    ];
    terminal.stdout.write(lines.map((line) => `${printable(line)}\n`).join(""));
  }
  return invocation.hasErrors ? EXIT.error : EXIT.clean;
}
